// `check`'s warnings about wording and keys, for the variants that `generate` and `preview` hand out.
import { composeProblem } from "../compose/sheet.js";
import { blocksOf } from "../compose/values.js";
import type { LoadedProblem, LoadedSet } from "../course/loaded.js";
import type { SheetProblem } from "../document/sheet.js";
import { InputError, showPlace } from "../support/errors.js";
import type { Variant } from "../variants/variant.js";
import { Findings } from "./findings.js";
import { WordingListener } from "./wording-slips.js";
import { stretchesOf } from "./wording-stretches.js";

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

  constructor(private readonly set: LoadedSet) {
    this.#findings = new Map(set.problems.map((problem) => [problem, new Findings(problem)]));
  }

  readKeys({ problem, answers, draw }: Variant): void {
    for (const name in answers)
      for (const warning of answers[name]?.warnings(name) ?? [])
        this.#findings.get(problem)?.warn("solve", warning, draw);
  }

  /** For wording that is composed anyway. What came of it goes to `readComposed`. */
  listenerFor({ problem, draw }: Variant): WordingListener {
    return new WordingListener((doubt) => this.#findings.get(problem)?.warn("text", doubt, draw));
  }

  readComposed(variant: Variant, composed: SheetProblem): void {
    const listener = this.listenerFor(variant);
    for (const [, blocks] of stretchesOf(composed)) listener.prose(blocks);
  }

  /** For wording that is not composed otherwise. It calls the author's functions. */
  readWording(variant: Variant): void {
    const job = { style: this.set.style, number: 1, withAnswers: true, fileName: "" };
    unlessFaulty(() =>
      this.readComposed(variant, composeProblem(variant, { ...job, listener: this.listenerFor(variant) })),
    );
  }

  warnings(): string[] {
    const found = [...this.#findings.values()].flatMap(({ all }) => all.map(({ message }) => message));
    return [...instructionWarnings(this.set), ...found];
  }
}

/** The warnings about one student's problems. It calls the author's functions. */
export function warningsAbout(set: LoadedSet, variants: readonly Variant[]): string[] {
  const handedOut = new HandedOut(set);
  for (const variant of variants) {
    handedOut.readKeys(variant);
    handedOut.readWording(variant);
  }
  return handedOut.warnings();
}
