// Markdown's parser, which gets each paragraph and cell only after it has been read as a teacher means it.
import MarkdownIt, { type Token } from "markdown-it";
import { withCurlyQuotes } from "../typography-quotes.js";
import { isAddress } from "./addresses.js";
import { withPlainEmphasis } from "./emphasis.js";
import { excerpt, VERBATIM } from "./marks.js";
import { withoutTexHabits } from "./tex-habits.js";

/** Markdown takes `[a]()` for a link without asking. */
const EMPTY_TARGET = new RegExp(String.raw`${VERBATIM}|(?<=\])\((?=\s*\))`, "gsu");

function asMeant(typed: string, locale: string, doubts: string[]): string {
  const line = withoutTexHabits(typed, doubts).replace(EMPTY_TARGET, (found) =>
    found === "(" ? "\\(" : found,
  );
  return withCurlyQuotes(withPlainEmphasis(line, doubts), locale, String.raw`${VERBATIM}|\\.`);
}

function cellCount(row: string): number {
  return row.replace(/^[\s>]*\||\|\s*$/g, "").split(/(?<!\\)\|/).length;
}

/** Markdown drops the cells that a row has beyond the header's. */
function lostCells(tokens: readonly Token[], lines: readonly string[]): string[] {
  let columns = 0;
  return tokens.flatMap(({ type, map }) => {
    const row = lines[map?.[0] ?? 0] ?? "";
    if (type === "table_open") columns = cellCount(row);
    return type === "tr_open" && cellCount(row) > columns
      ? `The row "${excerpt(row)}" has more cells than its table, and loses the last. For a | in a cell, write \\|.`
      : [];
  });
}

// Indentation never makes code: wording is indented to fit the code around it.
const parser = new MarkdownIt({ html: false }).disable(["code", "lheading", "reference"]);
parser.normalizeLink = (url) => url;
parser.validateLink = isAddress;
parser.core.ruler.before("inline", "as_meant", ({ tokens, env }) => {
  for (const token of tokens)
    if (token.type === "inline")
      token.content = asMeant(token.content, env.locale as string, env.doubts as string[]);
});

export function parseMarkdown(prose: string, locale: string, doubts: string[]): Token[] {
  const tokens = parser.parse(prose, { locale, doubts });
  doubts.push(...lostCells(tokens, prose.split("\n")));
  return tokens;
}
