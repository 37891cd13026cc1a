// Lists that were typed or pasted, and so have no columns of their own.
import { isEmail, isNameLike } from "../spreadsheet/cell-kinds.js";
import { filledCells, isComment } from "../spreadsheet/header.js";
import type { Row } from "../spreadsheet/table.js";
import { tidy } from "../support/text.js";

/** `Jane Doe <jane@example.edu>`, where the name may be the address again, or else an address alone. */
const ADDRESS = /[\s,;]*(?:([^<>@]{0,300}|[^\s<>,;]+ ?)<([^<>\s]+@[^<>\s]+)>|([^\s,;<>"]+@[^\s,;<>"]+))/gy;

/** The addresses at the start of a line, each with its name, and what follows them. */
function addressesIn(line: string): { found: string[][]; rest: string } {
  const matches = [...line.matchAll(ADDRESS)];
  const found = matches.map(([, name = "", inBrackets, alone = ""]) => [
    inBrackets ?? alone,
    name.includes("@")
      ? ""
      : name
          .replaceAll('"', "")
          .trim()
          .replace(/^'(.*)'$/, "$1"),
  ]);
  return {
    found,
    rest: line.slice(matches.reduce((end, [text]) => end + text.length, 0)).replace(/^[\s,;]+/, ""),
  };
}

/** The recipients of a mail as a row each, if some line of `rows` holds several. */
function recipients(rows: readonly Row[], separator: string): Row[] | undefined {
  const lines = rows.map(({ cells }) =>
    tidy(cells.join(separator)).replace(/^(to|b?cc|an|à|para) ?: */i, ""),
  );
  const counts = lines.map((line) => addressesIn(line).found.length);
  // Lines that each have two bare addresses are more likely a table with two columns of them.
  const isTable =
    rows.length > 1 && counts.every((count) => count === 2) && !lines.some((line) => /<|[,;]$/.test(line));
  if (isTable || counts.every((count) => count < 2)) return undefined;
  let carried = "";
  return rows.flatMap((row, at): Row | Row[] => {
    const { found, rest } = addressesIn(`${carried} ${lines[at]}`);
    if (isComment(row) || (found.length === 0 && carried === "")) return row;
    // A line may be wrapped in the middle of a name. A name that gets no address is reported as lacking an id.
    carried = lines[at + 1]?.includes("<") && !/[,;]$/.test(rest) ? rest : "";
    return [...found, ...(rest === carried ? [] : [["", rest]])].map((cells) => ({
      number: row.number,
      cells,
    }));
  });
}

/** A row for each student, where a line lists several: a mail's recipients, or a whole class's names. */
export function onePerRow(rows: readonly Row[], separator: string): Row[] | undefined {
  const [only, second] = rows.filter((row) => !isComment(row));
  const names = only?.cells.map(tidy).filter(Boolean) ?? [];
  // Two parts may be "García López, José Luis".
  const isSeveral = names.length > (separator === "," ? 2 : 1);
  if (only && !second && isSeveral && names.every((name) => isNameLike(name) && name.includes(" ")))
    return names.map((name) => ({ number: only.number, cells: [name] }));
  return recipients(rows, separator);
}

/** In a list of `Doe, Jane`, the comma separates no columns. */
export function rejoined(rows: readonly Row[], needsSpace: boolean): Row[] {
  const isName = ({ cells }: Row) =>
    cells.length <= 3 &&
    cells.every(
      (cell, at) =>
        isNameLike(cell.replace(/<[^<>]*>\s*$/, "")) && (at === 0 || !needsSpace || /^\s/.test(cell)),
    );
  if (!rows.every((row) => filledCells(row) === 1 || isComment(row) || isName(row))) return [...rows];
  return rows.map((row) => (filledCells(row) === 1 ? row : { ...row, cells: [row.cells.join(",")] }));
}

/** A typed line: `Jane Doe <jane@example.edu>` from a mail program, `0012345 Jane Doe`, or `1. Jane Doe`. */
export function typedLine(row: Row): Row {
  if (filledCells(row) > 1 || isComment(row)) return row;
  const line = tidy(row.cells[0] ?? "");
  const [, name = "", email = ""] = /^([^<>]*)<([^<>]+)>$/.exec(line) ?? [];
  if (isEmail(email)) return { ...row, cells: [email, name.replaceAll('"', "")] };
  const [, first = "", rest = ""] = /^(\S+) (.+)$/.exec(line) ?? [];
  if (!isNameLike(rest)) return row;
  // A place in the list changes when someone joins, so it must not be part of the id.
  if (/^(\d+[.)]|[-*•])$/.test(first)) return { ...row, cells: [rest] };
  return isEmail(first) || /^[a-z]*\d{4,}$/i.test(first) ? { ...row, cells: [first, rest] } : row;
}
