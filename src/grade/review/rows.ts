// What a row of review.csv is about: one student's response, or a doubt that several share.
import type { Style } from "../../document/sheet.js";
import type { RecordedStudent } from "../../record/record.js";
import { hashOf } from "../../support/hash.js";
import { addTo } from "../../support/lists.js";
import { counted } from "../../support/phrases.js";
import { bareText } from "../../wording/bare-text.js";
import { IGNORE, type Mark } from "../marking/mark.js";
import { isWritten, type Question, type Task } from "../papers.js";
import { isDoubtOfCell } from "../responses/cells.js";

/** A mark that waits for the instructor, and whose it is. */
export type OpenMark = readonly [RecordedStudent, Mark];

/** From this many students on, a doubt also gets one row for them all. */
const FEWEST_SHARING = 3;

function shortHash(...pieces: readonly unknown[]): string {
  return hashOf(JSON.stringify(pieces)).replace(/[-_]/g, "").slice(0, 10);
}

/** Ties a ruling to a response. A spreadsheet would change `1,234` or `3/4` on saving; this it leaves alone. */
export function checkOf(
  student: RecordedStudent,
  task: Task,
  { column }: Question,
  response: string,
): string {
  const values = Object.entries(student.problems.get(task.variant.problem.id)?.values ?? {}).sort();
  return `k${shortHash(column, response, values)}`;
}

/** The check of a row for all whose response has this doubted text, whatever their numbers. */
export function checkOfDoubted({ column }: Question, doubted: string): string {
  return `c${shortHash(column, doubted)}`;
}

/** The check of a row for all who have this key and gave this very response. */
export function checkOfSame({ column, answer }: Question, response: string): string {
  return `c${shortHash(column, response, bareText(answer))}`;
}

export function isClassCheck(check: string): boolean {
  return /^c\w{10}$/.test(check);
}

function outOf({ answer }: Question, { decimalMark }: Style): string {
  return String(answer.points).replace(".", decimalMark);
}

export function studentCells(
  student: RecordedStudent,
  { task, question, response }: Pick<Mark, "task" | "question" | "response">,
  style: Style,
): [string, string][] {
  return Object.entries({
    id: student.id,
    name: student.name,
    answer: question.column,
    // In brackets, so that a spreadsheet shows it as it was typed.
    response: `[${response}]`,
    key: `[${bareText(question.answer)}]`,
    "out of": outOf(question, style),
    check: checkOf(student, task, question, response),
  });
}

/** A doubt about a student's file, such as where their answer stands, says nothing of a classmate's. */
function isShareable({ question, response, doubt = "" }: Mark): boolean {
  const isPlainBlank = response === "" && !question.answer.doubtOfBlank?.();
  return !isWritten(question) && !isPlainBlank && !isDoubtOfCell(doubt);
}

/** One row for each doubt that enough students share. */
export function classRows(open: readonly OpenMark[], style: Style): Map<string, string>[] {
  const sharing = new Map<string, Mark[]>();
  for (const [, mark] of open) {
    const { question, response, doubted } = mark;
    if (doubted) addTo(sharing, checkOfDoubted(question, doubted.text), mark);
    else if (isShareable(mark)) addTo(sharing, checkOfSame(question, response), mark);
  }
  return [...sharing].flatMap(([check, [first, ...others]]) => {
    if (!first || others.length + 1 < FEWEST_SHARING) return [];
    const { question, response, doubt, doubted } = first;
    const how = doubted?.rest
      ? `Under "read as", write what it stands for, or "${IGNORE}". Each is then marked on their own number.`
      : "This row settles it for all of them.";
    const cells = {
      id: "all",
      name: counted(others.length + 1, "student"),
      answer: question.column,
      response: `[${doubted?.rest ? "… " : ""}${doubted?.text ?? response}]`,
      key: doubted ? "" : `[${bareText(question.answer)}]`,
      why: `${doubt} ${how}`,
      "out of": outOf(question, style),
      check,
    };
    return [new Map(Object.entries(cells))];
  });
}
