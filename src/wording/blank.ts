import { need } from "../support/arguments.js";
import { type BlankFor, isKind, isProse, Made } from "./snippets.js";

class NamedBlank extends Made implements BlankFor {
  readonly kind = "blank";

  constructor(readonly answer: string) {
    super();
  }
}

/**
 * The place in a sentence or a table's cell where the answer of this name is written.
 * @example md`That leaves ${blank("net")} liters a second.`
 */
export function blank(answer: string): BlankFor {
  need(typeof answer === "string", "blank", 'the name of an answer in quotes, as in blank("net")', answer);
  return new NamedBlank(answer);
}

/** The answers that have a blank in this wording, in reading order. */
export function blanksIn(wording: unknown): string[] {
  if (typeof wording !== "object") return [];
  if (isKind(wording, "blank")) return [wording.answer];
  const inside = isProse(wording) ? wording.values : isKind(wording, "table") ? wording.rows : wording;
  return Array.isArray(inside) ? inside.flatMap(blanksIn) : [];
}
