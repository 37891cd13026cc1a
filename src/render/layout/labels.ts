// The words around an answer, which the sheets, the terminal and templates share.
import type { Inline } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import type { Part } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";

/** Whether this is the label that an answer has when nobody gave it one. */
export function isPlainLabel([first, second]: readonly Inline[], words: Words): boolean {
  return !second && first?.type === "text" && first.text === words.answer;
}

/** `Answer:` and `v =`, unless the author ended the label in their own way. */
export function punctuated(label: readonly Inline[]): readonly Inline[] {
  const last = label.at(-1);
  if (!last) return label;
  const ending = last.type === "math" ? last.tex : "text" in last ? last.text : "";
  if (/([:=?≈<>]|\\(approx|[lg]eq?))\s*$/.test(ending)) return label;
  return [...label, plain(label.length === 1 && last.type === "math" ? " =" : ":")];
}

/** `$12`, but `CHF 12`. */
export function leading(unit: readonly Inline[]): readonly Inline[] {
  const last = unit.at(-1);
  return last?.type === "text" && /\p{L}$/u.test(last.text) ? [...unit, plain("\u00a0")] : unit;
}

/** A right answer with a unit that touches it, as in `−$39.00` and `41°`. Any other unit is left to follow. */
export function keyAndUnit({
  answer = [],
  unit,
  unitIsBefore,
}: Pick<Part, "answer" | "unit" | "unitIsBefore">): {
  key: readonly Inline[];
  unit: readonly Inline[];
} {
  if (answer.length === 0) return { key: [], unit: unitIsBefore ? [] : unit };
  const [first, ...rest] = answer;
  const [sign] = unit;
  if (!unitIsBefore)
    return sign?.type === "text" && sign.text === "°"
      ? { key: [...answer, ...unit], unit: [] }
      : { key: answer, unit };
  const isNegative = first?.type === "text" && first.text.startsWith("-");
  return {
    key: isNegative
      ? [plain("−"), ...leading(unit), plain(first.text.slice(1)), ...rest]
      : [...leading(unit), ...answer],
    unit: [],
  };
}

/** What the line of an answer would have said, for one that is answered in the wording: `unit: m, 2 decimals`. */
export function notesOnBlank({ unit, hint, points }: Part, words: Words): Inline[] {
  const notes = [
    unit.length > 0 && [plain(`${words.unit}: `), ...unit],
    hint && [plain(hint)],
    points && [plain(points)],
  ];
  return separated(
    notes.map((note) => note || []),
    ", ",
  );
}

/** Those that are not empty, with `separator` between them. */
export function separated(contents: readonly (readonly Inline[])[], separator: string): Inline[] {
  return contents
    .filter((one) => one.length > 0)
    .flatMap((one, index) => (index > 0 ? [plain(separator), ...one] : one));
}
