// The grading worksheet with the marks filled in, for Moodle's "Upload grading worksheet".
import Papa from "papaparse";
import type { GradedStudent } from "../grade/last-run.js";
import { showStudent } from "../roster/student-index.js";
import type { Row } from "../spreadsheet/table.js";
import { BYTE_ORDER_MARK } from "../spreadsheet/write-csv.js";
import { listed } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { plainText, tidy } from "../support/text.js";
import type { MoodleWorksheet, Participant } from "./moodle.js";
import type { Route } from "./recipients.js";

const GRADE = /^(grade|mark|bewertung|note|calificacion)$/;
const MAXIMUM =
  /^(maximum (grade|mark)|best\w*wertung|maximale bewertung|note maxim\w+|calificacion maxima)$/;
const COMMENTS = /^(feedback|comentarios de retro|commentaires? de feedback|retroaction)/;

function numberIn(cell = ""): number {
  return Number(tidy(cell).replace(",", ".") || Number.NaN);
}

/** Every row and column goes back, since Moodle erases a comment that is missing. None if it takes no points. */
export function filledWorksheet(
  { file, layout }: MoodleWorksheet,
  routes: readonly Route<Participant>[],
  grades: ReadonlyMap<string, GradedStudent>,
  reporter: Required<Reporter>,
): string | undefined {
  const headers = layout.columns.headers.map(plainText);
  const [grade = -1, maximum = -1] = [GRADE, MAXIMUM].map((pattern) =>
    headers.findIndex((header) => pattern.test(header)),
  );
  if (grade < 0 || headers.some((header) => /^(scale|skala|bareme|escala)$/.test(header))) {
    reporter.warn(
      `${file} has no column for points, so no marks were filled in. Set the assignment's grade type to "Point".`,
    );
    return undefined;
  }
  const totals = new Map<Row, string>();
  const replaced: string[] = [];
  for (const {
    student,
    to: { row },
  } of routes) {
    const marked = grades.get(student.id);
    if (!marked) continue;
    // Moodle takes five decimals, and a point in every language.
    const total = Number(marked.total.toFixed(5));
    const [earlier, most] = [tidy(row.cells[grade] ?? ""), numberIn(row.cells[maximum])];
    totals.set(row, String(total));
    if (/[^-]/.test(earlier) && !(Math.abs(numberIn(earlier) - total) < 0.0051))
      replaced.push(`${showStudent(student)}: ${earlier} -> ${total}`);
    if (Math.abs(most - marked.possible) > 0.0051) {
      reporter.warn(
        `${file} is out of ${most}, but the set is out of ${marked.possible}. The points are not scaled, and Moodle skips ` +
          "a mark above its maximum: change the assignment's maximum grade, and download the worksheet again.",
      );
    }
  }
  if (replaced.length > 0)
    reporter.warn(`The filled worksheet replaces marks that Moodle has: ${listed(replaced, 100)}.`);
  // What students typed must not run in a spreadsheet. Moodle reads none of it back, but it does read the comments.
  const cellOf = (row: Row, at: number): string => {
    const cell = row.cells[at] ?? "";
    if (at === grade) return totals.get(row) ?? cell;
    return COMMENTS.test(headers[at] ?? "") ? cell : cell.replace(/^\s*[-+=@](?=.)/s, "'$&");
  };
  const table = [
    [...layout.columns.headers],
    ...layout.body.map((row) => headers.map((_, at) => cellOf(row, at))),
  ];
  return `${BYTE_ORDER_MARK}${Papa.unparse(table, { newline: "\n" })}\n`;
}
