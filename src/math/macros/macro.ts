import { type TexToken, type TokenStream, textOf, tokensOf } from "./token-stream.js";

/** Reads one argument of a macro where it is used. */
export type ArgumentReader = (stream: TokenStream, command: string) => readonly TexToken[];

export interface Macro {
  readonly parameters: readonly ArgumentReader[];
  readonly body: readonly TexToken[];
  /** Where it is defined, if that is a macros.tex. */
  readonly place?: string;
  /** Why it cannot be used. */
  readonly fault?: string;
}

/** By command. An environment is two macros, such as `\begin{hint}` and `\end{hint}`. */
export type MacroTable = Map<string, Macro>;

/** Reads what follows the name in a definition, and gives the macros that it makes. `option` stood before the name. */
export type Definer = (
  name: string,
  stream: TokenStream,
  known: MacroTable,
  option: string,
) => [string, Macro][];

export const required: ArgumentReader = (stream, command) => stream.argument(command);
export const starred: ArgumentReader = (stream) =>
  tokensOf(stream.take("*") ? "\\BooleanTrue" : "\\BooleanFalse");
export const optional =
  (fallback: readonly TexToken[]): ArgumentReader =>
  (stream) =>
    stream.option() ?? fallback;

/** What xparse gives for an optional argument that is left out. */
export const NO_VALUE = "-NoValue-";

export function macro(body: string, ...parameters: ArgumentReader[]): Macro {
  return { parameters, body: tokensOf(body) };
}

/** Whether a colour, as a name or as a model and its numbers, cannot be seen on paper. */
export function isWhite(typed: string, known: MacroTable): boolean {
  const meant = textOf(known.get(`colour ${typed}`)?.body ?? tokensOf(typed)).replace(/\s|\.0+\b/g, "");
  return /^(white|rgb1,1,1|RGB255,255,255|gray1|cmyk0,0,0,0|HTMLF{6})$/i.test(meant);
}
