// review.csv: the responses that the instructor has to settle, and what they settled.
import type { Style } from "../../document/sheet.js";
import type { RecordedStudent } from "../../record/record.js";
import { indexStudents, looseKey } from "../../roster/student-index.js";
import type { Rows } from "../../spreadsheet/table.js";
import { InputError } from "../../support/errors.js";
import { addTo } from "../../support/lists.js";
import { suggestion } from "../../support/phrases.js";
import { quoted, tidy } from "../../support/text.js";
import type { Ruling } from "../marking/mark.js";
import type { Paper, Question, Task } from "../papers.js";
import { isDoubtOfCell, type Response } from "../responses/cells.js";
import {
  checkOf,
  checkOfDoubted,
  checkOfSame,
  classRows,
  isClassCheck,
  type OpenMark,
  studentCells,
} from "./rows.js";
import { type ReviewRow, ReviewTable } from "./table.js";

const OUTDATED = "No longer applies: the response or the student's numbers have changed.";

function cellOf({ cells }: ReviewRow, header: string): string {
  return tidy(cells.get(header) ?? "");
}

export function settles(ruling: Ruling | undefined): boolean {
  return ruling !== undefined && (ruling.points !== undefined || ruling.readAs !== "");
}

/** The ruling in the one row that is about an answer. */
function rulingIn([row, second]: readonly ReviewRow[], { column, answer }: Question): Ruling | undefined {
  if (row && second)
    throw new InputError(
      `Row ${row.place.line} is about this answer too. Delete one of the two.`,
      second.place,
    );
  const points = row?.ruling.points ?? 0;
  if (points > answer.points)
    throw new InputError(
      `${column} is out of ${answer.points}, so it cannot earn ${points}. Give it at most that.`,
      row?.place,
    );
  return row?.ruling;
}

/** The instructor's rulings. Whatever they wrote stays in the file, whether or not it still applies. */
export class Review {
  readonly #table: ReviewTable;
  readonly #byStudent = new Map<RecordedStudent, ReviewRow[]>();
  /** The rows for all who share a doubt, by their check. */
  readonly #forClass = new Map<string, ReviewRow[]>();
  /** Whether this run met the response that a row is about, or another in its place. */
  readonly #met = new Map<ReviewRow, "same" | "other">();

  constructor(
    rows: Rows | undefined,
    papers: readonly Paper[],
    private readonly style: Style,
  ) {
    this.#table = new ReviewTable(rows, style);
    const index = indexStudents(papers.map(({ student }) => student));
    const paperOf = new Map(papers.map((paper) => [paper.student, paper]));
    for (const row of this.#table.rows.filter(({ isFilledIn }) => isFilledIn)) {
      const [id = "", answer = "", check = ""] = ["id", "answer", "check"].map((name) => cellOf(row, name));
      if (isClassCheck(check)) {
        addTo(this.#forClass, check, row);
        continue;
      }
      const [student, second] = index.withKey(id);
      if (!student || second)
        throw new InputError(
          `${quoted(id)} is not the id of one student of this set. Correct it, or delete the row.`,
          row.place,
        );
      const columns =
        paperOf.get(student)?.tasks.flatMap(({ questions }) => questions.map(({ column }) => column)) ?? [];
      if (!columns.includes(answer) && check === "")
        throw new InputError(
          `This student has no answer ${quoted(answer)}. ${suggestion(answer, columns)}`,
          row.place,
        );
      addTo(this.#byStudent, student, row);
    }
  }

  hasRulingsFor(student: RecordedStudent): boolean {
    return this.#byStudent.get(student)?.some(({ ruling }) => settles(ruling)) ?? false;
  }

  /**
   * The ruling on this very response, which is `undefined` if none came in. A row that the instructor
   * added is tied to the first response that it meets.
   */
  rulingOn(student: RecordedStudent, task: Task, question: Question, response?: string): Ruling | undefined {
    const rows = this.#byStudent.get(student)?.filter((row) => cellOf(row, "answer") === question.column);
    if (!rows?.length) return undefined;
    const checks = [checkOf(student, task, question, response ?? ""), ""];
    const same = rows.filter((row) => checks.includes(cellOf(row, "check")));
    if (response !== undefined) for (const row of rows) this.#met.set(row, "other");
    for (const row of same) {
      this.#met.set(row, "same");
      if (row.cells.get("why") === OUTDATED) row.cells.delete("why");
      if (response === undefined) continue;
      for (const cell of studentCells(student, { task, question, response }, this.style))
        row.cells.set(...cell);
    }
    return rulingIn(same, question);
  }

  /** The ruling for all whose response has this doubted text. */
  rulingOnDoubted(question: Question, doubted: string): Ruling | undefined {
    return this.#forClass.size > 0
      ? this.#classRuling(checkOfDoubted(question, doubted), question)
      : undefined;
  }

  /** The ruling for all who have this key and gave this response. */
  rulingOnSame(question: Question, response: string): Ruling | undefined {
    return this.#forClass.size > 0 ? this.#classRuling(checkOfSame(question, response), question) : undefined;
  }

  #classRuling(check: string, question: Question): Ruling | undefined {
    const rows = this.#forClass.get(check) ?? [];
    for (const row of rows) this.#met.set(row, "same");
    return rulingIn(rows, question);
  }

  /** The responses of a student's that the file shows, as far as their checks vouch for them. */
  responsesOf({ student, tasks }: Paper): Record<string, Response> {
    const responses: Record<string, Response> = {};
    for (const row of this.#table.rows.filter(
      (each) => looseKey(cellOf(each, "id")) === looseKey(student.id),
    )) {
      const [text, why] = [cellOf(row, "response").slice(1, -1), cellOf(row, "why")];
      for (const task of tasks) {
        const question = task.questions.find(({ column }) => column === cellOf(row, "answer"));
        if (question && cellOf(row, "check") === checkOf(student, task, question, text))
          responses[question.column] = isDoubtOfCell(why) ? { text, doubt: why } : { text };
      }
    }
    return responses;
  }

  /** After marking: how many rulings were used, and the rows of those whose response has changed since. */
  get use(): { applied: number; outdated: string[] } {
    const settled = [...this.#met].filter(([{ ruling }]) => settles(ruling));
    return {
      applied: settled.filter(([, met]) => met === "same").length,
      outdated: settled
        .filter(([{ cells }, met]) => met === "other" && cells.get("why") !== OUTDATED)
        .map(([{ cells }]) => `${cells.get("answer")} of ${cells.get("id")}`),
    };
  }

  /** The file as it should now be, the open rows first; `undefined` if it is so already. */
  updated(open: readonly OpenMark[]): string | undefined {
    const shared = classRows(open, this.style).filter(
      (cells) => !this.#forClass.has(cells.get("check") ?? ""),
    );
    const fresh = open.flatMap(([student, mark]) => {
      const isIt = (row: ReviewRow): boolean =>
        this.#met.get(row) === "same" && cellOf(row, "answer") === mark.question.column;
      const row = this.#byStudent.get(student)?.find(isIt);
      row?.cells.set("why", mark.doubt ?? "");
      return row ? [] : [new Map([...studentCells(student, mark, this.style), ["why", mark.doubt ?? ""]])];
    });
    const kept = this.#table.rows
      .filter(({ isFilledIn }) => isFilledIn)
      .map((row) =>
        this.#met.get(row) === "other" ? new Map([...row.cells, ["why", OUTDATED]]) : row.cells,
      );
    return this.#table.textWith([...shared, ...fresh, ...kept]);
  }
}
