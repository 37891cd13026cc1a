// Which column of the responses holds which answer.
import { type Columns, nameIndexes, showColumn, valuesOf } from "../../roster/columns.js";
import type { Layout } from "../../roster/layout.js";
import { meaningOf } from "../../spreadsheet/header-words.js";
import { InputError } from "../../support/errors.js";
import { listed, suggestion } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { plainText, quoted, tidy } from "../../support/text.js";
import { type Asked, isAllWritten, type Paper, type Question, type Task } from "../papers.js";
import { canvasQuestionOf, isCanvasReport } from "./canvas-report.js";
import { Labels, type Target } from "./labels.js";
import { holdsTimes, isTimeHeader } from "./times.js";

export interface AnswerColumn {
  readonly index: number;
  readonly header: string;
  readonly target: Target;
  readonly isMoodle: boolean;
}

export interface ColumnJob {
  readonly file: string;
  readonly layout: Layout;
  readonly papers: readonly Paper[];
  readonly asked: readonly Asked[];
  /** What the sheets call a problem. */
  readonly problemWord: string;
  readonly columnMap: Readonly<Record<string, string>>;
  readonly reporter: Required<Reporter>;
}

const IGNORE = "ignore";
// What forms and quizzes add of their own.
const BOOKKEEPING =
  /^(started( on)?|start time|startzeit|last modified time|duration|time taken|state|(total )?(score|points)|quiz feedback|grade \d.*|groups?|section)$/;
const ABOUT_A_QUESTION = /\[(score|feedback)\]$|^(points|feedback|punkte) - /i;
const MOODLE_RESPONSE = /^(response|antwort|reponse|respuesta) \d+$/;
const MOODLE_OTHER =
  /^(question|frage|pregunta|right answer|richtige antwort|reponse correcte|respuesta correcta) \d+$/;

/** The task and the questions on a student's paper that a column holds; `undefined` if they have none such. */
export function locate(target: Target, { tasks }: Paper): [Task, readonly Question[]] | undefined {
  if ("number" in target) {
    const task = tasks.find(({ number }) => number === target.number);
    const { letter } = target;
    const questions = task?.questions.filter(
      (each) => letter === undefined || (each.letter || "a") === letter,
    );
    return task && questions?.length ? [task, questions] : undefined;
  }
  const found = target.among.flatMap(({ problem, answer }): [Task, Question[]][] => {
    const task = tasks.find(({ variant }) => variant.problem.id === problem);
    const questions = task?.questions.filter(({ name }) => answer === undefined || name === answer);
    return task && questions?.length ? [[task, questions]] : [];
  });
  return found.length === 1 ? found[0] : undefined;
}

/** The columns that a header in `--column-map` may mean. */
export function columnsFitting(header: string, headers: readonly string[]): number[] {
  const plain = plainText(header);
  const tests = [
    (each: string) => each === tidy(header),
    (each: string) => plainText(each) === plain,
    (_: string, at: number) => plain === `column ${at + 1}`,
    (each: string) => plain !== "" && plainText(each).startsWith(plain),
    (each: string) => plain !== "" && plainText(canvasQuestionOf(each)).startsWith(plain),
  ];
  const fitting = tests.map((fits) => headers.flatMap((each, at) => (fits(each, at) ? at : [])));
  return fitting.find((found) => found.length > 0) ?? [];
}

function mappedTargets(
  { file, layout, asked, columnMap }: ColumnJob,
  labels: Labels,
): Map<number, Target | undefined> {
  const { headers } = layout.columns;
  const targets = new Map<number, Target | undefined>();
  for (const [header, label] of Object.entries(columnMap)) {
    const [index, second] = columnsFitting(header, headers);
    if (index === undefined)
      throw new InputError(
        `There is no column ${quoted(header)} for --column-map. ${suggestion(header, headers)}`,
        { file },
      );
    if (second !== undefined) {
      const remedy = `Give more of the header, or its place, as in "column ${second + 1}=${label}".`;
      throw new InputError(`Several columns fit ${quoted(header)} of --column-map. ${remedy}`, { file });
    }
    const target = label === IGNORE ? undefined : labels.find(label);
    if (!target && label !== IGNORE) {
      const choices = [...asked.map(({ question }) => question.column), IGNORE];
      throw new InputError(`--column-map knows no answer ${quoted(label)}. ${suggestion(label, choices)}`);
    }
    targets.set(index, target);
  }
  return targets;
}

