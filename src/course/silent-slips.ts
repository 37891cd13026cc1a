// Mathematics that is valid JavaScript with another meaning, and so gives a wrong key with no error.
import { showPlace } from "../support/errors.js";
import type { SourcePlaces } from "./source-places.js";

const CARET =
  'In code, ^ is not a power: 3 ^ 2 is 1. Write 3 ** 2. If you do mean exclusive or, end the line with "// xor".';
const CHAIN = "In code, 1 < x < 5 is not a range, and is true for every x. Write 1 < x && x < 5.";

/** Warnings for each such place in the bundled `script`. */
export async function silentSlips(script: string, places: SourcePlaces): Promise<string[]> {
  // The bundler writes spaces around operators, which TeX seldom has; most runs need no parser.
  if (!/ \^ | [<>]=? [^\n&|$?,]+ [<>]=? /.test(script)) return [];
  const { tokenizer, tokTypes: types } = await import("acorn");
  const operands = [types.name, types.num, types.dot, types.plusMin, types.star, types.slash, types.starstar];
  const warnings = new Set<string>();
  let isComparing = false;
  for (const { type, loc } of tokenizer(script, { ecmaVersion: "latest", locations: true })) {
    const slip =
      type === types.bitwiseXOR ? CARET : type === types.relational && isComparing ? CHAIN : undefined;
    isComparing = type === types.relational || (isComparing && operands.includes(type));
    const place = slip && loc ? places.at(loc.start.line, loc.start.column) : undefined;
    if (place && !/\/\/.*xor/i.test(places.linesFrom(place)[0] ?? ""))
      warnings.add(`${showPlace(place)}: ${slip}`);
  }
  return [...warnings];
}
