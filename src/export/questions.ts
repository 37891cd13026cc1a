// A variant as a question of a quiz, in no LMS's terms yet.

import type { Answer } from "../answers/answer.js";
import { numeric } from "../answers/number/numeric.js";
import { dataFileText } from "../compose/data-file.js";
import { composeProblem } from "../compose/sheet.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { Part, SheetProblem, Style } from "../document/sheet.js";
import { mistakesOf } from "../grade/marking/declared.js";
import { scaled } from "../numbers/rounding.js";
import { partsOf } from "../variants/parts.js";
import type { Variant } from "../variants/variant.js";
import { FRACTION_FIGURES, fieldOf, type QuizField } from "./fields.js";
import type { CodedVariant } from "./variants.js";

export interface QuizPart {
  readonly answer: Answer;
  /** As a sheet of questions has it, with no answer in it. */
  readonly part: Part;
  readonly field: QuizField;
  /** The field's numbers are multiples of 10 to this power, which stands after it. */
  readonly power: number;
}

export interface QuizQuestion {
  readonly code: string;
  readonly variant: Variant;
  readonly asked: SheetProblem;
  readonly solved: SheetProblem;
  readonly parts: readonly QuizPart[];
  readonly data: string | undefined;
}

/** What the LMS draws one question from. */
export interface QuizGroup {
  /** With its place in the quiz: `03 Filling a pool`. */
  readonly title: string;
  readonly problems: readonly LoadedProblem[];
  readonly questions: readonly QuizQuestion[];
  readonly points: number;
}

/** An LMS may take anything this small for 0. */
const TINY = 1e-9;

/** One power for all variants of an answer, so that it gives none of them away. */
function powerOf(variants: readonly CodedVariant[], name: string): number {
  const sizes = variants.flatMap(({ variant }) => Math.abs(variant.answers[name]?.number?.value ?? 0) || []);
  const median = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
  return median < TINY ? Math.floor(Math.log10(median)) : 0;
}

function rescaled(field: QuizField, power: number): QuizField {
  if (field.type !== "number" || power === 0) return field;
  const factor = scaled(1, -power);
  return {
    ...field,
    ranges: field.ranges.map((range) => ({
      ...range,
      value: range.value * factor,
      margin: range.margin * factor,
    })),
  };
}

/** What the sheet says of how to answer does not all hold for a field. */
function hintFor(field: QuizField, part: Part, style: Style): string | undefined {
  if (field.type !== "number") return undefined;
  if (!field.isFraction) return part.hint;
  const rounded: Answer = numeric(1 / 3, { sigfigs: FRACTION_FIGURES });
  const figures = rounded.space({ ...style, precision: true }).hint;
  return `${style.words.asDecimal}, ${figures}`;
}

/** The questions for the variants of one problem. */
export function questionsOf(
  variants: readonly CodedVariant[],
  style: Style,
): (each: CodedVariant) => QuizQuestion {
  const powers = new Map(
    Object.keys(variants[0]?.variant.answers ?? {}).map((name) => [name, powerOf(variants, name)]),
  );
  return ({ code, variant }) => {
    const compose = (withAnswers: boolean): SheetProblem =>
      composeProblem(variant, { style, number: 1, withAnswers, fileName: code });
    const [asked, solved, mistakes] = [compose(false), compose(true), mistakesOf(variant)];
    const parts = partsOf(variant).map(({ name, answer }, place): QuizPart => {
      const [part, power] = [asked.parts[place] as Part, powers.get(name) ?? 0];
      const field = rescaled(
        fieldOf(answer, solved.parts[place] as Part, mistakes.get(name) ?? [], style),
        power,
      );
      return { answer, part: { ...part, hint: hintFor(field, part, style) }, field, power };
    });
    return { code, variant, asked, solved, parts, data: dataFileText(variant) };
  };
}
