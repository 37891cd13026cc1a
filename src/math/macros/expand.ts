import { Refusal, refuse } from "../refusal.js";
import { chosenBranch } from "./conditions.js";
import { definitionAt } from "./definitions.js";
import type { Macro, MacroTable } from "./macro.js";
import { isWord, type TexToken, TokenStream, textOf } from "./token-stream.js";

/** Far more than any wording needs, and reached in a moment by a macro that uses itself. */
const MOST_TOKENS = 300_000;

/** A refusal that knows which token it is about. */
export class TokenFault extends Refusal {
  constructor(
    reason: string,
    readonly token: TexToken,
  ) {
    super(reason);
  }
}

/** What a macro stands for where `call` uses it. Its arguments are read from the stream. */
export function replacement(macro: Macro, call: TexToken, stream: TokenStream): TexToken[] {
  const from = call.from ?? (macro.place ? `${call.text} (${macro.place})` : call.text);
  if (macro.fault) throw new TokenFault(macro.fault, { ...call, from });
  const given = macro.parameters.map((read) => read(stream, call.text));
  const tokens: TexToken[] = [];
  const body = new TokenStream(macro.body);
  for (let token = body.next(); token; token = body.next()) {
    const after = token.text === "#" ? body.next() : undefined;
    const argument = after && given[Number(after.text) - 1];
    if (argument) for (const each of argument) tokens.push(each);
    else tokens.push({ ...(after?.text === "#" ? after : token), at: call.at, from });
  }
  return tokens;
}

const MATH_ENVIRONMENT =
  /^\\(begin|end)\{(equation|align|alignat|flalign|gather|multline|eqnarray|(display)?math)\*?\}/;

/** Reads `\begin{name}` or `\end{name}` as one token. */
function withName(token: TexToken, stream: TokenStream): TexToken {
  if (token.text !== "\\begin" && token.text !== "\\end") return token;
  return stream.take("{") ? { ...token, text: `${token.text}{${textOf(stream.until("}")).trim()}}` } : token;
}

/** Writes out the macros in some TeX. */
class Expansion {
  readonly done: TexToken[] = [];
  #isMath: boolean;
  #written = 0;

  constructor(
    private readonly stream: TokenStream,
    private readonly macros: MacroTable,
    private readonly isFormula: boolean,
  ) {
    this.#isMath = isFormula;
  }

  read(next: TexToken): void {
    const { stream, macros } = this;
    const token = withName(next, stream);
    const macro = token.isOriginal ? undefined : macros.get(token.text);
    const tokens = macro
      ? replacement(macro, token, stream)
      : chosenBranch(token.text, stream, macros, this.#isMath);
    if (tokens) {
      this.#written += tokens.length + 1;
      if (this.#written > MOST_TOKENS) {
        refuse(
          "It never ends, since a macro uses itself. To build on a command, keep it first: \\let\\old\\name.",
        );
      }
      stream.putBack(tokens);
      return;
    }
    const definition = this.isFormula || !isWord(token.text) ? undefined : definitionAt(token.text, stream);
    if (definition) for (const [name, made] of definition.read(macros)) macros.set(name, made);
    else this.#keep(token);
  }

  #keep(token: TexToken): void {
    const last = this.done.at(-1);
    const { text } = token;
    if (text === "$" && last?.text !== "$") this.#isMath = !this.#isMath;
    else if (/^\\[()[\]]$/.test(text) || MATH_ENVIRONMENT.test(text))
      this.#isMath = /^\\([([]|begin)/.test(text);
    // A space after a macro's argument is a real one, even if the macro ends in a command.
    if (text === " " && !this.#isMath && last && isWord(last.text)) this.done.push({ ...token, text: "{}" });
    this.done.push(token);
  }
}

/** The tokens with every macro written out. Outside a formula, definitions are obeyed and added to `macros`. */
export function expanded(tokens: readonly TexToken[], macros: MacroTable, isFormula: boolean): TexToken[] {
  const stream = new TokenStream(tokens);
  const expansion = new Expansion(stream, macros, isFormula);
  for (let token = stream.next(); token; token = stream.next()) {
    try {
      expansion.read(token);
    } catch (thrown) {
      const isUnplaced = thrown instanceof Refusal && !(thrown instanceof TokenFault);
      throw isUnplaced ? new TokenFault(thrown.message, token) : thrown;
    }
  }
  return expansion.done;
}
