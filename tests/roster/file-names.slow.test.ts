import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileNames, safeFileName } from "../../src/support/file-names.js";
import { pdflatex, pdfText, scratchFolder, testWith } from "../support/tools.js";

const ORDINARY = [
  "0012345",
  "jmuster",
  "a.b@example.edu",
  "a_b+c@example.edu",
  "copy-001",
  "S1001",
  "A00123456",
];
const AWKWARD = [
  "../x",
  "..",
  "",
  "CON",
  "con.txt",
  "Lpt1",
  "x.",
  "x ",
  ".x",
  "-x",
  "é",
  "e\u0301",
  "a/b",
  "a\\b",
  "a%#b",
  "李",
  "王",
  "\ud800",
  "\ud801",
  "x".repeat(300),
  "x".repeat(301),
];

test("ordinary ids stay as they are", () => {
  expect(fileNames(ORDINARY)).toEqual(ORDINARY);
});

test("a hashed name never changes", () => {
  // printf 'Zoë Lee' | iconv -t UTF-16LE | sha256sum
  expect(safeFileName("Zoë Lee")).toBe("Zoe-Lee--251f00f2c746");
});

test("only ids that would meet get a hash", () => {
  expect(fileNames(["a", "A", "B"])).toEqual(["a", expect.stringMatching(/^A--[0-9a-f]{12}$/), "B"]);
});

test("any ids get safe, distinct names in any order, even ids that spell another's name", () => {
  const id = fc.oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ unit: "binary" }),
    fc.stringMatching(/^[aAbB.-]{1,3}$/),
  );
  const property = fc.property(fc.array(id, { maxLength: 40, size: "max" }), (some) => {
    const ids = [...new Set([...some, ...fileNames(some)])];
    const names = fileNames(ids);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length);
    expect(fileNames(ids.toReversed()).toReversed()).toEqual(names);
    for (const name of names) {
      expect(name).toMatch(/^[a-z0-9][\w.@+-]{0,79}$/i);
      expect(name).not.toMatch(/\.$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

testWith("pdflatex", "pdftotext")("LaTeX can include a file of any such name", () => {
  const folder = scratchFolder();
  const compile = (name, body) => {
    writeFileSync(
      join(folder, name),
      `\\documentclass{article}\\usepackage{graphicx}\\begin{document}${body}\\end{document}`,
    );
    return pdflatex(join(folder, name));
  };
  const figure = compile("figure.tex", "FIGURE");
  const names = fileNames([...ORDINARY, ...AWKWARD]);
  for (const name of names) copyFileSync(figure, join(folder, `${name}.pdf`));
  const pages = names.map((name) => `\\includegraphics[width=8cm]{${name}.pdf}\\newpage\n`);
  expect(pdfText(compile("all.tex", pages.join(""))).match(/FIGURE/g)).toHaveLength(names.length);
});
