// A latex`...` from the template as typed to the parser's tree, keeping the way back to the author's line.
import { createRequire } from "node:module";
import type { Node } from "@unified-latex/unified-latex-types";
import type * as Parser from "@unified-latex/unified-latex-util-parse";
import { WordingError } from "../../course/source-places.js";
import { expanded, TokenFault } from "../../math/macros/expand.js";
import type { MacroTable } from "../../math/macros/macro.js";
import { blamingMacro } from "../../math/macros/macros.js";
import { readPreamble } from "../../math/macros/preamble.js";
import { betweenMarks, spelled, type TexToken, tokensOf, withMarks } from "../../math/macros/token-stream.js";
import { unescaped } from "./escapes.js";

export type { Node };

function parsed(tex: string): Node[] {
  const parser: typeof Parser = createRequire(import.meta.url)("@unified-latex/unified-latex-util-parse");
  return parser.parseMinimal(tex).content;
}

export function startOf(node: Node | undefined): number {
  return node?.position?.start.offset ?? 0;
}

export function endOf(node: Node | undefined): number {
  return node?.position?.end.offset ?? 0;
}

const EXCERPT = 35;

export class LatexSource {
  readonly nodes: Node[];
  /** The template as typed, with a mark for each value. */
  readonly typed: string;
  /** What the parser read: no comments, and every macro written out. */
  readonly #tex: string;
  readonly #tokens: readonly TexToken[];
  /** Where each token starts in that. */
  readonly #starts: number[] = [];

  /** The template's own definitions are added to `macros`. */
  constructor(
    private readonly strings: readonly string[],
    readonly macros: MacroTable,
  ) {
    this.typed = withMarks(strings).replace(/\r\n?/g, "\n");
    const body = /^([^%\n]*)\\begin\{document\}/m.exec(this.typed);
    const from = body ? body.index + (body[1]?.length ?? 0) : 0;
    if (body) readPreamble(this.typed, macros);
    try {
      const tokens = tokensOf(this.typed).filter(({ at }) => at >= from);
      this.#tokens = expanded(unescaped(tokens, this.typed), macros, false);
    } catch (thrown) {
      throw thrown instanceof TokenFault ? this.errorAt(thrown.token, thrown.message) : thrown;
    }
    let tex = "";
    for (const text of spelled(this.#tokens)) {
      this.#starts.push(tex.length);
      tex += text;
    }
    this.#tex = tex;
    this.nodes = parsed(tex);
  }

  /** The TeX of nodes that follow each other. */
  raw(nodes: readonly Node[]): string {
    return this.#tex.slice(startOf(nodes[0]), endOf(nodes.at(-1)));
  }

  tokensIn(node: Node): TexToken[] {
    const first = this.#starts.findLastIndex((start) => start <= startOf(node));
    return this.#tokens.slice(first, this.#starts.findLastIndex((start) => start < endOf(node)) + 1);
  }

  errorAt(token: TexToken, reason: string): WordingError {
    const { at } = token;
    const shown = (text: string): string => betweenMarks(text).strings.join("${…}");
    const before = shown(this.typed.slice(0, at).replace(/^.*\n/s, "")).slice(-EXCERPT);
    const after = shown(this.typed.slice(at).replace(/\n.*/s, "")).slice(0, EXCERPT);
    const { strings } = betweenMarks(this.typed.slice(0, at));
    return new WordingError(
      `${blamingMacro(reason, token)}\n  In: ${(before + after).trim()}`,
      this.strings,
      {
        stretch: strings.length - 1,
        linesDown: (strings.at(-1) ?? "").split("\n").length - 1,
      },
    );
  }

  /** Stops the run at the line where this node was typed. */
  refuse(node: Node, reason: string): never {
    throw this.errorAt(this.tokensIn(node)[0] ?? { text: "", at: 0 }, reason);
  }
}
