// The columns of an array or a tabular, such as `|l|*{3}{c}p{2cm}`.
import { refuse } from "../refusal.js";
import { Tokens } from "./tokens.js";

export interface ColumnType {
  align: "l" | "c" | "r";
  /** The TeX of `>{…}`, which starts each cell. */
  before: string;
  /** The `|` and `:` on each side. Only the first column has any on its left. */
  rules: [left: string, right: string];
}

const MOST_REPEATS = 100;
const ONLY_SPACE =
  /^(?:\\(?:hspace\*?|extracolsep) ?\{[^{}]*\}|\\(?:hskip|vrule|vline)[^\\]*|\\[,;:! ]|\\q?quad|\\enspace|[\s~]|\{\})*$/;

function alignOf(letter: string, before: string): ColumnType["align"] {
  if (/[cCSYD]/.test(letter) || before.includes("\\centering")) return "c";
  return /[rR]/.test(letter) || before.includes("\\raggedleft") ? "r" : "l";
}

function withoutRepeats(typed: string): string {
  const tokens = new Tokens(typed);
  let whole = "";
  for (let token = tokens.next(); token !== ""; token = tokens.next()) {
    if (token === "{") whole += `{${tokens.until("}")}}`;
    else if (token !== "*") whole += token;
    else {
      const count = Number(tokens.argument(token));
      if (!(count >= 0 && count <= MOST_REPEATS))
        refuse("A * among the columns needs a count, as in *{3}{c}.");
      whole += withoutRepeats(tokens.argument(token)).repeat(count);
    }
  }
  return whole;
}

/** Gives what `\newcolumntype` made a letter stand for. */
type OwnColumns = (letter: string) => string | undefined;

function columnsIn(typed: string, own?: OwnColumns): ColumnType[] {
  const tokens = new Tokens(withoutRepeats(typed));
  const columns: ColumnType[] = [];
  let [before, left] = ["", ""];
  for (let token = tokens.next(); token !== ""; token = tokens.next()) {
    const last = columns.at(-1);
    if (token === "|" || token === ":") {
      if (last) last.rules[1] += token;
      else left += token;
    } else if (token === ">") before = tokens.argument(token);
    else if (token === "<") tokens.argument(token);
    else if (token === "@" || token === "!") {
      const between = tokens.argument(token);
      if (!ONLY_SPACE.test(between))
        refuse(`${token}{${between}} cannot stand between columns. Give it a column of its own.`);
    } else if (/^[a-zA-Z]$/.test(token)) {
      const meant = own?.(token);
      if (meant !== undefined) columns.push(...columnsIn(meant));
      else columns.push({ align: alignOf(token, before), before, rules: [last ? "" : left, ""] });
      before = "";
      tokens.option();
      while (tokens.take(/ ?\{/y)) tokens.until("}");
    } else if (token !== " ") refuse(`"${token}" is no kind of column. Use l, c, r and p{3cm}.`);
  }
  return columns;
}

export function columnTypes(typed: string, own?: OwnColumns): ColumnType[] {
  const columns = columnsIn(typed, own);
  return columns.length > 0 ? columns : refuse("A table needs its columns named, as in {lcr}.");
}
