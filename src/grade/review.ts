// review.csv: the responses that the instructor has to settle, and what they settled.

import { readNumber } from "../numbers/reading.js";
import type { RecordedStudent } from "../record/record.js";
import { indexStudents } from "../roster/student-index.js";
import type { Rows } from "../spreadsheet/table.js";
import { BYTE_ORDER_MARK, spreadsheetLine } from "../spreadsheet/write-csv.js";
import { InputError, type Place } from "../support/errors.js";
import { hashOf } from "../support/hash.js";
import { addTo } from "../support/lists.js";
import { suggestion } from "../support/phrases.js";
import { quoted, tidy } from "../support/text.js";
import { bareText } from "../wording/bare-text.js";
import type { Mark, Ruling } from "./mark.js";
import type { Paper, Question, Task } from "./papers.js";
import { cellText } from "./responses/cells.js";

const HEADERS = [
  "id",
  "name",
  "answer",
  "response",
  "key",
  "why",
  "out of",
  "points",
  "read as",
  "comment",
  "check",
];
const NEEDED = ["id", "answer", "points"];
const OUTDATED = "No longer applies: the response or the student's numbers have changed.";

interface ReviewRow {
  readonly cells: Map<string, string>;
  readonly place: Place;
  readonly ruling: Ruling;
  /** Whether this run met the response that it is about, or another in its place. */
  met?: "same" | "other";
}

/** Ties a ruling to a response. A spreadsheet would change `1,234` or `3/4` on saving; this it leaves alone. */
function checkOf(student: RecordedStudent, task: Task, { column }: Question, response: string): string {
  const values = Object.entries(student.problems.get(task.variant.problem.id)?.values ?? {}).sort();
  return `k${hashOf(JSON.stringify([column, response, values]))
    .replace(/[-_]/g, "")
    .slice(0, 10)}`;
}

function rulingIn(cells: ReadonlyMap<string, string>, place: Place): Ruling {
  const [typed = "", readAs = "", comment = ""] = ["points", "read as", "comment"].map((header) =>
    cellText(cells.get(header)),
  );
  const number = readNumber(typed.replace(",", "."), ".");
  const points = number?.unit === "" ? Number(number.readings[0]?.decimal) : Number.NaN;
  if (typed !== "" && !(points >= 0))
    throw new InputError(
      `${quoted(typed)} is no number of points. Write one such as 0, 0.5 or 1, or leave it empty.`,
      place,
    );
  return { points: typed === "" ? undefined : points, readAs, comment };
}

function questionCells(
  student: RecordedStudent,
  task: Task,
  question: Question,
  response: string,
): [string, string][] {
  return Object.entries({
    id: student.id,
    name: student.name,
    answer: question.column,
    // In brackets, so that a spreadsheet shows it as it was typed.
    response: `[${response}]`,
    key: `[${bareText(question.answer)}]`,
    "out of": String(question.answer.points),
    check: checkOf(student, task, question, response),
  });
}

/** The instructor's rulings. Whatever they wrote stays in the file, whether or not it still applies. */
export class Review {
  readonly #headers: string[];
  readonly #lines: ReviewRow[] = [];
  readonly #byStudent = new Map<RecordedStudent, ReviewRow[]>();
  /** The file's cells as they were read. */
  readonly #before: string;

