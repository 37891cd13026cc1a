// Ties each blank in a problem's wording to its answer.
import type { Blank } from "../document/content.js";
import { InputError } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";
import type { AskedPart } from "../variants/parts.js";
import { keyInlines } from "./parts.js";
import type { Setting } from "./values.js";

/** Makes blanks, filled in if `isShown`, and enters their answers in `placed`. */
export function blanksFor(
  asked: readonly AskedPart[],
  setting: Setting,
  isShown: boolean,
  placed?: Set<string>,
): (name: string) => Blank {
  return (name) => {
    const part = asked.find((each) => each.name === name);
    if (!part) {
      const remedy =
        suggestion(
          name,
          asked.map((each) => each.name),
        ) || "Give it one.";
      throw new InputError(`blank("${name}") names no answer of \`solve\`. ${remedy}`);
    }
    const { grid, lines } = part.answer.space(setting.style);
    if (grid || lines)
      throw new InputError(
        `"${name}" needs more room than a blank has. Remove blank("${name}"); it gets its own below.`,
      );
    if (placed?.has(name))
      throw new InputError(`"${name}" has two blanks. Remove one, or give each an answer of its own.`);
    placed?.add(name);
    return {
      type: "blank",
      answer: name,
      letter: part.letter,
      ...(isShown && { filled: keyInlines(part.answer, setting) }),
    };
  };
}
