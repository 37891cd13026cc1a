import type { SheetProblem } from "../../document/sheet.js";
import { doubtfulCharacters } from "./fonts.js";

/** Keys under which a composed problem holds what is never printed. */
const UNPRINTED = ["id", "file", "name", "path", "url", "alt"];

/**
 * The warnings that `generate` would give of characters in these problems that no font has.
 * The PDF engine starts only if there is one beyond the Latin letters.
 */
export async function missingFontWarnings(problems: readonly SheetProblem[]): Promise<string[]> {
  const doubtful = doubtfulCharacters(
    JSON.stringify(problems, (key, value) => (UNPRINTED.includes(key) ? undefined : value)),
  );
  if (doubtful.length === 0) return [];
  const engine = new (await import("./engine.js")).Engine();
  const warnings: string[] = [];
  await engine.tryCharacters(doubtful).finally(() => engine.stop());
  engine.reportFonts({ warn: (warning) => warnings.push(warning) });
  return warnings;
}
