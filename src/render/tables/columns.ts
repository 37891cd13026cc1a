// The columns of the roster-wide table, which table.csv, csvmerge and templates share.
import { type LoadedSet, placeOf } from "../../course/loaded.js";
import { allFieldsOf } from "../../variants/fields.js";
import { ProblemFault } from "../../variants/problem-fault.js";
import type { Variant } from "../../variants/variant.js";
import type { Showable } from "../../wording/snippets.js";

/** The problems' columns. They are learnt from the variants, since only `derive` and `solve` know their names. */
export class ProblemColumns {
  /** For each problem, the place of each of its names. */
  readonly #places: Map<string, Map<string, number>>;
  readonly #owners = new Map<string, string>();
  /** The names of the columns that hold answers. */
  readonly answers = new Set<string>();

  constructor(set: LoadedSet) {
    this.#places = new Map(set.problems.map(({ id }) => [id, new Map()]));
  }

  get count(): number {
    return this.#owners.size;
  }

  /** `[problem, name]` for each column, in order. */
  get all(): (readonly [problem: string, name: string])[] {
    return [...this.#places].flatMap(([id, places]) => [...places.keys()].map((name) => [id, name] as const));
  }

  /** A student's cells, under the columns known so far and any that these variants add. */
  cellsOf(variants: readonly Variant[]): Showable[] {
    const filled = new Map(variants.map((variant) => [variant.problem.id, this.#cellsOfOne(variant)]));
    const cells: Showable[] = [];
    for (const [id, places] of this.#places) {
      const own = filled.get(id);
      for (let place = 0; place < places.size; place++) cells.push(own?.[place] ?? "");
    }
    return cells;
  }

  #cellsOfOne(variant: Variant): Showable[] {
    const { problem } = variant;
    const places = this.#places.get(problem.id) ?? new Map<string, number>();
    const cells: Showable[] = [];
    for (const [name, value] of allFieldsOf(variant)) {
      let place = places.get(name);
      const header =
        place === undefined || cells[place] !== undefined ? columnName(problem.id, name) : undefined;
      if (header !== undefined && this.#owners.has(header)) {
        const what = `Its column "${header}" is also that of a value of "${this.#owners.get(header)}". Rename one of the two values.`;
        throw new ProblemFault(problem, what, placeOf(problem));
      }
      if (header !== undefined) this.#owners.set(header, problem.id);
      if (header !== undefined && Object.hasOwn(variant.answers, name)) this.answers.add(header);
      if (place === undefined) {
        place = places.size;
        places.set(name, place);
      }
      cells[place] = value;
    }
    return cells;
  }
}

export function columnName(problem: string, name: string): string {
  return `${problem}_${name}`;
}

/** Headers for the roster's other columns: as written, unless one is empty or already taken. */
export function rosterHeaders(written: readonly string[], generated: readonly string[]): string[] {
  const taken = new Set(["id", "name", ...generated].map((header) => header.toLowerCase()));
  return written.map((header, index) => {
    const base = header === "" ? `column ${index + 1}` : header;
    let free = base;
    for (let tries = 1; taken.has(free.toLowerCase()); tries++)
      free = `roster_${base}${tries > 1 ? `_${tries}` : ""}`;
    taken.add(free.toLowerCase());
    return free;
  });
}
