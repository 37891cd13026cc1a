// What an assignment has to tell the instructor.
import { isIgnored } from "../course/ignored.js";
import { isRandom, type LoadedSet } from "../course/loaded.js";
import type { RecordedStudent } from "../record/record.js";
import { showStudent } from "../roster/student-index.js";
import { counted, listed, shellWord } from "../support/phrases.js";
import type { Outcome } from "./assign-problem.js";

/** Students whose record no longer fits a problem or a group. */
export interface Outdated {
  readonly problem: string;
  readonly file: string;
  readonly students: readonly RecordedStudent[];
  /** Why, for the first of them. */
  readonly why: string;
}

function outdatedLine({ problem, file, students, why }: Outdated): string {
  const [first] = students;
  const example = students.length > 1 ? "For example, for" : "For";
  return `${file}: What was handed out no longer fits "${problem}" for ${counted(students.length, "student")}. ${example} ${first && showStudent(first)}, ${why}.`;
}

const MOST_NAMED = 5;

/** Why `generate` stops. `command` is the one that the user gave. */
export function outdatedError(outdated: readonly Outdated[], command: string): string {
  const redraw = `${command} ${[...new Set(outdated.map(({ problem }) => `--redraw ${shellWord(problem)}`))].join(" ")}`;
  const students = [...new Set(outdated.flatMap((each) => each.students))];
  const few = students.length <= MOST_NAMED && outdated.length === 1;
  return [
    ...outdated.map(outdatedLine),
    "Nothing was written. Undo the edit to keep those numbers, or give everyone new ones with:",
    `  ${redraw}`,
    ...(few
      ? [
          "Or only those affected:",
          `  ${redraw} ${students.map(({ id }) => `--student ${shellWord(id)}`).join(" ")}`,
        ]
      : []),
  ].join("\n");
}

/** What a draft says instead of stopping. */
export function outdatedNotice(outdated: Outdated): string {
  return `${outdatedLine(outdated)} This draft uses new numbers for them; "generate" will ask for --redraw ${shellWord(outdated.problem)}.`;
}

export function renameWarning(gone: readonly string[], come: readonly string[]): string {
  const names = (ids: readonly string[]): string => listed(ids.map((id) => `"${id}"`));
  return (
    `${names(gone)} was handed out and is gone, and ${names(come)} is new. If you renamed a file, its students ` +
    `now have other numbers: give it its old name again and they get their old ones back.`
  );
}

/** As `check` words it. A problem that ignores this is not named by `generate` either. */
export function fewVariantsWarning(variants: number, classSize: number): string {
  return `It has only ${counted(variants, "variant")} for ${counted(classSize, "student")}, so some will get the same question. Widen a range, or add a parameter.`;
}

function each(outcomes: readonly Outcome[], count: (outcome: Outcome) => number): string | undefined {
  const affected = outcomes.filter((outcome) => count(outcome) > 0);
  if (affected.length === 0) return undefined;
  return listed(
    affected.map((outcome) => `${outcome.problem.id} (${counted(count(outcome), "student")})`),
    30,
  );
}

/** What changed for students who were already in the record, and what falls short. */
export function outcomeMessages(
  set: LoadedSet,
  outcomes: readonly Outcome[],
): { notes: string[]; warnings: string[] } {
  const short = outcomes
    .filter(({ shortage, problem }) => shortage !== undefined && isRandom(problem))
    .filter(
      ({ problem, shortage = 0, classSize }) => !isIgnored(problem, fewVariantsWarning(shortage, classSize)),
    )
    .map(
      ({ problem, shortage = 0, classSize }) =>
        `${problem.id} has ${counted(shortage, "variant")} for ${counted(classSize, "student")}`,
    );
  const redrawn = each(outcomes, (outcome) => outcome.redrawn);
  const answers = each(outcomes, (outcome) => outcome.changedAnswers);
  const options = each(outcomes, (outcome) => outcome.changedOptions);
  const warnings = [
    short.length > 0 &&
      `Too few variants in ${set.name}, so they are reused evenly: ${listed(short, 30)}. Widen a range to give everyone their own. If you mean it, add to the problem: ignore: ["get the same question"]`,
    answers &&
      `Answers changed in ${answers}. The numbers are the same; keys printed earlier are out of date.`,
    options &&
      `Options read differently in ${options}. Their letters are the same; sheets printed earlier show the old ones.`,
  ];
  return {
    notes: redrawn ? [`New numbers for ${redrawn}. The record keeps the earlier ones.`] : [],
    warnings: warnings.filter((warning) => typeof warning === "string"),
  };
}
