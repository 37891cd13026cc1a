import { dirname, join } from "node:path";
import { isProblem, type Problem } from "../dsl/problem.js";
import { isProblemSet, type PickGroup, type SetDefinition } from "../dsl/problem-set.js";
import { InputError, showPlace } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";
import { type Course, shownPath } from "./course.js";
import { leftOutWarnings, namedProblems } from "./exported.js";
import { inDrawOrder, type LoadedProblem, type LoadedSet, placeOf } from "./loaded.js";
import { withMacros } from "./macros.js";
import { findSet, type SourceFile, sourceFilesIn } from "./problem-files.js";
import { type Exports, runFiles, type Surroundings } from "./run-files.js";
import type { SourcePlaces } from "./source-places.js";
import { styleOf } from "./style.js";

/** The first line on which a file calls `maker`, or 0. */
function lineCalling(file: string, maker: string, places: SourcePlaces): number {
  return places.linesFrom({ file }).findIndex((text) => text.includes(`${maker}(`)) + 1;
}

function missingExport(file: string, maker: string, places: SourcePlaces): InputError {
  const line = lineCalling(file, maker, places);
  const helper =
    maker === "problem"
      ? ' For several problems, write "export const pool = problem({ ... })" for each. If it is a helper, start its name with _.'
      : "";
  return new InputError(`This file must say "export default ${maker}({ ... })", and does not.${helper}`, {
    file,
    line: line || 1,
  });
}

function checkIds(problems: readonly LoadedProblem[]): void {
  const seen = new Map<string, LoadedProblem>();
  for (const problem of problems) {
    // Ids become column and file names, where case does not always count.
    const twin = seen.get(problem.id.toLowerCase());
    if (twin) {
      throw new InputError(
        `This problem and ${showPlace(placeOf(twin))} both have the id "${problem.id}" ` +
          "(its export's name, or its file's name less the order number). Rename one.",
        placeOf(problem),
      );
    }
    seen.set(problem.id.toLowerCase(), problem);
  }
}

function checkGroups(groups: readonly PickGroup[], ids: readonly string[], file: string): void {
  const named = groups.flatMap(({ from }) => from);
  named.forEach((id, index) => {
    if (!ids.includes(id)) {
      throw new InputError(
        `\`pick\` names "${id}", which is no problem of this set. ${suggestion(id, ids)}`,
        { file },
      );
    }
    if (named.indexOf(id) < index)
      throw new InputError(`\`pick\` names "${id}" twice. Keep it in one group.`, { file });
  });
}

/** Finds a set's files, runs them and checks that they make a set. */
export async function loadSet(
  course: Course,
  typedName: string,
  seed?: string,
  surroundings: Surroundings = globalThis,
): Promise<LoadedSet> {
  const { name, path, isFolder } = findSet(course.root, typedName);
  const own = isFolder ? sourceFilesIn(path) : [{ id: name, path }];
  const shared = sourceFilesIn(join(course.root, "problems")).filter(({ id }) => id === "index");
  const files = [...shared, ...own];
  const { exports, places, ...ran } = await runFiles(
    course,
    files.map((file) => file.path),
    surroundings,
  );

  const folder = isFolder ? path : dirname(path);
  let settings: SetDefinition = {};
  let settingsFile = shownPath(course, path);
  const problems: LoadedProblem[] = [];
  const add = (id: string, problem: Problem, file: string): void => {
    problems.push({ ...problem, id, file, folder, drawOrder: inDrawOrder(problem.params), places });
  };
  const read = (source: SourceFile, exported: Exports): void => {
    const made = exported.default;
    const file = shownPath(course, source.path);
    const holdsSettings = source.id === "index" || !isFolder;
    if (isProblemSet(made) && holdsSettings) {
      settings = { ...settings, ...made.definition, words: { ...settings.words, ...made.definition.words } };
      if (own.includes(source)) settingsFile = file;
    } else if (isProblem(made) && own.includes(source)) add(source.id, made, file);
    else if (made === undefined && own.includes(source) && namedProblems(exported).length > 0) {
      for (const [id, problem] of namedProblems(exported)) add(id, problem, file);
    } else
      throw missingExport(
        file,
        source.id === "index" || (!isFolder && lineCalling(file, "defineProblemSet", places) > 0)
          ? "defineProblemSet"
          : "problem",
        places,
      );
  };
  files.forEach((source, index) => {
    read(source, exports[index] ?? {});
  });

  // An index may list a problem that is also a file of the folder: it is one problem, in the list's order.
  const inFiles = problems.splice(0);
  for (const [id, problem] of Object.entries(settings.problems ?? {})) {
    add(id, problem, inFiles.find(({ origin }) => origin === problem.origin)?.file ?? settingsFile);
  }
  problems.push(...inFiles.filter((inFile) => !problems.some(({ origin }) => origin === inFile.origin)));

  const leftOut = own.flatMap((source) =>
    leftOutWarnings(shownPath(course, source.path), exports[files.indexOf(source)] ?? {}, problems, places),
  );
  if (problems.length === 0) {
    if (leftOut.length > 0) throw new InputError(`${leftOut.join("\n")}\nAs it is, the set has no problems.`);
    throw new InputError(`This set has no problems. Add one with "problems new ${name} first".`, {
      file: settingsFile,
    });
  }
  const { pick = [], shuffle = false, instructions = "" } = settings;
  checkIds(problems);
  checkGroups(
    pick,
    problems.map(({ id }) => id),
    settingsFile,
  );
  return withMacros(course, {
    ...ran,
    warnings: [...ran.warnings, ...leftOut],
    name,
    file: settingsFile,
    folder,
    seed: seed ?? String(settings.seed ?? ""),
    problems: problems.map((problem) => ({ ...problem, space: problem.space ?? settings.space })),
    pick,
    shuffle,
    instructions,
    style: styleOf(name, settings),
  });
}
