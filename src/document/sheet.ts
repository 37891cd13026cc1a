// One student's handout as plain data. A sheet of questions is built without any `answer`,
// `solution` or `marked`, so that no writer can leak one.
import type { Block, Inline } from "./content.js";
import type { Words } from "./words.js";

/** What all of a class's sheets share. */
export interface Style {
  readonly course: string;
  readonly title: string;
  readonly paper: "a4" | "letter";
  /** A BCP 47 tag such as `de` or `en-GB`. */
  readonly locale: string;
  readonly decimalMark: "." | ",";
  readonly words: Words;
  /** Whether the digits of numbers from 10,000 on are grouped. */
  readonly grouping: boolean;
  /** Whether the sheet says how far to round. */
  readonly precision: boolean;
  readonly macros?: Macros;
}

/** The author's own TeX commands. They are written out while wording is composed, so no writer meets one. */
export interface Macros {
  /** Each macros.tex that holds for the set; the later one prevails. */
  readonly files: readonly { readonly file: string; readonly text: string }[];
  /** A formula's stretches with the macros written out, and which of its values stands in each gap. */
  inFormula(strings: readonly string[]): { strings: readonly string[]; places: readonly number[] };
}

export interface Sheet {
  readonly kind: "questions" | "solutions" | "feedback";
  /** The name is empty for a nameless copy, which gets a line to write one on. */
  readonly student: { readonly id: string; readonly name: string };
  readonly instructions: readonly Block[];
  /** The total, ready to print: `12 points`, or `9.5 / 12 points` on feedback. */
  readonly points: string;
  readonly problems: readonly SheetProblem[];
  /** On a sheet to fill in on screen: what tells whose it is when it comes back. */
  readonly identity?: string;
}

export interface SheetProblem {
  /** For errors, and for the key's columns; never printed on a sheet. */
  readonly id: string;
  readonly file: string;
  readonly number: number;
  /** May be empty. */
  readonly title: readonly Inline[];
  /** Ready to print: `2 points`. Empty when the problem has no answers. */
  readonly points: string;
  readonly text: readonly Block[];
  /** The name of this student's data file. */
  readonly dataFile?: string;
  readonly parts: readonly Part[];
  readonly solution?: readonly Block[];
  /** Centimetres of room for working. */
  readonly space?: number;
  readonly newPage?: boolean;
}

/** One thing to answer. */
export interface Part {
  /** The answer's name in `solve`. */
  readonly name: string;
  /** `a`, `b`, ...; empty for a problem's only answer. */
  readonly letter: string;
  /** This part's own question, if it has one. */
  readonly text: readonly Block[];
  /** Ready to print. Empty for a problem's only answer. */
  readonly points: string;
  /** Stands before the answer space: `Answer`, `minutes`, a symbol. */
  readonly label: readonly Inline[];
  /** Stands after the answer space. */
  readonly unit: readonly Inline[];
  /** The unit stands before the space instead, as `$` does. */
  readonly unitIsBefore?: boolean;
  /** How to give the answer: `2 decimals`. */
  readonly hint?: string;
  /** A box for each entry, in place of the line. */
  readonly grid?: { readonly rows: number; readonly columns: number };
  /** This many ruled lines, for an answer that a person marks. */
  readonly lines?: number;
  /** It is answered in a blank in the wording, and needs no line of its own. */
  readonly isInWording?: boolean;
  readonly choices?: { readonly selectAll: boolean; readonly options: readonly Option[] };
  /** The right answer, without its unit; for options, their letters. */
  readonly answer?: readonly Inline[];
  /** On feedback: what the student wrote (empty if nothing), and a comment (may be empty). */
  readonly marked?: {
    readonly given: string;
    /** The TeX of what a formula was taken to be. */
    readonly readAs?: string;
    readonly verdict: Verdict;
    readonly comment: string;
  };
}

export type Verdict = "right" | "partly" | "wrong" | "blank" | "unsettled";

export interface Option {
  readonly letter: string;
  readonly content: readonly Block[];
  /** Present only beside `answer`. */
  readonly correct?: boolean;
  /** Why it is right or wrong. Present only beside `answer`. */
  readonly explanation?: readonly Block[];
}
