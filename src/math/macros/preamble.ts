// Picks the definitions out of a preamble. Nothing here fails: a faulty macro is refused where it is used.
import { Refusal } from "../refusal.js";
import { chosenBranch, endsWithFi } from "./conditions.js";
import { definitionAt } from "./definitions.js";
import { replacement } from "./expand.js";
import type { Macro, MacroTable } from "./macro.js";
import { isWord, type TexToken, TokenStream, textOf, tokensOf } from "./token-stream.js";

const SWITCH = /^\\if|(true|false)$/;
const MOST_SWITCHES = 10_000;
const UNSETTLED =
  "It has two definitions, and a condition chooses between them. Keep one, outside the condition.";

class PreambleReader {
  /** How many braces and conditions are open that may or may not take effect. */
  #doubt = 0;
  #switches = 0;

  constructor(
    private readonly stream: TokenStream,
    private readonly macros: MacroTable,
  ) {}

  read(token: TexToken, place: () => string | undefined): void {
    const { stream, macros } = this;
    const { text } = token;
    if (text === "{") this.#doubt++;
    else if (text === "}" || text === "\\fi") this.#doubt = Math.max(0, this.#doubt - 1);
    if (!isWord(text)) return;
    const definition = definitionAt(text, stream);
    const flag = SWITCH.test(text) && this.#switches++ < MOST_SWITCHES ? macros.get(text) : undefined;
    if (definition) this.#define(definition, place());
    else if (flag && !flag.fault) stream.putBack(replacement(flag, token, stream));
    else if (text === "\\AtBeginDocument") stream.putBack(stream.argument(text));
    else if (text === "\\usepackage") this.#load();
    else {
      const branch = chosenBranch(text, stream, macros, false);
      if (branch) stream.putBack(branch);
      else if (endsWithFi(text)) this.#doubt++;
    }
  }

  /** The physics package's `\braket{a}` is ⟨a|a⟩; everyone else's is ⟨a⟩. */
  #load(): void {
    this.stream.option();
    const packages = textOf(this.stream.argument("\\usepackage")).split(/[\s,]+/);
    if (packages.includes("physics"))
      this.macros.set("\\braket", { parameters: [], body: [{ text: "\\ip", at: 0, isOriginal: true }] });
  }

  #define({ name, read }: NonNullable<ReturnType<typeof definitionAt>>, place: string | undefined): void {
    let made: [string, Macro][];
    try {
      made = read(this.macros);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      made = [[name, { parameters: [], body: [], fault: thrown.message }]];
    }
    for (const [command, macro] of made) {
      const earlier = this.macros.get(command);
      const isUnsettled = this.#doubt > 0 && earlier && textOf(earlier.body) !== textOf(macro.body);
      this.macros.set(command, { ...macro, place, ...(isUnsettled && { fault: UNSETTLED }) });
    }
  }
}

/** Adds the macros that `text` defines before any `\begin{document}`. */
export function readPreamble(text: string, macros: MacroTable, file?: string): void {
  const stream = new TokenStream(tokensOf(text));
  const reader = new PreambleReader(stream, macros);
  for (let token = stream.next(); token && token.text !== "\\endinput"; token = stream.next()) {
    const { at } = token;
    try {
      if (token.text === "\\begin" && textOf(stream.argument(token.text)) === "document") return;
      reader.read(token, () => file && `${file}:${text.slice(0, at).split("\n").length}`);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
    }
  }
}