function isAboutStudent(index: number, { keys, name, headers }: Columns): boolean {
  const isKey = keys.some((key) => key.index === index);
  return isKey || nameIndexes(name).includes(index) || meaningOf(headers[index] ?? "") !== undefined;
}

/** What a column holds, as the run prints it; `undefined` if no student has such a question. */
function describe(target: Target, papers: readonly Paper[]): string | undefined {
  const held = new Set<string>();
  for (const paper of papers) {
    const [, questions] = locate(target, paper) ?? [];
    if (questions) held.add(questions.map(({ column }) => column).join("; "));
    if (held.size > 1 || (held.size > 0 && "among" in target && target.among.length === 1)) break;
  }
  if (held.size < 2) return [...held][0];
  return "number" in target
    ? `each student's own problem ${target.number}${target.letter ? ` (${target.letter})` : ""}`
    : `whichever of ${listed(target.among.map(({ problem }) => problem))} the student has`;
}

function showMatching(file: string, matched: readonly (readonly [header: string, held: string])[]): string {
  const others = matched.filter(([header, held]) => header !== held);
  if (others.length === 0) return `${file}: each column of answers has its answer's name.`;
  const width = Math.max(...others.map(([header]) => quoted(header).length));
  const lines = others.map(([header, held]) => `\n  ${quoted(header).padEnd(width)}  ${held}`);
  const rest = others.length < matched.length ? "\n  The others have their answers' names." : "";
  return `${file}: the columns hold these answers.${lines.join("")}${rest}`;
}

/** Matches the columns with the answers, and says how. */
export function matchColumns(job: ColumnJob): AnswerColumn[] {
  const { file, layout, papers, asked, reporter } = job;
  const { headers } = layout.columns;
  const labels = new Labels(asked, job.problemWord);
  const mapped = mappedTargets(job, labels);
  const isMoodle = headers.some((header) => MOODLE_RESPONSE.test(plainText(header)));
  const isCanvas = isCanvasReport(headers);
  const names = new Set(asked.map(({ question }) => question.column));
  const isOther = (header: string, index: number): boolean =>
    !names.has(header) &&
    (isAboutStudent(index, layout.columns) ||
      (isCanvas && canvasQuestionOf(header) === header) ||
      isTimeHeader(header) ||
      BOOKKEEPING.test(plainText(header)) ||
      ABOUT_A_QUESTION.test(header) ||
      (isMoodle && MOODLE_OTHER.test(plainText(header))));

  const columns: (AnswerColumn & { held: string })[] = [];
  const unmatched: string[] = [];
  for (const [index, header] of headers.entries()) {
    if (mapped.has(index) ? !mapped.get(index) : isOther(header, index)) continue;
    const target = mapped.get(index) ?? labels.find(isCanvas ? canvasQuestionOf(header) : header);
    const held = target && describe(target, papers);
    if (target && held) columns.push({ index, header, target, isMoodle, held });
    else if (valuesOf(layout.body, index, 1).length > 0 && !holdsTimes(layout, index))
      unmatched.push(showColumn(headers, index));
  }
  const [example = "pool_minutes"] = [...names].filter(
    (name) => !columns.some(({ held }) => held.includes(name)),
  );
  const sample = (unmatched[0] ?? "Header").replace(/"|\.\.\."$/g, "");
  const remedy = `as in --column-map "${sample}=${example}"`;
  if (columns.length === 0 && papers.every(isAllWritten)) return [];
  if (columns.length === 0) {
    const seen =
      unmatched.length > 0 ? ` (there ${unmatched.length === 1 ? "is" : "are"} ${listed(unmatched)})` : "";
    throw new InputError(
      `No column is headed like an answer of this set${seen}. Head them ${listed([...names], 4)}, ` +
        `or 1, 2a, 2b as on the sheets, or say which is which, ${remedy}.`,
      { file },
    );
  }
  reporter.note(
    showMatching(
      file,
      columns.map(({ header, held }) => [header, held]),
    ),
  );
  if (unmatched.length > 0) {
    const how =
      columns.some(({ held }) => held.includes(example)) || !names.has(example)
        ? ""
        : `Say what a column holds, ${remedy}. `;
    reporter.warn(
      `${file}: not marked, because no one answer goes by that header: ${listed(unmatched, 50)}. ` +
        `${how}To pass one over, give --column-map "${sample}=${IGNORE}".`,
    );
  }
  return columns;
}
