import { endOf, type LatexSource, type Node, startOf } from "./source.js";

const LENGTH = String.raw`[-+ ]*(?:[\d.]* ?\\[a-zA-Z]+|[\d.]+ ?(?:true ?)?(?:fil+|[a-z]{2})?)`;
const BARE_LENGTH = new RegExp(`^ ?=?${LENGTH}(?: ?plus${LENGTH})?(?: ?minus${LENGTH})?`);
/** Anything else in brackets, such as the interval [0, 1], is meant to be printed. */
const NUMBER_OPTION = new RegExp(`^ ?\\[${LENGTH} ?\\]`);

export function isSign(node: Node | undefined, sign: string): boolean {
  return node?.type === "string" && node.content === sign;
}

/** The name of a command, without its backslash; empty for any other node. */
export function commandOf(node: Node | undefined): string {
  return node?.type === "macro" ? node.content : "";
}

export function isSpace(node: Node | undefined): boolean {
  return node?.type === "whitespace" || node?.type === "parbreak";
}

/** The nodes between the dividers, each stretch with the divider before it. */
export function divided(
  nodes: readonly Node[],
  isDivider: (node: Node) => boolean,
): { divider?: Node; nodes: Node[] }[] {
  const stretches: { divider?: Node; nodes: Node[] }[] = [{ nodes: [] }];
  for (const node of nodes) {
    if (isDivider(node)) stretches.push({ divider: node, nodes: [] });
    else stretches.at(-1)?.nodes.push(node);
  }
  return stretches;
}

function textNode(content: string, from: number): Node {
  const point = (offset: number) => ({ offset, line: 0, column: 0 });
  return { type: "string", content, position: { start: point(from), end: point(from + content.length) } };
}

/** Reads nodes from left to right. The parser leaves a command's arguments standing after it. */
export class Cursor {
  readonly #nodes: Node[];
  #at = 0;

  constructor(
    nodes: readonly Node[],
    private readonly source: LatexSource,
  ) {
    this.#nodes = [...nodes];
  }

  peek(): Node | undefined {
    return this.#nodes[this.#at];
  }

  next(): Node | undefined {
    return this.#nodes[this.#at++];
  }

  /** Whatever is left. */
  rest(): Node[] {
    return this.#nodes.splice(this.#at);
  }

  skipSpace(): void {
    while (this.peek()?.type === "whitespace") this.#at++;
  }

  /** Passes over what this pattern, which starts with `^`, matches in the TeX from here on. */
  take(pattern: RegExp): string {
    const found = pattern.exec(this.source.raw(this.#nodes.slice(this.#at)))?.[0] ?? "";
    const end = startOf(this.peek()) + found.length;
    while (found && this.peek() && endOf(this.peek()) <= end) this.#at++;
    const cut = this.peek();
    if (cut?.type === "string" && startOf(cut) < end)
      this.#nodes[this.#at] = textNode(cut.content.slice(end - startOf(cut)), end);
    return found;
  }

  /** The argument of `command`: a group's inside, or else one character, command or value. */
  argument(command: Node): Node[] {
    this.skipSpace();
    const node = this.peek();
    if (!node || node.type === "parbreak" || isSign(node, "{")) {
      const what = node?.type === "string" ? "A closing } is missing" : "An argument in braces is missing";
      return this.source.refuse(
        command,
        `${what} after ${this.source.raw([command]).replace(/(?<=\}).*/s, "")}. Add it.`,
      );
    }
    if (node.type === "string") return [textNode(this.take(/^(\uE000\d+\uE001|.)/u), startOf(node))];
    this.#at++;
    if (/^[a-zA-Z]/.test(commandOf(node))) this.skipSpace();
    return node.type === "group" ? node.content : [node];
  }

  /** An argument between these brackets, if one follows. */
  option(open = "[", close = "]"): Node[] | undefined {
    const from = this.peek()?.type === "whitespace" ? this.#at + 1 : this.#at;
    if (!isSign(this.#nodes[from], open)) return undefined;
    const to = this.#nodes.findIndex((node, at) => at > from && isSign(node, close));
    if (to < 0) return undefined;
    this.#at = to + 1;
    return this.#nodes.slice(from + 1, to);
  }

  rawArgument(command: Node): string {
    return this.source.raw(this.argument(command)).trim();
  }

  rawOption(open?: string, close?: string): string | undefined {
    const nodes = this.option(open, close);
    return nodes && this.source.raw(nodes).trim();
  }

  /** Passes over arguments: `*` is a star, `o` an option, `m` an argument, `l` a bare length, `n` a length or number in brackets. */
  skip(command: Node, kinds: string): void {
    for (const kind of kinds) {
      if (kind === "m") this.argument(command);
      else if (kind === "o") this.option();
      else this.take(kind === "*" ? /^\*/ : kind === "l" ? BARE_LENGTH : NUMBER_OPTION);
    }
  }
}
