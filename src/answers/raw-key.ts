import type { Tex } from "../wording/snippets.js";
import type { ChoiceOption } from "./answer.js";

/** A key in the terms that other programs mark by. */
export type RawKey =
  | {
      readonly type: "number";
      readonly value: number;
      /** How far from `value` a response may be, as an amount. */
      readonly margin: number;
      readonly shown: string;
      readonly unit: string | Tex | undefined;
    }
  | { readonly type: "words"; readonly accepted: readonly string[] }
  | { readonly type: "truth"; readonly value: boolean }
  | { readonly type: "options"; readonly selectAll: boolean; readonly options: readonly ChoiceOption[] };
