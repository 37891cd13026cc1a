// What comes of reading and comparing a response, whatever the kind of answer.
import type { Style } from "../document/sheet.js";
import { tidy } from "../support/text.js";

/** What a response is read beside. */
export interface Asking {
  readonly style: Style;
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

export type Understood<Given> =
  /** What it may mean, the likeliest first. `doubt` tells the instructor how they differ. */
  | { readonly meanings: readonly Given[]; readonly doubt: string }
  | { readonly unreadable: string }
  /** It is wrong whatever the key. This is the comment for the student. */
  | { readonly wrong: string };

export function surely<Given>(meaning: Given): Understood<Given> {
  return { meanings: [meaning], doubt: "" };
}

/** Text without its case, stray spaces and typographic quotes or dashes. */
export function folded(text: string): string {
  return tidy(text).toLowerCase().replace(/[’‘]/g, "'").replace(/[−–]/g, "-");
}
