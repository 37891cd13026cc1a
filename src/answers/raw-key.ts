import type { Tex } from "../wording/snippets.js";
import type { ChoiceOption } from "./answer.js";

export interface RawNumber {
  readonly value: number;
  /** How far from `value` a response may be, as an amount. */
  readonly margin: number;
  readonly shown: string;
  readonly unit: string | Tex | undefined;
  /** A rule on how it is written, in words: `3 significant figures`. */
  readonly requiredForm?: string;
}

/** A key in the terms that other programs mark by. */
export type RawKey =
  | ({ readonly type: "number" } & RawNumber)
  | { readonly type: "words"; readonly accepted: readonly string[]; readonly matchCase?: boolean }
  | { readonly type: "truth"; readonly value: boolean }
  | {
      readonly type: "options";
      readonly selectAll: boolean;
      readonly partial: boolean;
      /** Whether the sheet says that none may be right. */
      readonly mayBeNone: boolean;
      /** Whether shuffling would do harm. */
      readonly keepsOrder: boolean;

      readonly options: readonly ChoiceOption[];
    }
  /** Numbers that are marked entry by entry. */
  | { readonly type: "grid"; readonly rows: readonly (readonly RawNumber[])[] }
  /** Right in more forms than can be listed. `what` is `a formula`, `a set` or the like. */
  | { readonly type: "symbolic"; readonly what: string; readonly text: string }
  | { readonly type: "written"; readonly lines: number };
