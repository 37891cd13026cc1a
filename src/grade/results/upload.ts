// Turns the instructor's own export of their gradebook into the file that its system takes back.
import Papa from "papaparse";
import { showStudent } from "../../roster/student-index.js";
import { studentRows } from "../../roster/student-rows.js";
import { type Row, rowsNamed } from "../../spreadsheet/table.js";
import { BYTE_ORDER_MARK } from "../../spreadsheet/write-csv.js";
import { InputError } from "../../support/errors.js";
import { addTo } from "../../support/lists.js";
import { counted, listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { plainText, quoted, tidy } from "../../support/text.js";
import type { MarkedPaper } from "../marking/mark-class.js";
import type { Paper } from "../papers.js";
import { finderOf } from "../responses/whose.js";
import { type Gradebook, maximumOf } from "./gradebook.js";

const EXCUSED =
  /^(ex|exc|excus|exempt|exclu|exent|exonere|dispens|entschuldigt|befreit|ausgeschlossen)(ed|ded|ee?|ado|ada|ido|ida|o|a|iert)?$/;
const NO_MARK = /^(|n a|needs (grading|marking)|in progress|not (yet )?graded|ungraded)$/;
const FORMULA = /^\s*[-+=@](?=.)/s;

function rowsOf(
  book: Gradebook,
  markedPapers: readonly MarkedPaper[],
  papers: readonly Paper[],
  reporter: Required<Reporter>,
): { markedPaper: MarkedPaper; row: Row }[] {
  const find = finderOf(papers.map(({ student }) => student));
  const markedPaperOf = new Map(markedPapers.map((markedPaper) => [markedPaper.student, markedPaper]));
  const rows = new Map<MarkedPaper, Row[]>();
  const byName: string[] = [];
  for (const { row, who } of studentRows(book.layout).entries) {
    const { found, isByName } = find(who);
    const markedPaper = found[0] && !found[1] ? markedPaperOf.get(found[0]) : undefined;
    if (markedPaper) addTo(rows, markedPaper, row);
    if (markedPaper && isByName) byName.push(showStudent(markedPaper.student));
  }
  const { file } = book;
  if (rows.size === 0)
    throw new InputError(
      "None of the students who were marked is in this gradebook. Check that it is this course's.",
      { file },
    );
  if (byName.length > 0) reporter.note(`${file}: known by their name alone: ${listed(byName)}.`);
  const left = markedPapers.flatMap((markedPaper) => {
    const own = rows.get(markedPaper) ?? [];
    return own.length === 1
      ? []
      : `${showStudent(markedPaper.student)}${own.length > 1 ? ` in ${rowsNamed(own)}` : ""}`;
  });
  if (left.length > 0)
    reporter.warn(
      `Marked but left out of upload.csv, because ${file} has no one row for them: ${listed(left, 30)}.`,
    );
  return [...rows].flatMap(([markedPaper, [row, second]]) => (row && !second ? { markedPaper, row } : []));
}

type Line = ReturnType<typeof rowsOf>[number];

/** Leaves out those whom the gradebook excuses, and says whose marks in it the upload will replace. */
function withoutExcused(
  { file, column }: Gradebook,
  lines: readonly Line[],
  reporter: Required<Reporter>,
): Line[] {
  const cellOf = ({ row }: Line): string => tidy(row.cells[column] ?? "");
  const who = ({ markedPaper }: Line): string => showStudent(markedPaper.student);
  const isExcused = (line: Line): boolean => EXCUSED.test(plainText(cellOf(line)));
  const [excused, others] = [lines.filter(isExcused), lines.filter((line) => !isExcused(line))];
  if (excused.length > 0)
    reporter.note(`${file}: excused, so left out of upload.csv: ${listed(excused.map(who), 30)}.`);
  const replaced = others.flatMap((line) => {
    const [cell, { total }] = [cellOf(line), line.markedPaper];
    // Blackboard writes a mark with a new attempt waiting as "Needs Grading(7.00)".
    const earlier = /\d+(?:[.,]\d+)?/.exec(cell)?.[0].replace(",", ".");
    const isSame = earlier ? Math.abs(Number(earlier) - total) < 0.0051 : NO_MARK.test(plainText(cell));
    return isSame ? [] : `\n  ${who(line)}: ${cell.slice(0, 30)} -> ${total}`;
  });
  if (replaced.length > 0)
    reporter.warn(
      `upload.csv replaces the marks that ${file} has for ${counted(replaced.length, "student")}:${replaced.join("")}`,
    );
  return others;
}

/** The file to upload. Students without a mark are left out, since a blank would erase what is there. */
export function uploadText(
  book: Gradebook,
  markedPapers: readonly MarkedPaper[],
  papers: readonly Paper[],
  reporter: Required<Reporter>,
): string {
  const { system, identity, column } = book;
  const { headers, keys } = book.layout.columns;
  const rows = withoutExcused(book, rowsOf(book, markedPapers, papers, reporter), reporter);
  const maximum = maximumOf(book);
  const other = markedPapers.find(({ possible }) => possible !== maximum);
  if (maximum !== undefined && other) {
    reporter.warn(
      `${book.file}: ${quoted(headers[column] ?? "")} is out of ${maximum}, but the set is out of ${other.possible}. ` +
        `The points are not scaled: change the maximum in ${system.name}, or the answers' \`points\`.`,
    );
  }
  // Ids go back exactly as they came. A name or a section is only for the eye, and must not run in a spreadsheet.
  const isId = (at: number): boolean =>
    keys.some(({ index }) => index === at) ||
    /^(integration id|root account)$/.test(plainText(headers[at] ?? ""));
  const cellOf = ({ cells }: Row, at: number): string =>
    (cells[at] ?? "").trim().replace(FORMULA, isId(at) ? "$&" : "'$&");
  const [lastHeader = [], lastCell = []] = system.ending ?? [];
  const table = [
    [...identity.map((at) => headers[at]), system.gradeHeader(headers[column] ?? "")].concat(lastHeader),
    ...rows.map(({ markedPaper, row }) =>
      [...identity.map((at) => cellOf(row, at)), `${markedPaper.total}`].concat(lastCell),
    ),
  ];
  const live = table.flat().filter((cell = "") => FORMULA.test(cell));
  if (live.length > 0) {
    reporter.warn(
      `A spreadsheet would run ${listed(live.map((cell = "") => quoted(cell)))} in upload.csv as a formula, but ${system.name} ` +
        "needs it as it is. Upload the file without opening it.",
    );
  }
  const newline = system.ending ? "\r\n" : "\n";
  return `${system.isQuoted ? BYTE_ORDER_MARK : ""}${Papa.unparse(table, { quotes: system.isQuoted, newline })}${newline}`;
}
