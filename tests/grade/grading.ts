import Papa from "papaparse";
import { readCsv } from "../support/course.js";

export const REVIEW = "grading/s/review.csv";

/** Writes these files, and grades them and no others. */
export function gradeFiles(course, files, options = {}) {
  course.write(files);
  return course.grade(undefined, { responses: Object.keys(files), ...options });
}

/** Fills in the rows of review.csv that have these cells. */
export function rule(course, where, ruling) {
  const rows = readCsv(course.path(REVIEW)).map((row) =>
    Object.keys(where).every((header) => row[header] === where[header]) ? { ...row, ...ruling } : row,
  );
  course.write({ [REVIEW]: Papa.unparse(rows) });
}
