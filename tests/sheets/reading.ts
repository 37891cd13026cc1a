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

/** Every word's box, in points from the top left of its page. Pages count from 1. */
export function wordsOf(pdf) {
  const pages = run("pdftotext", "-bbox", pdf, "-").split("<page ");
  return pages.flatMap((text, page) =>
    [...text.matchAll(/xMin="(.*?)" yMin=".*?" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
      ([, left, right, bottom, word]) => ({ left: +left, right: +right, bottom: +bottom, word, page }),
    ),
  );
}

/** The points in a centimetre. */
export const CM = 72 / 2.54;

/** The level lines of 1.5 cm or more in a picture of the page, from the top, in points. */
export function rulesOn(pdf, page) {
  const args = ["-r", "144", "-gray", "-hide-annotations", "-f", `${page}`, "-l", `${page}`, pdf];
  const picture = execFileSync("pdftoppm", args, { maxBuffer: 1e8, stdio: "pipe" });
  const [head, width] = /^P5\s(\d+) \d+\s255\s/.exec(picture.toString("latin1", 0, 30));
  const inked = Buffer.from(picture.subarray(head.length).map((grey) => (grey < 230 ? 35 : 32))).toString();
  const rules = [];
  for (const { 0: stretch, index } of inked.matchAll(/#{85,}/g)) {
    const [y, left] = [Math.floor(index / width) / 2, (index % width) / 2];
    if (!rules.some((rule) => y - rule.y < 2 && Math.abs(rule.left - left) < 2))
      rules.push({ y, left, right: left + stretch.length / 2 });
  }
  return rules;
}
