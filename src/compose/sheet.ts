// Builds one student's sheet from their variants.

import type { LoadedSet } from "../course/loaded.js";
import type { Block } from "../document/content.js";
import type { Part, Sheet, SheetProblem, Style } from "../document/sheet.js";
import type { StepName, Values } from "../dsl/problem.js";
import { InputError } from "../support/errors.js";
import { blaming, call } from "../variants/calling.js";
import { fieldsOf } from "../variants/fields.js";
import { partsOf } from "../variants/parts.js";
import { forStudent } from "../variants/problem-fault.js";
import { pointsOf, type Variant } from "../variants/variant.js";
import { blanksFor } from "./blanks.js";
import { dataFileName } from "./data-file.js";
import { toBlocks } from "./flow.js";
import { noneNumbered } from "./latex/numbering.js";
import { answerFields, nameAsLabel, showPoints } from "./parts.js";
import { asProse, blocksOf, flowOf, inlinesOf, type Listener, type Setting } from "./values.js";

/** What `solution` sees. A plain answer stays plain, unless only the answer itself reads as the key does. */
export function withAnswers({ values, answers, solved }: Variant): Values {
  const seen: Record<string, unknown> = { ...values };
  for (const [name, answer] of Object.entries(answers)) {
    const [plain, { number }] = [solved[name], answer];
    if (typeof plain === "object" || (number && Number(number.shown) !== number.value)) seen[name] = answer;
    else seen[name] = number && typeof plain === "number" ? number.value : plain;
  }
  return seen;
}

export interface ComposeJob {
  readonly style: Style;
  readonly number: number;
  readonly withAnswers: boolean;
  /** The name that the student's files have. */
  readonly fileName: string;
  readonly listener?: Listener;
}

/** One problem as it stands on a sheet. */
export function composeProblem(variant: Variant, job: ComposeJob): SheetProblem {
  const { problem, draw, values } = variant;
  const { style, listener } = job;
  const { text, parts: hasParts, solution } = problem.steps;
  const numbered = noneNumbered();
  // Here and below, no spreads: they would take a tenth of the time that a sheet takes to word.
  const settingWith = (blankOf?: Setting["blankOf"]): Setting => ({
    style,
    folder: problem.folder,
    listener,
    numbered,
    blankOf,
  });
  const setting = settingWith();
  const question = text && call(problem, "text", text, values, draw);
  const asked = partsOf(variant, question);
  const inWording = new Set<string>();
  const asking = settingWith(blanksFor(asked, setting, job.withAnswers, inWording));
  const worded = (key: StepName, given: unknown, where: Setting): Block[] => {
    const blocks = blaming(problem, key, draw, () => blocksOf(given, where));
    const takesValues = key !== "parts" && (problem.steps[key]?.length ?? 0) > 0;
    if (typeof given === "string" && (/\*\*/.test(given) || (takesValues && /\d/.test(given)))) {
      listener?.doubt(
        `\`${key}\` gives a plain string, so its numbers and Markdown are printed as they come. Put md before the first backtick.`,
      );
    }
    return blocks;
  };
  const lead = text ? worded("text", question, asking) : [];
  const questions = asked.map((part) =>
    part.question === undefined ? [] : worded("parts", part.question, asking),
  );
  const parts = asked.map(
    (part, place): Part =>
      Object.assign(
        blaming(problem, "solve", draw, () => answerFields(part, setting, job.withAnswers)),
        { text: questions[place] ?? [], isInWording: inWording.has(part.name) },
      ),
  );
  return {
    id: problem.id,
    file: problem.file,
    number: job.number,
    title: blaming(problem, "text", draw, () => inlinesOf(asProse(problem.title, setting), setting)),
    points: parts.length > 0 ? showPoints(pointsOf([variant]), style) : "",
    text: text || hasParts ? lead : blaming(problem, "params", draw, () => givens(variant, setting)),
    dataFile: problem.steps.data && dataFileName(job.fileName, problem.id),
    parts,
    space: problem.space,
    newPage: problem.newPage,
    solution:
      job.withAnswers && solution
        ? worded(
            "solution",
            call(problem, "solution", solution, withAnswers(variant), draw),
            settingWith(blanksFor(asked, setting, true)),
          )
        : undefined,
  };
}

/** A problem with no wording shows its parameters, so that the sheet can go with a text kept elsewhere. */
function givens({ problem, draw, values, answers }: Variant, setting: Setting): Block[] {
  const names = Object.keys({ ...problem.params, ...draw }).filter((name) => !Object.hasOwn(answers, name));
  const pieces = fieldsOf(Object.fromEntries(names.map((name) => [name, values[name]])), problem).flatMap(
    ([name, value], index) => [
      { type: "text" as const, text: index === 0 ? "" : ";  " },
      nameAsLabel(name),
      { type: "text" as const, text: " = " },
      ...flowOf(value, setting),
    ],
  );
  return toBlocks(pieces);
}

export function composeInstructions(set: LoadedSet): Block[] {
  try {
    return blocksOf(set.instructions, { style: set.style, folder: set.folder });
  } catch (thrown) {
    throw thrown instanceof InputError
      ? new InputError(`In \`instructions\`: ${thrown.message}`, { file: set.file })
      : thrown;
  }
}

/** Whose sheet it is. */
export interface Addressee {
  readonly id: string;
  readonly name: string;
  readonly fileName: string;
}

/** A student's sheet. One of questions is built without any answer in it. */
export function composeSheet(
  set: LoadedSet,
  student: Addressee,
  variants: readonly Variant[],
  kind: Sheet["kind"],
  listenerFor?: (variant: Variant) => Listener,
): Sheet {
  const { style } = set;
  const [withAnswers, { fileName }] = [kind !== "questions", student];
  const points = pointsOf(variants);
  return {
    kind,
    student: { id: student.id, name: student.name },
    instructions: composeInstructions(set),
    points: points > 0 ? showPoints(points, style) : "",
    problems: forStudent(student, () =>
      variants.map((variant, index) =>
        composeProblem(variant, {
          style,
          withAnswers,
          fileName,
          number: index + 1,
          listener: listenerFor?.(variant),
        }),
      ),
    ),
  };
}
