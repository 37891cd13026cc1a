// A string in a formula is text, unless it can only be a variable, a sign or a number.
import type { Slot } from "./tex-slots.js";

const SIGNS: Readonly<Record<string, string>> = {
  "<=": "\\le ",
  ">=": "\\ge ",
  "!=": "\\ne ",
  "*": "\\cdot ",
};

const UNIT_LETTER = /^[mgshlLNJWVAKCFTHMΩ]$/;

/** The TeX of a drawn `"x"`, `"<"` or `"-3.50"`. */
export function mathIn(text: string, slot: Slot): string | undefined {
  if (/^(?:[<>!]=|[-+*/<>=≤≥≠≈±×÷·−∈∉⊂⊆∪∩])$/.test(text)) {
    // Braces would take away the space around it.
    const sign = SIGNS[text] ?? text;
    return slot.isArgument ? `{${sign}}` : sign;
  }
  if (slot.isWhereUnitsStand && UNIT_LETTER.test(text)) return undefined;
  if (!/^(?:[a-zA-Zα-ωΓΔΘΛΞΠΣΦΨΩ]|-?\d+(?:\.\d+)?)$/.test(text)) return undefined;
  return slot.afterCommand || text.startsWith("-") ? `{${text}}` : text;
}
