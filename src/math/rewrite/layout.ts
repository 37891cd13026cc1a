// Commands that only tune LaTeX's layout, in math and in \text alike.
import type { Tokens } from "./tokens.js";

const LEFT_OUT = new RegExp(
  `^\\\\(?:${`tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge normalfont upshape scshape
  unboldmath nobreakdash relax protect xspace leavevmode noindent unskip ignorespaces qedhere centering nolinebreak
  adjustlimits linebreak displaybreak allowdisplaybreaks / @ -`
    .split(/\s+/)
    .join("|")})$`,
);

/** How many arguments go with each of the others that are left out. */
const WITH_ARGUMENTS: Readonly<Record<string, number>> = {
  "\\vspace": 1,
  "\\noalign": 1,
  "\\index": 1,
  "\\leftroot": 1,
  "\\uproot": 1,
  "\\setlength": 2,
  "\\addtolength": 2,
};

const LENGTH = / ?=? ?[-+]? ?[\d.]+ ?[a-z]{2}/y;
const STRETCH = /(?: ?(?:plus|minus) ?[-\d.]+ ?(?:fil+|[a-z]{2}))*/y;

/** If this is such a command: passes over its arguments, and gives what is left of it. */
export function withoutLayout(command: string, tokens: Tokens): string | undefined {
  if (command[0] !== "\\") return undefined;
  if (LEFT_OUT.test(command)) {
    if (command.length > 2) tokens.take(/break/.test(command) ? /(?:\[\d\])? ?/y : / /y);
    return "";
  }
  const count = WITH_ARGUMENTS[command];
  if (count) {
    tokens.take(/\*/y);
    for (let left = count; left > 0; left--) tokens.argument(command);
    return "";
  }
  if (command === "\\boldmath") {
    const bold = tokens.take(/(?:(?!\\unboldmath)[^{}$]|\$[^$]*\$|\{\$[^$]*\$\})*/y) ?? "";
    return bold.trimStart().replace(/\$([^$]*)\$/g, "$\\boldsymbol{$1}$");
  }
  if (command === "\\arraycolsep") return tokens.take(LENGTH) && "";
  // Small letters alone stand for capitals: \textsc{m} is molar.
  if (command === "\\textsc")
    return tokens
      .take(/\{[a-z]+\}/y)
      ?.toUpperCase()
      .replace("{", "\\text{");
  if (command === "\\kern") return tokens.take(/ ?-?\\nulldelimiterspace ?/y) && "";
  if (command === "\\mspace") return `\\mkern${tokens.argument(command)} `;
  if (command === "\\hspace" && tokens.sees(/ ?\{[-\d. ]+mu\}/y)) return withoutLayout("\\mspace", tokens);
  if (command === "\\hspace") return tokens.take(/\*? ?\{[\d. ]*\\[a-z]+(?:\{\d\})?\}/y) && "\\qquad{}";
  if (command === "\\hskip" || command === "\\mskip") {
    const length = tokens.take(LENGTH);
    tokens.take(STRETCH);
    return length && (command === "\\hskip" ? `\\hspace{${length.trim()}}` : `\\mkern${length} `);
  }
  if (!/^\\(?:raise|scale|make|frame)box$/.test(command)) return undefined;
  if (/raise|scale/.test(command)) tokens.argument(command);
  while (tokens.option() !== undefined);
  return `${command === "\\framebox" ? "\\fbox" : "\\text"}{${tokens.argument(command)}}`;
}
