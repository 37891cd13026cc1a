import { showPlace } from "../support/errors.js";
import type { SourcePlaces } from "./source-places.js";

/** Warnings for each `^` in code. It flips bits, so as a power it gives a wrong key with no error. */
export async function caretWarnings(script: string, places: SourcePlaces): Promise<string[]> {
  // The bundler writes spaces around the operator, which TeX seldom has; most runs need no parser.
  if (!script.includes(" ^ ")) return [];
  const { tokenizer, tokTypes } = await import("acorn");
  const warnings = new Set<string>();
  for (const { type, loc } of tokenizer(script, { ecmaVersion: "latest", locations: true })) {
    const place =
      type === tokTypes.bitwiseXOR && loc ? places.at(loc.start.line, loc.start.column) : undefined;
    if (place && !/\/\/.*xor/i.test(places.linesFrom(place)[0] ?? "")) {
      warnings.add(
        `${showPlace(place)}: In code, ^ is not a power: 3 ^ 2 is 1. Write 3 ** 2. ` +
          'If you do mean exclusive or, end the line with "// xor".',
      );
    }
  }
  return [...warnings];
}
