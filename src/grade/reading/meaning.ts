import type { Given } from "../accepting.js";

/** One thing that a response may mean. `mostFigures` counts the zeros that end a whole number too. */
export type Meaning = Given & { readonly mostFigures?: number };

/** What came of reading a response. */
export type Understood =
  /** The likeliest first. `doubt` tells the instructor how they differ. */
  | { readonly meanings: readonly Meaning[]; readonly doubt: string }
  | { readonly unreadable: string }
  | { readonly wrongUnit: true };