  constructor(rows: Rows | undefined, papers: readonly Paper[]) {
    const [header, ...body] = rows?.rows ?? [];
    const file = rows?.file ?? "";
    const written = (header?.cells ?? [])
      .map(tidy)
      .map((cell) => (HEADERS.includes(cell.toLowerCase()) ? cell.toLowerCase() : cell));
    const missing = header && NEEDED.find((name) => !written.includes(name));
    if (missing)
      throw new InputError(
        `The column "${missing}" is missing. Put its header back, or delete the file to start afresh.`,
        { file },
      );
    const width = body.reduce((most, { cells }) => Math.max(most, cells.length), written.length);
    const own = Array.from({ length: width }, (_, at) => written[at] || `column ${at + 1}`);
    this.#headers = [...new Set([...HEADERS, ...own])];
    const index = indexStudents(papers.map(({ student }) => student));
    const all = body.map(({ cells, number }) => {
      const named = new Map(own.map((name, at) => [name, (cells[at] ?? "").replace(/^'(?=[-+=@])/, "")]));
      const place = { file, line: number };
      return { cells: named, place, ruling: rulingIn(named, place) };
    });
    this.#before = this.#text(all.map(({ cells }) => cells));
    const isTheirs = (name: string): boolean =>
      /^(points|read as|comment)$/.test(name) || !HEADERS.includes(name);
    const paperOf = new Map(papers.map((paper) => [paper.student, paper]));
    for (const line of all.filter(({ cells }) =>
      [...cells].some(([name, cell]) => isTheirs(name) && cell.trim()),
    )) {
      const [id, answer] = [tidy(line.cells.get("id") ?? ""), tidy(line.cells.get("answer") ?? "")];
      const [student, second] = index.withKey(id);
      if (!student || second)
        throw new InputError(
          `${quoted(id)} is not the id of one student of this set. Correct it, or delete the row.`,
          line.place,
        );
      const columns =
        paperOf.get(student)?.tasks.flatMap(({ questions }) => questions.map(({ column }) => column)) ?? [];
      if (!columns.includes(answer) && !line.cells.get("check"))
        throw new InputError(
          `This student has no answer ${quoted(answer)}. ${suggestion(answer, columns)}`,
          line.place,
        );
      line.cells.set("answer", answer);
      this.#lines.push(line);
      addTo(this.#byStudent, student, line);
    }
  }

  /** The ruling on this very response. A row that the instructor added is tied to it from now on. */
  rulingOn(student: RecordedStudent, task: Task, question: Question, response: string): Ruling | undefined {
    const lines = this.#byStudent
      .get(student)
      ?.filter(({ cells }) => cells.get("answer") === question.column);
    if (!lines?.length) return undefined;
    const check = checkOf(student, task, question, response);
    for (const line of lines)
      line.met = [check, ""].includes(tidy(line.cells.get("check") ?? "")) ? "same" : "other";
    const [line, second] = lines.filter(({ met }) => met === "same");
    if (!line) return undefined;
    if (second)
      throw new InputError(
        `Row ${line.place.line} is about this answer too. Delete one of the two.`,
        second.place,
      );
    const { points = 0 } = line.ruling;
    if (points > question.answer.points)
      throw new InputError(
        `${question.column} is out of ${question.answer.points}, so it cannot earn ${points}. Give it at most that.`,
        line.place,
      );
    for (const [name, cell] of questionCells(student, task, question, response)) line.cells.set(name, cell);
    if (line.cells.get("why") === OUTDATED) line.cells.delete("why");
    return line.ruling;
  }

  /** After marking: how many rulings were used, and the rows of those whose response has changed since. */
  get use(): { applied: number; outdated: string[] } {
    const settled = this.#lines.filter(({ ruling }) => ruling.points !== undefined || ruling.readAs !== "");
    const isNews = ({ met, cells }: ReviewRow): boolean => met === "other" && cells.get("why") !== OUTDATED;
    return {
      applied: settled.filter(({ met }) => met === "same").length,
      outdated: settled.filter(isNews).map(({ cells }) => `${cells.get("answer")} of ${cells.get("id")}`),
    };
  }

  /** The file as it should now be, the open rows first; `undefined` if it is so already. */
  updated(open: readonly (readonly [RecordedStudent, Mark])[]): string | undefined {
    const fresh = open.flatMap(([student, { task, question, response, doubt = "" }]) => {
      const isIt = ({ cells, met }: ReviewRow): boolean =>
        met === "same" && cells.get("answer") === question.column;
      const line = this.#byStudent.get(student)?.find(isIt);
      line?.cells.set("why", doubt);
      return line ? [] : [new Map([...questionCells(student, task, question, response), ["why", doubt]])];
    });
    const kept = this.#lines.map(({ cells, met }) =>
      met === "other" ? new Map([...cells, ["why", OUTDATED]]) : cells,
    );
    const text = this.#text([...fresh, ...kept]);
    const sorted = (lines: string): string => `${lines.split("\r\n").sort()}`;
    return sorted(text) === sorted(this.#before) ? undefined : text;
  }

  /** The file without any row. */
  get empty(): string {
    return this.#text([]);
  }

  #text(lines: readonly ReadonlyMap<string, string>[]): string {
    const rows = lines.map((cells) => this.#headers.map((name) => cells.get(name) ?? ""));
    return BYTE_ORDER_MARK + [this.#headers, ...rows].map(spreadsheetLine).join("");
  }
}
