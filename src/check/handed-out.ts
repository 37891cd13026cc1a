// `check`'s warnings about wording and keys, for the variants that `generate` and `preview` hand out.
import { composeProblem } from "../compose/sheet.js";
import { blocksOf } from "../compose/values.js";
import type { LoadedProblem, LoadedSet } from "../course/loaded.js";
import type { Sheet, SheetProblem } from "../document/sheet.js";
import { InputError, showPlace } from "../support/errors.js";
import type { Variant } from "../variants/variant.js";
import { Findings } from "./findings.js";
import { WordingListener } from "./wording-slips.js";

/** Leaves a fault in wording to whatever prints that wording. A run that does not print it must not fail. */
function unlessFaulty(look: () => void): void {
  try {
    look();
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
  }
}

export function instructionWarnings({ instructions, style, folder, file }: LoadedSet): string[] {
  const warnings = new Set<string>();
  const listener = new WordingListener((doubt) =>
    warnings.add(`${showPlace({ file })}: In \`instructions\`: ${doubt}`),
  );
  unlessFaulty(() => listener.prose(blocksOf(instructions, { style, folder, listener })));
  return [...warnings];
}

/** Gathers the warnings, each once for its problem. */
export class HandedOut {
  readonly #findings: Map<LoadedProblem, Findings>;
  readonly #timesRead = new Map<LoadedProblem, number>();

  constructor(private readonly set: LoadedSet) {
    this.#findings = new Map(set.problems.map((problem) => [problem, new Findings(problem)]));
  }

  /**
   * Looks at the keys of one student's problems, and at the first so many `wordings` of each problem.
   * For those it calls the author's functions.
   */
  read(variants: readonly Variant[], wordings: number): void {
    for (const variant of variants) {
      const { problem, answers, draw } = variant;
      for (const name in answers)
        for (const warning of answers[name]?.warnings(name) ?? [])
          this.#findings.get(problem)?.warn("solve", warning, draw);
      const times = this.#timesRead.get(problem) ?? 0;
      if (times >= wordings) continue;
      this.#timesRead.set(problem, times + 1);
      const listener = this.listenerFor(variant);
      const job = { style: this.set.style, number: 1, withAnswers: true, fileName: "", listener };
      unlessFaulty(() => listener.composed(composeProblem(variant, job)));
    }
  }

  /** For a sheet that is composed anyway, and then goes to `readSheet`. */
  readonly listenerFor = ({ problem, draw }: Variant): WordingListener =>
    new WordingListener((doubt) => this.#findings.get(problem)?.warn("text", doubt, draw));

  readSheet(variants: readonly Variant[], { problems }: Sheet): void {
    for (const [index, variant] of variants.entries())
      this.listenerFor(variant).composed(problems[index] as SheetProblem);
  }

  warnings(): string[] {
    const found = [...this.#findings.values()].flatMap(({ all }) => all.map(({ message }) => message));
    return [...instructionWarnings(this.set), ...found];
  }
}

/** The warnings about one student's problems. It calls the author's functions. */
export function warningsAbout(set: LoadedSet, variants: readonly Variant[]): string[] {
  const handedOut = new HandedOut(set);
  handedOut.read(variants, 1);
  return handedOut.warnings();
}
