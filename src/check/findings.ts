import { howToIgnore, isIgnored } from "../course/ignored.js";
import { type LoadedProblem, placeOf } from "../course/loaded.js";
import type { ProblemKey } from "../dsl/problem.js";
import { type Place, showPlace } from "../support/errors.js";
import { grouped } from "../support/phrases.js";
import { type Draw, ProblemFault, showDraw } from "../variants/problem-fault.js";

/** Something that `check` found. */
export interface Finding {
  /** An error would stop `generate` or make a sheet wrong; a warning deserves a look. */
  readonly level: "error" | "warning";
  /** In full: the place, what is wrong, the remedy and values that cause it. */
  readonly message: string;
  readonly place: Place | undefined;
}

interface CountedFinding {
  readonly level: Finding["level"];
  readonly what: string;
  readonly place: Place;
  readonly draw: Draw | undefined;
  count: number;
  lastDraw: Draw | undefined;
}

const MOST_ERRORS = 5;

/** One problem's findings. Those that differ only in their numbers are one, with a count and one example. */
export class Findings {
  readonly #entries = new Map<string, CountedFinding>();
  errors = 0;
  /** Of errors and warnings, each time that one was met. */
  count = 0;

  constructor(private readonly problem: LoadedProblem) {}

  #add(level: Finding["level"], what: string, place: () => Place, draw: Draw | undefined): void {
    this.count++;
    const kind = what.replace(/(?<![a-zA-Z_])\{?-?\d[\d.]*\}?|NaN|-?Infinity/g, "#");
    const known = this.#entries.get(kind);
    if (known) {
      if (known.lastDraw !== draw) known.count++;
      known.lastDraw = draw;
    } else if (level === "warning" || this.errors++ < MOST_ERRORS) {
      this.#entries.set(kind, { level, what, place: place(), draw, count: 1, lastDraw: draw });
    }
  }

  /** Notes a warning, unless the problem's `ignore` names it. */
  warn(key: ProblemKey, what: string, draw?: Draw): void {
    if (!isIgnored(this.problem, what)) this.#add("warning", what, () => placeOf(this.problem, key), draw);
  }

  error(key: ProblemKey | undefined, what: string, draw?: Draw): void {
    this.#add("error", what, () => placeOf(this.problem, key), draw);
  }

  /** Notes a problem's fault. Anything else is thrown on. */
  fault(thrown: unknown): void {
    if (!(thrown instanceof ProblemFault)) throw thrown;
    this.#add("error", thrown.what, () => thrown.place ?? placeOf(this.problem), thrown.draw);
  }

  /** The errors, and then the warnings. */
  get all(): Finding[] {
    const entries = [...this.#entries.values()].sort((a, b) => a.level.localeCompare(b.level));
    return entries.map(({ level, what, place, draw, count }) => {
      const values = draw ? showDraw(this.problem, draw) : "";
      const example =
        values && `\n  Values: ${values}${count > 1 ? ` (and ${grouped(count - 1)} more)` : ""}`;
      const silencing = level === "warning" ? `\n  ${howToIgnore(what)}` : "";
      return {
        level,
        place,
        message: `${showPlace(place)}: Problem "${this.problem.id}": ${what}${example}${silencing}`,
      };
    });
  }
}
