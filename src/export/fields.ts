// An answer as a field of a quiz: what a student enters, and what each entry earns.
import type { Answer } from "../answers/answer.js";
import { numeric } from "../answers/number/numeric.js";
import type { RawNumber } from "../answers/raw-key.js";
import type { Block } from "../document/content.js";
import { plain } from "../document/inline.js";
import type { Part, Style } from "../document/sheet.js";
import type { Mistake } from "../dsl/mistakes.js";
import { inFull } from "../numbers/rounding.js";
import { bareText } from "../wording/bare-text.js";

/** What an entry earns, as a share of the points, and what the student is then told. */
export interface Scored {
  readonly share: number;
  readonly feedback: readonly Block[];
}

export interface NumberField {
  readonly type: "number";
  /** The right ones first. */
  readonly ranges: readonly (Scored & { readonly value: number; readonly margin: number })[];
  /** Whether we would take a fraction, where an LMS takes only its decimal. */
  readonly isFraction: boolean;
}

export interface WordsField {
  readonly type: "words";
  readonly texts: readonly (Scored & { readonly text: string })[];
  readonly matchCase: boolean;
}

export interface OptionsField {
  readonly type: "options";
  readonly options: readonly (Scored & { readonly content: readonly Block[]; readonly correct: boolean })[];
  readonly selectAll: boolean;
  readonly partial: boolean;
  readonly shuffle: boolean;
  /** Whether the last option says that none of the others is right. */
  readonly endsInNone: boolean;
}

export type QuizField =
  | NumberField
  | WordsField
  | OptionsField
  | { readonly type: "grid"; readonly rows: readonly (readonly NumberField[])[] }
  | { readonly type: "essay"; readonly lines: number }
  /** No LMS can mark it. `what` is `a formula` or the like. */
  | { readonly type: "beyond"; readonly what: string };

/** A decimal with this many figures stands for a fraction, in our marking too. */
export const FRACTION_FIGURES = 3;

const RIGHT: Scored = { share: 1, feedback: [] };

function paragraph(text: string): Block[] {
  return text === "" ? [] : [{ type: "paragraph", content: [plain(text)] }];
}

function scored({ credit, feedback }: Mistake): Scored {
  return { share: credit, feedback: paragraph(feedback) };
}

function marginOfFraction(value: number): number {
  return Number(numeric(value, { sigfigs: FRACTION_FIGURES }).tolerance);
}

function numberField({ value, shown, margin }: RawNumber, isFraction = shown.includes("/")): NumberField {
  if (isFraction)
    return { type: "number", isFraction, ranges: [{ ...RIGHT, value, margin: marginOfFraction(value) }] };
  // The value printed on the key is right even where the tolerance is finer than its rounding. At the very
  // edge, as 1234.57 is for 1234.565, an LMS's floating point could put it outside.
  const printed =
    Math.abs(Number(shown) - value) > margin * (1 - 1e-6)
      ? [{ ...RIGHT, value: Number(shown), margin: 0 }]
      : [];
  return { type: "number", isFraction, ranges: [{ ...RIGHT, value, margin }, ...printed] };
}

/** The widest of the likely margins within which our own marking takes a response for the mistake. */
function marginOfMistake(answer: Answer, key: RawNumber, value: number, style: Style): number {
  const ratio = Math.abs(value / key.value);
  const shift = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(Math.abs(key.value)));
  const isTaken = (margin: number): boolean => {
    const read = answer.read(inFull(value + 0.99 * margin), { style: { ...style, decimalMark: "." } });
    return "meanings" in read && answer.isValue(read.meanings[0], value);
  };
  const margins = [key.margin, key.margin * ratio, key.margin * 10 ** shift, Math.abs(value) / 100];
  return Math.max(0, ...margins.filter((margin) => Number.isFinite(margin) && isTaken(margin)));
}

/** `part` is the answer as a solution shows it. The mistakes that earn most come first, since the first match counts. */
export function fieldOf(answer: Answer, part: Part, declared: readonly Mistake[], style: Style): QuizField {
  const key = answer.rawKey();
  const mistakes = declared.toSorted((a, b) => b.credit - a.credit);
  if (answer.accept) return { type: "beyond", what: "whatever its `accept` takes" };
  switch (key.type) {
    case "number": {
      const field = numberField(key, answer.number?.tolerance === undefined);
      const foreseen = mistakes.flatMap((mistake) => {
        const value = Number(mistake.value);
        if (!Number.isFinite(value)) return [];
        const margin = field.isFraction
          ? marginOfFraction(value)
          : marginOfMistake(answer, key, value, style);
        return { ...scored(mistake), value, margin };
      });
      return { ...field, ranges: [...field.ranges, ...foreseen] };
    }
    case "words": {
      const foreseen = mistakes.map((mistake) => ({ ...scored(mistake), text: bareText(mistake.value) }));
      const texts = [...key.accepted.map((text) => ({ ...RIGHT, text })), ...foreseen];
      return { type: "words", texts, matchCase: key.matchCase ?? false };
    }
    case "truth": {
      const options = [true, false].map((truth) => {
        const mistake = mistakes.find(({ value }) => value === truth);
        const earns = truth === key.value ? RIGHT : mistake ? scored(mistake) : { share: 0, feedback: [] };
        return { ...earns, content: paragraph(style.words[`${truth}`]), correct: truth === key.value };
      });
      return {
        type: "options",
        options,
        selectAll: false,
        partial: false,
        shuffle: false,
        endsInNone: false,
      };
    }
    case "options": {
      const options = (part.choices?.options ?? []).map(
        ({ content, correct = false, explanation = [] }, place) => {
          const mistake = correct ? undefined : mistakes.find(({ value }) => answer.isValue([place], value));
          const feedback = [...paragraph(mistake?.feedback ?? ""), ...explanation];
          return { content, correct, share: correct ? 1 : (mistake?.credit ?? 0), feedback };
        },
      );
      const { selectAll, partial, mayBeNone: endsInNone } = key;
      if (endsInNone) {
        const correct = !options.some((option) => option.correct);
        options.push({
          content: paragraph(style.words.noneOfThese),
          correct,
          share: Number(correct),
          feedback: [],
        });
      }
      return {
        type: "options",
        options,
        selectAll,
        partial,
        shuffle: !key.keepsOrder && !endsInNone,
        endsInNone,
      };
    }
    case "grid":
      return { type: "grid", rows: key.rows.map((row) => row.map((entry) => numberField(entry))) };
    case "written":
      return { type: "essay", lines: key.lines };
    case "symbolic":
      return { type: "beyond", what: key.what };
  }
}
