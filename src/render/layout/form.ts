// The fields of a sheet that is filled in on screen.
import type { Part, Sheet, SheetProblem } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { columnName } from "../tables/columns.js";
import { inlinesToText } from "../text/blocks.js";
import { isPlainLabel } from "./labels.js";

export interface Form {
  readonly identity: string;
  /** By their place, as `placeOf` gives it. */
  readonly fields: ReadonlyMap<string, FormField>;
}

export interface FormField {
  /** As `grade` knows it: `pool_minutes`, or `inverse_m[2,1]` in a grid. */
  readonly name: string;
  /** What a screen reader says, and a viewer shows under the pointer. */
  readonly label: string;
  readonly isMultiline: boolean;
}

/** An answer's name in letters and digits that need no escaping anywhere. */
export function codeOfAnswer(name: string): string {
  return Buffer.from(name).toString("hex");
}

/** The problem's number, the answer's code, and in a grid the row and column: `3-6d-2-1`. */
function placeOf(problem: SheetProblem, part: Part, cell: readonly number[]): string {
  return [problem.number, codeOfAnswer(part.name), ...cell].join("-");
}

export function formOf({ problems }: Sheet, identity: string, words: Words): Form {
  const fields = new Map<string, FormField>();
  for (const problem of problems) {
    for (const part of problem.parts) {
      const about = [
        `${words.problem} ${problem.number}${part.letter && ` (${part.letter})`}`,
        isPlainLabel(part.label, words) ? "" : inlinesToText(part.label),
        inlinesToText(part.unit),
        // A grid's hint is about typing all of it in one line.
        part.grid ? "" : part.hint,
      ];
      for (const cell of cellsOf(part)) {
        const suffix = cell.length > 0 ? `[${cell.join(",")}]` : "";
        fields.set(placeOf(problem, part, cell), {
          name: columnName(problem.id, part.name) + suffix,
          label: [...about, suffix].filter(Boolean).join(", "),
          isMultiline: part.lines !== undefined,
        });
      }
    }
  }
  return { identity, fields };
}

/** The row and column of each box, from 1. A line is one cell that has neither. */
function cellsOf({ grid }: Part): number[][] {
  if (!grid) return [[]];
  const { rows, columns } = grid;
  return Array.from({ length: rows * columns }, (_, at) => [
    Math.floor(at / columns) + 1,
    (at % columns) + 1,
  ]);
}
