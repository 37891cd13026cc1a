import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { TYPST_MATH_PREAMBLE } from "../../src/math/write/typst/typst.js";
import { pdflatex, scratchFolder } from "../support/tools.js";

const formulasIn = (text) => text.split(/\r?\n/).filter((line) => line && !line.startsWith("#"));
const corpus = readFileSync(new URL("corpus.txt", import.meta.url), "utf8");
export const CORPUS = formulasIn(corpus);
export const INLINE_CORPUS = formulasIn(corpus.split("# Only displayed")[0]);

/** The packages that an author would load for the corpus as typed. */
export const REAL_PACKAGES = String.raw`\usepackage{mathtools,amssymb,cancel,xcolor,mathrsfs,siunitx}
\usepackage[version=4]{mhchem}`;

let compiler: NodeCompiler | undefined;

/** A PDF with one piece of Typst markup on each page. */
export function typstPages(pages, width = 400) {
  compiler ??= NodeCompiler.create();
  const setup = `#set page(width: ${width}pt, height: 130pt, margin: 10pt)\n#set text(size: 10pt)`;
  const compiled = compiler.compile({
    mainFileContent: `${setup}${TYPST_MATH_PREAMBLE}${pages.join("\n#pagebreak()\n")}`,
  });
  if (!compiled.result) throw new Error(JSON.stringify(compiled.takeDiagnostics()?.shortDiagnostics));
  const file = join(scratchFolder(), "typst.pdf");
  writeFileSync(file, compiler.pdf(compiled.result));
  return file;
}

/** A PDF with one piece of LaTeX on each page. */
export function latexPages(pages, packages) {
  const file = join(scratchFolder(), "latex.tex");
  // glyphtounicode-cmr lets pdftotext read large operators and brackets.
  const setup = String.raw`\documentclass{article}\usepackage[paperwidth=400bp,paperheight=130bp,margin=10bp]{geometry}`;
  const body = pages.map((page) => `\\noindent ${page}`).join("\n\\newpage\n");
  writeFileSync(
    file,
    `${setup}\n${packages}\n\\input glyphtounicode-cmr\n\\pagestyle{empty}\\begin{document}\n${body}\n\\end{document}\n`,
  );
  return pdflatex(file);
}

/** The text of each page, in the order in which it was drawn. */
export function pageTexts(pdf) {
  return execFileSync("pdftotext", ["-raw", pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
}

/** The dark dots of each page at 2 to the point, counted from the top left corner of the ink. */
export function pageInks(pdf) {
  const images = execFileSync("pdftoppm", ["-gray", "-r", "144", pdf], { maxBuffer: 1e9 });
  const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(images.toString("latin1", 0, 30));
  const inks = [];
  for (let start = header.length; start < images.length; start += width * height + header.length) {
    const dots = [];
    for (let at = 0; at < width * height; at++) {
      if (images[start + at] < 200) dots.push([at % width, Math.floor(at / width)]);
    }
    const [left, top] = [0, 1].map((axis) => Math.min(...dots.map((dot) => dot[axis])));
    inks.push(dots.map(([x, y]) => [x - left, y - top]));
  }
  return inks;
}
