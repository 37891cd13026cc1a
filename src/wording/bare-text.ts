import { amountIn } from "./amount.js";
import { storedTex } from "./fill-tex.js";
import { bareNumber, refuseValue } from "./showable.js";
import { isShownAnswer, isSnippet, type Showable } from "./snippets.js";

/**
 * A value as one line of source-like text, the same in every locale. Tables hold it, the record
 * keeps it, and options are compared by it. Units are left out unless `withUnits`.
 */
export function bareText(value: Showable, withUnits = true): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") return bareNumber(value);
  if (typeof value === "boolean") return String(value);
  if (Array.isArray(value)) {
    return value
      .map((item) => (Array.isArray(item) ? `[${bareText(item, withUnits)}]` : bareText(item, withUnits)))
      .join("; ");
  }
  if (!isSnippet(value)) return refuseValue(value);
  if (isShownAnswer(value)) return amountIn(value) ? bareText(value.printed, withUnits) : value.shown;
  switch (value.kind) {
    case "amount": {
      if (!Number.isFinite(value.value)) return refuseValue(value.value);
      const unit = value.currency ?? value.unit;
      return withUnits && unit !== undefined ? `${value.shown} ${bareText(unit)}` : value.shown;
    }
    case "tex":
      return storedTex(value);
    case "md":
    case "latex":
      return value.strings
        .reduce((text, after, index) => text + bareText(value.values[index - 1] as Showable) + after)
        .replace(/\s+/g, " ")
        .trim();
    case "blank":
      return "_____";
    case "table":
      return bareText(value.rows);
    case "code":
      return value.text;
    case "figure":
      return `${value.figure.alt} (${checksum(JSON.stringify(value.figure.source, (key, each) => (key === "refined" ? undefined : each)))})`;
  }
}

/** Tells figures apart without keeping them. */
function checksum(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  return (sum >>> 0).toString(36);
}
