// Builds one student's sheet from their variants.

import type { Answer, ChoiceOption } from "../answers/answer.js";
import { optionLetter } from "../answers/choice/letters.js";
import type { LoadedSet } from "../course/loaded.js";
import type { Block, Inline } from "../document/content.js";
import type { Option, Part, Sheet, SheetProblem, Style } from "../document/sheet.js";
import type { StepName, Values } from "../dsl/problem.js";
import { numberToText } from "../numbers/notation.js";
import { inFull } from "../numbers/rounding.js";
import { InputError } from "../support/errors.js";
import { blaming, call } from "../variants/calling.js";
import { fieldsOf } from "../variants/fields.js";
import { partsOf } from "../variants/parts.js";
import { forStudent } from "../variants/problem-fault.js";
import { pointsOf, type Variant } from "../variants/variant.js";
import { amountIn } from "../wording/amount.js";
import { dataFileName } from "./data-file.js";
import { toBlocks } from "./flow.js";
import {
  amountInline,
  blocksOf,
  flowOf,
  inlinesOf,
  type Listener,
  type Setting,
  unitInline,
} from "./values.js";

/** `1 point`, `2.5 points` */
export function showPoints(points: number, { words, decimalMark }: Style): string {
  return `${numberToText(inFull(points), decimalMark)} ${points === 1 ? words.point : words.points}`;
}

/** An answer's name as a label: `x1` as a symbol, `topSpeed` as "top speed". */
function nameAsLabel(name: string): Inline {
  const [, letter, index] = /^([a-zA-Z])_?(\d*)$/.exec(name) ?? [];
  if (letter) return { type: "math", tex: index ? `${letter}_{${index}}` : letter };
  const words = name
    .replace(/_/g, " ")
    .replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return { type: "text", text: words };
}

function answerFields(
  answer: Answer,
  setting: Setting,
  isShown: boolean,
): Omit<Part, "name" | "letter" | "text" | "points" | "label"> {
  const { style } = setting;
  const { choices, ...space } = answer.space(style);
  const option = ({ content, correct }: ChoiceOption, place: number): Option => ({
    letter: optionLetter(place),
    content: toBlocks(flowOf(content, setting)),
    ...(isShown && { correct }),
  });
  const amount = amountIn(answer);
  return {
    ...space,
    unit: answer.unit === undefined ? [] : [unitInline(answer.unit, style)],
    ...(choices && { choices: { selectAll: choices.selectAll, options: choices.options.map(option) } }),
    ...(isShown && { answer: amount ? [amountInline(amount, style)] : inlinesOf(answer, setting) }),
  };
}

/** What `solution` sees. A plain answer stays plain, unless only the answer itself reads as the key does. */
function withAnswers({ values, answers, solved }: Variant): Values {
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
  const { style } = job;
  const setting = { style, folder: problem.folder, listener: job.listener };
  const wording = (key: StepName, seen: Values): Block[] => {
    const step = problem.steps[key];
    if (!step) return [];
    const given = call(problem, key, step, seen, draw);
    const blocks = blaming(problem, key, draw, () => blocksOf(given, setting));
    if (typeof given === "string" && (/\*\*/.test(given) || (step.length > 0 && /\d/.test(given)))) {
      job.listener?.doubt(
        `\`${key}\` gives a plain string, so its numbers and Markdown are printed as they come. Put md before the first backtick.`,
      );
    }
    return blocks;
  };
  const asked = partsOf(variant);
  const parts = asked.map(({ name, letter, answer, question }): Part => {
    const text =
      question === undefined ? [] : blaming(problem, "parts", draw, () => blocksOf(question, setting));
    const plainLabel: Inline =
      asked.length > 1 && question === undefined
        ? nameAsLabel(name)
        : { type: "text", text: style.words.answer };
    return blaming(problem, "solve", draw, () => ({
      name,
      letter,
      text,
      points: letter && showPoints(answer.points, style),
      label: answer.label === undefined ? [plainLabel] : inlinesOf(answer.label, setting),
      ...answerFields(answer, setting, job.withAnswers),
    }));
  });
  return {
    id: problem.id,
    file: problem.file,
    number: job.number,
    title: blaming(problem, "text", draw, () => inlinesOf(problem.title, setting)),
    points: parts.length > 0 ? showPoints(pointsOf([variant]), style) : "",
    text:
      problem.steps.text || problem.steps.parts
        ? wording("text", values)
        : blaming(problem, "params", draw, () => givens(variant, setting)),
    ...(problem.steps.data && { dataFile: dataFileName(job.fileName, problem.id) }),
    parts,
    space: problem.space,
    newPage: problem.newPage,
    ...(job.withAnswers && problem.steps.solution && { solution: wording("solution", withAnswers(variant)) }),
  };
}

/** A problem with no wording shows its parameters, so that the sheet can go with a text kept elsewhere. */
function givens({ problem, values, answers }: Variant, setting: Setting): Block[] {
  const names = Object.keys(problem.params).filter((name) => !Object.hasOwn(answers, name));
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
): Sheet {
  const { style } = set;
  const job = { style, withAnswers: kind !== "questions", fileName: student.fileName };
  const points = pointsOf(variants);
  return {
    kind,
    student: { id: student.id, name: student.name },
    instructions: composeInstructions(set),
    points: points > 0 ? showPoints(points, style) : "",
    problems: forStudent(student, () =>
      variants.map((variant, index) => composeProblem(variant, { ...job, number: index + 1 })),
    ),
  };
}
