import { normalised } from "../../numbers/reading.js";

/** Text without its spacing, subscripts, closing full stop and typographic signs. */
export function spelling(text: string, matchCase: boolean): string {
  const plain = normalised(text)
    .replace(/_\{?(\d+)\}?/g, "$1")
    .replace(/(?<=.) ?[.。]$/, "")
    // Between digits a space says something: 1 1/2 is not 11/2.
    .replace(/(?<!\d) | (?!\d)/g, "");
  return matchCase ? plain : plain.toLowerCase();
}
