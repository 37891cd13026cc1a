import type { Answer } from "../answers/answer.js";
import { InputError } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";
import { blanksIn } from "../wording/blank.js";
import { blaming, call } from "./calling.js";
import { named } from "./results.js";
import type { Variant } from "./variant.js";
import { markedKeyOf } from "./variant-keys.js";

/** One thing that a problem asks for. */
export interface AskedPart {
  readonly name: string;
  /** As printed: `a`, `b`, ...; empty for a problem's only answer. */
  readonly letter: string;
  readonly answer: Answer;
  /** What `parts` gave for it. */
  readonly question: unknown;
}

/** Refuses a name that is none of the variant's answers. */
export function checkAnswerNames(names: readonly string[], { answers }: Variant): void {
  for (const name of names) {
    if (Object.hasOwn(answers, name)) continue;
    throw new InputError(
      `"${name}" is no answer of \`solve\`. ${suggestion(name, Object.keys(answers))}`.trim(),
    );
  }
}

function letterOf(place: number): string {
  return String.fromCharCode(97 + (place % 26)).repeat(1 + Math.floor(place / 26));
}

/**
 * A variant's answers as its sheet asks for them: the blanks in its text, those that `parts` names, and
 * then the rest. A caller that has what `text` gave passes it on.
 */
export function partsOf(variant: Variant, wording?: unknown): AskedPart[] {
  const { problem, draw, values, answers } = variant;
  const { parts, text } = problem.steps;
  const questions = blaming(problem, "parts", draw, () => {
    const given = parts ? named(call(problem, "parts", parts, values, draw), "area: md`Find the area.`") : {};
    checkAnswerNames(Object.keys(given), variant);
    return given;
  });
  const all = Object.keys(answers);
  const asked =
    all.length < 2
      ? []
      : [
          ...blanksIn(wording ?? (text && call(problem, "text", text, values, draw))),
          ...Object.entries(questions).flatMap(([name, question]) => [name, ...blanksIn(question)]),
        ];
  const names = [...new Set([...asked.filter((name) => all.includes(name)), ...all])];
  return names.map((name, place) => ({
    name,
    letter: names.length > 1 ? letterOf(place) : "",
    answer: markedKeyOf(variant, name),
    question: Object.hasOwn(questions, name) ? questions[name] : undefined,
  }));
}
