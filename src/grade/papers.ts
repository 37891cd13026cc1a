// What each student was asked: their recorded numbers, worked out by today's formulas.
import { type IssuedVariant, isMismatch, type Mismatch, recall } from "../assign/recall.js";
import { type LoadedProblem, type LoadedSet, placeOf } from "../course/loaded.js";
import type { Parameter, Stored } from "../dsl/parameters/parameter.js";
import type { Values } from "../dsl/problem.js";
import type { Issued, RecordedStudent } from "../record/record.js";
import { columnName } from "../render/tables/columns.js";
import type { Steps } from "../support/watchdog.js";
import { type AskedPart, partsOf } from "../variants/parts.js";
import { forStudent, ProblemFault } from "../variants/problem-fault.js";
import type { Variant } from "../variants/variant.js";

export interface Question extends AskedPart {
  /** `<problem>_<answer>` */
  readonly column: string;
}

/** Whether the instructor marks it, perhaps from paper. */
export function isWritten({ answer }: Question): boolean {
  return answer.rawKey().type === "written";
}

/** Whether nothing on a paper can be marked but by a person. */
export function isAllWritten({ tasks }: Paper): boolean {
  const questions = tasks.flatMap((task) => task.questions);
  return questions.length > 0 && questions.every(isWritten);
}

/** One problem on one student's sheet. */
export interface Task {
  /** As printed. */
  readonly number: number;
  readonly variant: Variant;
  readonly questions: readonly Question[];
  /** Why today's problem would not hand these numbers out, if it would not. */
  readonly outgrown: string | undefined;
  /** The columns whose key is no longer the one that was handed out. */
  readonly mended: readonly string[];
}

export interface Paper {
  readonly student: RecordedStudent;
  readonly tasks: readonly Task[];
  /** Problems on the sheet that the set no longer has. */
  readonly vanished: readonly string[];
  /** Of problems that cannot be worked out. They matter only if the student handed something in. */
  readonly faults: readonly ProblemFault[];
}

function shapeOf(value: unknown): string {
  return Array.isArray(value) ? "list" : typeof value;
}

/** A parameter that also takes recorded values which it could no longer draw. */
function widened(parameter: Parameter): Parameter {
  const shape = shapeOf(parameter.value(parameter.draw(() => 0.5)));
  const asRecorded = (recorded: Stored) => (shapeOf(recorded) === shape ? recorded : undefined);
  return {
    ...parameter,
    recognise: (recorded) => parameter.recognise(recorded) ?? asRecorded(recorded),
    value: (stored) => (parameter.recognise(stored) === undefined ? stored : parameter.value(stored)),
  };
}

/** The problem without its limits on what is drawn: a student answers what was printed. */
function unlimited(problem: LoadedProblem): LoadedProblem {
  const { dependent } = problem.steps;
  const widenedDependent = (values: Values): Values => {
    const parameters = Object.entries(dependent?.(values) as Record<string, Parameter>);
    return Object.fromEntries(parameters.map(([name, parameter]) => [name, widened(parameter)]));
  };
  return {
    ...problem,
    steps: { ...problem.steps, where: undefined, dependent: dependent && widenedDependent },
    drawOrder: problem.drawOrder.map(({ name, parameter }) => ({ name, parameter: widened(parameter) })),
  };
}

function taskOf(problem: LoadedProblem, issued: Issued, number: number): Task {
  const first = recall(problem, issued);
  const copy: IssuedVariant | Mismatch = isMismatch(first) ? recall(unlimited(problem), issued) : first;
  if (isMismatch(copy)) {
    const what =
      `It cannot be marked, because ${copy.mismatch}. ` +
      "Put that back as it was when the sheets were handed out; formulas and wording may change.";
    throw new ProblemFault(problem, what, placeOf(problem, "params"), issued.values);
  }
  const questions = partsOf({ ...copy.variant, problem }).map((part) => ({
    ...part,
    column: columnName(problem.id, part.name),
  }));
  const isMended = ({ name, answer }: Question): boolean =>
    (issued.answers[name] ?? answer.shown) !== answer.shown;
  return {
    number,
    variant: copy.variant,
    questions,
    outgrown: isMismatch(first) ? first.mismatch : undefined,
    mended: questions.filter(isMended).map(({ column }) => column),
  };
}

function paperOf(student: RecordedStudent, problems: ReadonlyMap<string, LoadedProblem>): Paper {
  const paper = { student, tasks: [] as Task[], vanished: [] as string[], faults: [] as ProblemFault[] };
  for (const [index, id] of student.sheet.entries()) {
    const [problem, issued] = [problems.get(id), student.problems.get(id)];
    try {
      if (problem && issued) paper.tasks.push(forStudent(student, () => taskOf(problem, issued, index + 1)));
      else paper.vanished.push(id);
    } catch (thrown) {
      if (!(thrown instanceof ProblemFault)) throw thrown;
      paper.faults.push(thrown);
    }
  }
  return paper;
}

/** Everyone's papers. A problem that can be worked out for nobody is an error at once. */
export function* papersOf(set: LoadedSet, students: readonly RecordedStudent[]): Steps<Paper[]> {
  const problems = new Map(set.problems.map((problem) => [problem.id, problem]));
  const papers: Paper[] = [];
  for (const student of students) {
    papers.push(paperOf(student, problems));
    yield;
  }
  const sound = new Set(papers.flatMap(({ tasks }) => tasks.map(({ variant }) => variant.problem.id)));
  const fault = papers.flatMap(({ faults }) => faults).find(({ problem }) => !sound.has(problem.id));
  if (fault) throw fault;
  return papers;
}

/** A question as any student has it. */
export interface Asked {
  readonly problem: LoadedProblem;
  readonly question: Question;
}

/** Every question that somebody has, once, in the set's order. */
export function askedOf(set: LoadedSet, papers: readonly Paper[]): Asked[] {
  const found = new Map(set.problems.map(({ id }) => [id, new Map<string, Question>()]));
  for (const { tasks } of papers) {
    for (const { variant, questions } of tasks) {
      const known = found.get(variant.problem.id);
      for (const question of questions) if (!known?.has(question.name)) known?.set(question.name, question);
    }
  }
  return set.problems.flatMap((problem) =>
    [...(found.get(problem.id)?.values() ?? [])].map((question) => ({ problem, question })),
  );
}
