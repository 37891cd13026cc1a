// What comes of reading and comparing a response, whatever the kind of answer.
import type { Style } from "../document/sheet.js";
import { tidy } from "../support/text.js";

/** What a response is read beside. */
export interface Asking {
  readonly style: Style;
  /** The question as plain text, for the words that it uses. It is worked out only when called. */
  readonly wording?: () => string;
  /** If a workbook kept the response as a number, and so without its last zeros: how it displays it. */
  readonly numberShown?: string | undefined;
}

/** A share of an answer's points, and what to tell the student. */
export interface Credit {
  readonly share: number;
  readonly comment: string;
}

/** Why a person has to decide, for the instructor. */
export interface Doubt {
  readonly doubt: string;
}

/** The text that a doubt hangs on. Students with different numbers may share it. */
export interface Doubted {
  readonly text: string;
  /** The response without it. */
  readonly rest: string;
}

/** What a response may mean, the likeliest first. `doubt` tells the instructor how they differ. */
interface Meanings<Given> extends Doubt {
  readonly meanings: readonly Given[];
}

/** As typed it is wrong, with this comment. If it would earn points as one of `unless`, a person decides. */
interface Wrong<Given> {
  readonly wrong: string;
  readonly unless?: Meanings<Given>;
}

export type Understood<Given> = (Meanings<Given> | Wrong<Given> | { readonly unreadable: string }) & {
  readonly doubted?: Doubted;
};

export function surely<Given>(meaning: Given): Understood<Given> {
  return { meanings: [meaning], doubt: "" };
}

/** Text without its case, stray spaces and typographic quotes or dashes. */
export function folded(text: string): string {
  return tidy(text).toLowerCase().replace(/[’‘]/g, "'").replace(/[−–]/g, "-");
}
