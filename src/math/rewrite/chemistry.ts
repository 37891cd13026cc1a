import { refuse } from "../refusal.js";
import { SYMBOLS } from "../symbols.js";
import { IN_MATH, refuseCommand } from "./commands.js";
import { QUANTITY_COMMANDS } from "./quantities.js";
import { Tokens } from "./tokens.js";
import { SCRIPT_RUN, texFor } from "./unicode.js";

const TYPED_AS: Readonly<Record<string, string>> = {
  "→": "->",
  "←": "<-",
  "↔": "<->",
  "⇌": "<=>",
  "·": "*",
  "−": "-",
};
const IN_CHEMISTRY =
  /^\\(?:bond|ce|frac|color|overset|underset|underbrace|bar|overline|underline|math(?:rm|bf|it)|q?quad|[ ,;:!\\])$/;
const DECIMAL = String.raw`-?\d+(?:(?:\.|\{,\})\d+)?`;
const SCIENTIFIC = String.raw`${DECIMAL} ?\\times ?10\^\{-?\d+\}`;
const AS_MATH = new RegExp(String.raw`\{${SCIENTIFIC}\}|${SCIENTIFIC}|\{\d+\{,\}\d+\}|\d+\{,\}\d+`, "y");
const IN_BRACES = new RegExp(String.raw`\{${DECIMAL}\}`, "y");

/**
 * The argument of `\ce`, with interpolated numbers made such that mhchem reads them as typed ones:
 * it would take the `{3}` of `C{3}H{8}` for words. `math` and `words` put other parts into standard form.
 */
export function chemistryTex(
  typed: string,
  math: (tex: string) => string,
  words: (tex: string) => string,
): string {
  const tokens = new Tokens(typed);
  let tex = "";
  for (;;) {
    const isArgument = /(?:[_^]|\\[a-zA-Z]+(?:\{[^{}]*\})?)$/.test(tex);
    const number = isArgument ? undefined : (tokens.take(AS_MATH) ?? tokens.take(IN_BRACES));
    if (number !== undefined) {
      const inScript = /[_^]\{$/.test(tex);
      const bare = number.replace(/^\{(.*)\}$/, "$1");
      tex += /^[\d.]+$/.test(bare) || (inScript && /^-\d+$/.test(bare)) ? bare : `$${bare}$`;
      continue;
    }
    const token = tokens.take(SCRIPT_RUN) ?? tokens.next();
    if (token === "") return tex;
    if (token === "%") refuse("A % would hide the rest of the formula. Write \\% for a percent sign.");
    if (token === "$") tex += `$${math(tokens.until("$"))}$`;
    else if (token === "\\text") tex += `\\text{${words(tokens.argument(token))}}`;
    else if (token > "\u007f") tex += TYPED_AS[token] ?? fromUnicode(token, math);
    else if (token[0] !== "\\" || SYMBOLS.has(token) || IN_CHEMISTRY.test(token)) tex += token;
    else if (IN_MATH.has(token) || QUANTITY_COMMANDS.has(token)) {
      refuse(`${token} does not work in \\ce{…}. Move it outside the braces.`);
    } else refuseCommand(token, false, []);
  }
}

function fromUnicode(characters: string, math: (tex: string) => string): string {
  const tex = texFor(characters);
  if (tex === undefined) return `$${math(`\\text{${characters}}`)}$`;
  return /^[_^]/.test(tex) ? tex : `$${math(tex).replace(/^\{\}/, "")}$`;
}
