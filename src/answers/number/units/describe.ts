import { listed } from "../../../support/phrases.js";
import { bareText } from "../../../wording/bare-text.js";
import type { Tex } from "../../../wording/snippets.js";
import { keySensesOf, readUnit } from "./senses.js";

const MOST_SENSES_SHOWN = 2;

/** How a key's unit is read, as in `ms^-1 as metre per second`, and a warning if it is not wholly known. */
export function describeUnit(unit: string | Tex): { reading: string; warning?: string } {
  const written = bareText(unit);
  const senses = keySensesOf(written);
  const plainest = senses.filter(({ spelling }) => spelling === senses[0]?.spelling);
  const names = [...new Set(plainest.map(({ name }) => name))].slice(0, MOST_SENSES_SHOWN);
  const reading = `${written} as ${names.join(" or ") || "plain text"}`;
  const unknown = readUnit(written).unknown.map((word) => `"${word}"`);
  if (senses.length > 0 && unknown.length === 0) return { reading };
  const what = unknown.length > 0 && unknown[0] !== `"${written}"` ? ` for its ${listed(unknown)}` : "";
  return {
    reading,
    warning:
      `The unit "${written}" is not known${what}, so an answer in another unit goes to review. ` +
      'If it is a unit of measure, write it in the usual symbols, such as "m/s^2".',
  };
}
