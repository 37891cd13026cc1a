// Reads finished files with programs that are not ours.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pdflatex, pdfText } from "../support/tools.js";

export const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 1e8 });
const squeezed = (words) => words.replace(/\s+/g, " ").trim();
export const pagesOf = (pdf) => pdfText(pdf).split("\f").slice(0, -1).map(squeezed);

/** The PDF of an output in either printed format. LaTeX runs twice where page totals matter. */
export function printed(folder, name, format, runs = 1) {
  const file = join(folder, `${name}.${format}`);
  if (format === "pdf") return file;
  if (runs > 1) pdflatex(file);
  return pdflatex(file);
}

/** Every word's box, in points. */
export function wordsOf(pdf) {
  const boxes = run("pdftotext", "-bbox", pdf, "-").matchAll(
    /xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g,
  );
  return [...boxes].map(([, left, right, bottom, word]) => ({
    left: +left,
    right: +right,
    bottom: +bottom,
    word,
  }));
}
