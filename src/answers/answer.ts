// What every kind of answer must say about itself. Outside this folder, code knows only this class.

import type { Style } from "../document/sheet.js";
import type { Words } from "../document/words.js";
import type { Tolerance } from "../numbers/tolerance.js";
import { need } from "../support/arguments.js";
import type { Random } from "../support/random.js";
import {
  isShownAnswer,
  Made,
  type Markdown,
  type Printed,
  type Showable,
  type ShownAnswer,
  type Tex,
} from "../wording/snippets.js";
import type { RawKey } from "./raw-key.js";
import type { Asking, Credit, Doubt, Understood } from "./response.js";

export interface AnswerOptions<Meant = never> {
  /** What the answer is worth; 1 unless given. */
  readonly points?: number;
  /** Stands before the answer space on the sheet, in place of the answer's name. */
  readonly label?: string | Tex | Markdown;
  /** For a question with many right answers: whether what the student meant is one. */
  readonly accept?: (given: Meant) => boolean;
}

/** The options that every kind takes. */
export const ANSWER_OPTIONS = ["points", "label", "accept"];

/** A key that is one number. */
export interface NumberKey {
  /** The true value, unrounded. */
  readonly value: number;
  readonly shown: string;
  /** Around `value`. An exact fraction has none. */
  readonly tolerance?: Tolerance;
}

/** One of the things that a student chooses among. */
export interface ChoiceOption {
  readonly content: Showable;
  readonly correct: boolean;
  readonly explanation?: Showable;
}

/** An option as it stood on a sheet: its place in the problem and its text. */
export type IssuedOption = readonly [place: number, text: string];

/** What the sheet offers for an answer, beyond a line and the unit. */
export interface AnswerSpace {
  /** How to give the answer, in the set's language: `2 decimals`. */
  readonly hint?: string;
  readonly grid?: { readonly rows: number; readonly columns: number };
  readonly lines?: number;
  readonly choices?: { readonly selectAll: boolean; readonly options: readonly ChoiceOption[] };
}

/**
 * One thing that a problem asks for, with its key. `Given` is a response as this kind understands it,
 * and `Meant` is the same as an author's function gets it.
 */
export abstract class Answer<Given = unknown, Meant = unknown> extends Made implements ShownAnswer {
  abstract readonly kind: string;
  readonly points: number;
  readonly label: AnswerOptions["label"];
  readonly accept: AnswerOptions["accept"];
  readonly unit: string | Tex | undefined;

  constructor({ points = 1, label, accept }: AnswerOptions, unit?: string | Tex) {
    super();
    need(Number.isFinite(points) && points >= 0, "`points`", "a number that is not negative", points);
    need(
      accept === undefined || typeof accept === "function",
      "`accept`",
      "a function, as in (x) => x > 0",
      accept,
    );
    this.accept = accept;
    this.points = points;
    this.label = label;
    this.unit = unit;
  }

  // Showing

  abstract readonly shown: string;
  abstract readonly printed: Printed;
  /** The author's values in it. None may be NaN, Infinity or undefined. */
  abstract readonly madeOf: readonly unknown[];
  abstract space(style: Style): AnswerSpace;
  /** For a program that marks in our place. */
  abstract rawKey(): RawKey;

  /** What the author should look at in this key, as sentences about the answer `name`. */
  warnings(_name: string): string[] {
    return [];
  }

  override toString(): string {
    return this.shown;
  }

  // Dealing and recording

  /** Whether its value could show whose numbers it came from. Words can only if there are many. */
  abstract readonly tellsApart: "always" | "if varied" | "never";

  /** The same for keys that read the same. */
  get identity(): string {
    return this.shown;
  }

  /** The key, if it is one number. */
  get number(): NumberKey | undefined {
    return undefined;
  }

  /** What there is to choose among, if anything. The record keeps each student's order of them. */
  declare readonly options?: readonly ChoiceOption[];
  /**
   * Whether a student could not tell two options apart. Such values are never handed out. Options that
   * differ in look but not in value count too, unless the sheet `isHandedOut` already.
   */
  hasTwinOptions?(isHandedOut?: boolean): boolean;
  /**
   * With its options as `recorded` had them, or else in a new order. `undefined` if neither can be.
   * `turn` counts through the class, for what should come out evenly.
   */
  arranged?(
    recorded: readonly IssuedOption[] | undefined,
    random: (() => Random) | undefined,
    turn?: () => number,
  ): { readonly answer: Answer; readonly order: IssuedOption[] } | undefined;

  // Marking

  /**
   * This key, to be marked and hinted by the rule that suits all of `others`, which are the same answer
   * for other numbers. Working them out takes time, so they are asked for only where they matter.
   */
  among?(others: () => readonly Answer[]): Answer;
  /** Understands a response that is not blank. */
  abstract read(typed: string, asking: Asking): Understood<Given>;
  /** The share of the points that `given` earns by the key alone. The value printed on the key earns 1. */
  abstract compare(given: Given): number | Doubt;
  /** Whether `given` is `value`, which an author's `mistakes` or `carry` worked out for this answer. */
  abstract isValue(given: Given, value: Showable): boolean;
  /** The key as a student who knew it exactly would give it. */
  abstract keyAsGiven(): Given;
  abstract meant(given: Given): Meant;
  /** What went wrong, in words that are the same for students with different numbers. */
  abstract describeSlip(given: Given, words: Words): Showable | undefined;

  /** Why an empty response may still earn points, if it may. */
  doubtOfBlank?(): Doubt | undefined;
  /** What is wrong with the way that a right value is written, if that is marked. */
  faultOfForm?(given: Given, style: Style): Credit | Doubt | undefined;
  /** The TeX of what a response was taken to be, where a student could be in doubt. */
  showGiven?(given: Given, style: Style): string;
  /** The same for responses that are the same, however they are written. It finds a classmate's key. */
  fingerprint?(given: Given): string | undefined;
  /** Why `value` cannot be a mistake of this answer, if it cannot. */
  refuseMistake?(name: string, value: Showable, feedback: string): string | undefined;
  /** Why nothing can be carried into this answer, if nothing can. */
  refuseCarry?(name: string): string | undefined;

  /** Whether `value`, which `carry` makes of the right earlier answers, is the key. */
  agreesWith(value: Showable): boolean {
    return this.isValue(this.keyAsGiven(), value);
  }
}

export function isAnswer(value: unknown): value is Answer {
  return isShownAnswer(value);
}

/** The key, if it is a number that is marked within a tolerance. */
export function tolerantKeyOf(answer: Answer | undefined): Required<NumberKey> | undefined {
  const number = answer?.number;
  return number?.tolerance === undefined ? undefined : (number as Required<NumberKey>);
}
