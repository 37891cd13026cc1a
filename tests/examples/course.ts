import { cpSync } from "node:fs";
import { join } from "node:path";
import { setsIn } from "../../src/course/problem-files.js";
import { makeCourse, ROOT } from "../support/course.js";

export const SETS = setsIn(ROOT).map(({ name }) => name);

/** A copy of the example course, in which nothing has been handed out. */
export function exampleCourse() {
  const course = makeCourse();
  for (const path of ["problems", "rosters/class.csv"])
    cpSync(join(ROOT, path), course.path(path), { recursive: true });
  return course;
}
