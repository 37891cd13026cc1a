// Commands of popular packages whose arguments take more than a table to spell out.
import { withWordsAfter } from "./other-environments.js";
import { PHYSICS } from "./physics.js";
import { type Rewrite, rewrites, star } from "./rewrite.js";
import { Tokens } from "./tokens.js";

const arrowed: Rewrite = (tokens, command) => {
  const hasIndex = star(tokens);
  return `\\overrightarrow{${tokens.argument(command)}}${hasIndex ? `_{${tokens.argument(command)}}` : ""}`;
};

/** The box is drawn from the first column, over blank copies that keep the lines aligned. */
const boxedAcross: Rewrite = (tokens, command) => {
  const whole = tokens.argument(command);
  const halves = new Tokens(`${whole}&`);
  const left = halves.until("&");
  if (left === whole) return `\\boxed{${whole}}`;
  const right = halves.until("&");
  return `\\mathrlap{\\boxed{${left} ${right}}}\\hphantom{\\ ${left}}&\\hphantom{{}${right}\\ }`;
};

/** LaTeX's own double-struck alphabet has no digits. */
const doubleStruck: Rewrite = (tokens, command) => {
  const letters = tokens.argument(command);
  return `${/^[A-Z ]+$/.test(letters) ? "\\mathbb" : "\\mathbf"}{${letters}}`;
};

const partialRule: Rewrite = (tokens) => tokens.take(/ ?\{[^{}]*\}(?: ?\\cline ?\{[^{}]*\})*/y) && "\\hline ";

/** One that only realigns a cell, or that is empty, needs no spanning. */
const multicolumn: Rewrite = (tokens, command) => {
  if (!tokens.sees(/ ?\{1\}| ?\{\d\} ?\{[^{}]*\} ?\{ ?\}/y)) return undefined;
  const count = Number(tokens.argument(command));
  tokens.argument(command);
  return tokens.argument(command) + "&".repeat(Math.max(0, count - 1));
};

/** Plain TeX's `\matrix{a & b \cr}` and its kin. */
const plainTable: Rewrite = (tokens, command) => {
  const name = { "\\eqalign": "aligned", "\\displaylines": "gathered" }[command] ?? command.slice(1);
  const rows = tokens.argument(command).replace(/\\cr\b/g, "\\\\");
  const body = name === "cases" ? withWordsAfter(rows) : rows;
  return `\\begin{${name}}${body}\\end{${name}}`;
};

const generalFraction: Rewrite = (tokens, command) => {
  const [left, right, bar, , top, bottom] = Array.from({ length: 6 }, () => tokens.argument(command));
  const halves = `{${top}${/^0(?![.,]\d*[1-9])/.test(bar ?? "") ? "\\atop " : "\\over "}${bottom}}`;
  return left || right ? `\\left${left || "."} ${halves}\\right${right || "."} ` : halves;
};

export const REWRITES = new Map([
  ...PHYSICS,
  ...rewrites("matrix pmatrix cases eqalign displaylines", plainTable),
  ...rewrites("root", (tokens, command) => `\\sqrt[${tokens.until("\\of")}]{${tokens.argument(command)}}`),
  ...rewrites(
    "buildrel",
    (tokens, command) => `\\stackrel{${tokens.until("\\over")}}{${tokens.argument(command)}}`,
  ),
  ...rewrites("eqno", (tokens) => `\\tag*{$${tokens.take(/.*/y)}$}`),
  ...rewrites("mathchoice", (tokens, command) => `{${[0, 1, 2, 3].map(() => tokens.argument(command))[1]}}`),
  ...rewrites("genfrac", generalFraction),
  ...rewrites("vv", arrowed),
  ...rewrites("Aboxed", boxedAcross),
  ...rewrites("mathbbm mathds", doubleStruck),
  ...rewrites("cline", partialRule),
  ...rewrites("multicolumn", multicolumn),
]);

/** The units package's `\unit[5]{m}` and `\unitfrac[5]{m}{s}`. siunitx has options in those brackets. */
export function unitsTex(command: string, tokens: Tokens): string | undefined {
  const hasAmount = tokens.sees(/ ?\[(?! ?[a-z]+-[a-z-]+ ?[=,\]])(?![^\]]*=)/y);
  if (command !== "\\unitfrac" && !(command === "\\unit" && hasAmount)) return undefined;
  const amount = tokens.option()?.replaceAll("$", "");
  const unit = (): string => `\\mathrm{${tokens.argument(command).replaceAll("$", "")}}`;
  return `${amount ? `${amount}\\,` : ""}${command === "\\unit" ? unit() : `\\nicefrac{${unit()}}{${unit()}}`}`;
}
