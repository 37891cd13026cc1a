import { isRecord } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { call } from "../../variants/calling.js";
import type { Variant } from "../../variants/variant.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";

/** All that a student read of a problem, as the author wrote it. Nothing is typeset for this. */
export function questionText({ problem, draw, values, answers }: Variant): string {
  try {
    const [text, parts] = (["text", "parts"] as const).map((key) => {
      const step = problem.steps[key];
      return step && call(problem, key, step, values, draw);
    });
    const labels = Object.entries(answers).map(
      ([name, { label }]) => label ?? name.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|_/g, " "),
    );
    const pieces = [problem.title, text, ...(isRecord(parts) ? Object.values(parts) : []), ...labels];
    return pieces.map((piece) => bareText((piece ?? "") as Showable)).join("\n");
  } catch (thrown) {
    // Marks do not wait for wording to be mended; fewer words are known, and more goes to review.
    if (thrown instanceof InputError) return "";
    throw thrown;
  }
}
