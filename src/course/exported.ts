// The problems that a file exports by name.
import { isProblem, type Problem } from "../dsl/problem.js";
import { showPlace } from "../support/errors.js";
import type { Exports } from "./run-files.js";
import type { SourcePlaces } from "./source-places.js";

/** In the order written. */
export function namedProblems(exports: Exports): [id: string, problem: Problem][] {
  return Object.entries(exports)
    .flatMap(([name, value]): [string, Problem][] =>
      name !== "default" && isProblem(value) ? [[name.normalize("NFC"), value]] : [],
    )
    .sort(([, a], [, b]) => a.serial - b.serial);
}

/** Warnings for the problems that have a name and lack their `export`, so that nothing uses them. */
function unexportedWarnings(file: string, places: SourcePlaces): string[] {
  const lines = places.linesFrom({ file });
  const code = lines.join("\n").replace(/\/\*.*?\*\//gs, (comment) => comment.replace(/[^\n]/g, ""));
  return code.split("\n").flatMap((text, at) => {
    const id = /^const ([a-zA-Z]\w*) = problem\(/.exec(text)?.[1];
    if (id === undefined) return [];
    // Its name may also be an answer's or a word of its text; only a use outside the problem counts.
    const outside = code.replace(
      new RegExp(`^const ${id} = problem\\((?:.*\\);?\\s*$|[^]*?^\\}\\))`, "m"),
      "",
    );
    if (new RegExp(`\\b${id}\\b`).test(outside)) return [];
    return `${showPlace({ file, line: at + 1 })}: "${id}" is left out, because it is not exported. To hand it out, write "export const ${id}". To keep it back, call it _${id}.`;
  });
}

/** Warnings for those, and for the problems that a file exports beside its default, unless they came into the set in another way. */
export function leftOutWarnings(
  file: string,
  exports: Exports,
  inSet: readonly Problem[],
  places: SourcePlaces,
): string[] {
  const besideDefault = namedProblems(exports)
    .filter(([, problem]) => !inSet.some(({ origin }) => origin === problem.origin))
    .map(([id, { origin }]) => {
      const remedy = isProblem(exports.default)
        ? 'To hand out both, replace "export default" with "export const" and the default problem\'s id.'
        : `To hand it out, add it to defineProblemSet: problems: { ${id} }.`;
      return `${showPlace(places.of(origin) ?? { file })}: "${id}" is left out, because this file has a default export. ${remedy}`;
    });
  return [...besideDefault, ...unexportedWarnings(file, places)];
}
