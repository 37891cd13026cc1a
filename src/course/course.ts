import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../support/errors.js";
import { listed, nearest } from "../support/phrases.js";
import { entriesOf } from "./problem-files.js";

/** A folder with `problems/` in it, and the folder that the user works from. */
export interface Course {
  readonly root: string;
  readonly cwd: string;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The course that `from` is in or below. */
export function findCourse(from: string = process.cwd()): Course {
  const cwd = resolve(from);
  for (let root = cwd; ; root = dirname(root)) {
    if (isFolder(join(root, "problems"))) return { root, cwd };
    if (dirname(root) === root) break;
  }
  const below = entriesOf(cwd).find(({ name }) => isFolder(join(cwd, name, "problems")));
  const remedy = below
    ? `There is one in ${below.name}: run "cd ${below.name}" first.`
    : 'Change to your course\'s folder, or start a course here with "problems init".';
  throw new InputError(`${cwd} is not in a course: no folder "problems" is here or above. ${remedy}`);
}

/** Whether `path` is `folder` or lies below it. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path as messages give it: from the user's folder if it lies in the course, or else in full. */
export function shownPath({ root, cwd }: Course, path: string): string {
  return isInside(path, root) ? relative(cwd, path) || "." : path;
}

/** A file that the user named: in their folder, or else in this folder of the course. */
export function findFile(course: Course, name: string, folder: "rosters" | "templates"): string {
  const places = [course.cwd, join(course.root, folder), course.root];
  const found = places.map((place) => resolve(place, name)).find((path) => existsSync(path));
  if (found !== undefined) return found;
  const filesIn = (place: string): string[] =>
    entriesOf(dirname(resolve(place, name)))
      .filter((entry) => !entry.isFolder)
      .map((entry) => join(dirname(name), entry.name));
  const near = nearest(name, places.flatMap(filesIn));
  const usual = filesIn(join(course.root, folder));
  const remedy =
    near === undefined
      ? `Check the name${usual.length > 0 ? `; ${folder}/ holds ${listed(usual)}` : ""}.`
      : `Did you mean "${near}"?`;
  throw new InputError(`There is no file "${name}" here or in ${folder}/. ${remedy}`);
}
