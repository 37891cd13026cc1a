// A JavaScript template takes a backtick or `${` only after a backslash, where LaTeX has meanings of its own.
import { TokenFault } from "../../math/macros/expand.js";
import type { TexToken } from "../../math/macros/token-stream.js";

const QUOTATION = /^\\`(?!\{|\\i|[aeiouAEIOU][\s,.;:?!])(?:(?!\n\s*\n)[\s\S])*?'(?!\p{L})/u;

/** Whether the escaped backtick at this place opens a quotation, and is no grave accent. */
function isQuote(typed: string, at: number): boolean {
  const [before, rest] = [typed.slice(0, at), typed.slice(at)];
  if (rest.startsWith("\\`\\`") || before.endsWith("\\`")) return true;
  return !/\p{L}\{?$/u.test(before.slice(-2)) && QUOTATION.test(rest);
}

/** Whether the `\$` before a brace at this index opens a formula: then one `$` after it lacks a partner. */
function opensFormula(tokens: readonly TexToken[], index: number): boolean {
  let dollars = 0;
  for (const [after, { text }] of tokens.slice(index + 1).entries()) {
    if (text === "\n\n" || (text === "\\$" && tokens[index + after + 2]?.text === "{")) break;
    if (text === "$") dollars++;
  }
  return dollars % 2 === 1;
}

/** The tokens as they were before the author escaped them for the template. */
export function unescaped(tokens: readonly TexToken[], typed: string): TexToken[] {
  return tokens.map((token, index) => {
    if (token.text === "\\`" && isQuote(typed, token.at)) return { ...token, text: "`" };
    if (token.text !== "\\$" || tokens[index + 1]?.text !== "{") return token;
    if (opensFormula(tokens, index)) return { ...token, text: "$" };
    const name = /^\\\$\{([a-zA-Z_][\w.]*)\}/.exec(typed.slice(token.at))?.[1];
    if (name === undefined) return token;
    throw new TokenFault(
      `\\\${${name}} would print its name. For a dollar sign and a value, write \\$\${${name}}.`,
      token,
    );
  });
}
