// Our output against pdflatex's for each formula as typed, with the real siunitx and mhchem.
import { expect, test } from "vitest";
import { latexMathPreamble, mathToLatex } from "../../src/math/write/latex.js";
import { mathToTypst } from "../../src/math/write/typst/typst.js";
import { testWith } from "../support/tools.js";
import {
  CORPUS,
  INLINE_CORPUS,
  latexPages,
  pageInks,
  pageTexts,
  REAL_PACKAGES,
  typstPages,
} from "./typesetting.js";

const withTools = testWith("pdflatex", "pdftotext", "pdftoppm");
const r = String.raw;

/** Signs that TeX's fonts name differently or build from others. */
const IN_TEX = Object.fromEntries(
  r`Δ:∆ i:ı j:ȷ ⋅:· ∘:◦ °:◦ ⋯:··· ⋮:... ⋱:... ⟹:=⇒ ⟺:⇐⇒ ≅:∼= ⟂:⊥ ∖:\ ⇌:⇀↽ ⇄:→← ↔:←→`
    .split(" ")
    .map((pair) => pair.split(":")),
);
/** Signs that TeX uses as parts of shafts, bonds and strokes, in the formulas that have those. */
const PARTS = [
  [/\\xright|\\xleft|\\ce\{.*(->|<=>|#)/, /[−]/g],
  [/\\xRight|\\ce\{.*#/, /[=≡]/g],
  [/\\overright/, /[−→←]/g],
  [/\\mapsto|\\hook/, /→/g],
  [/\\dddot|\\grave|\\notin/, /[.`/]/g],
  [/\\underbrace/, /[⏟⏞]/g],
  [/\\vdots|\\\\\[6pt/, /[()[\]]/g],
  [/\\cancel/, /[◁AZ]/g],
];

/** A page's letters, digits and operators, sorted. Bars, braces and accents come in pieces; the ink shows those. */
function glyphs(text, tex) {
  const plain = text.normalize("NFKD").replace(/[\s\p{M}\p{C}\p{Lm}{}|∣∥‖⟨⟩⎛-⎭]/gu, "");
  let signs = [...plain].map((sign) => IN_TEX[sign] ?? sign).join("");
  for (const [formula, parts] of PARTS) if (formula.test(tex)) signs = signs.replace(parts, "");
  return [...signs].sort().join("");
}

function glyphsOf(pdf, formulas) {
  const texts = pageTexts(pdf);
  expect(texts).toHaveLength(formulas.length);
  return formulas.map((tex, at) => `${tex} shows ${glyphs(texts[at], tex)}`);
}

/** How many dots of one picture have none of the other within 3 pt across and 1.5 pt up or down. */
function strayDots(one, other) {
  const [from, to] = [one, other].map((dots) =>
    [0, 1].map((axis) => Math.max(...dots.map((dot) => dot[axis])) + 1),
  );
  const near = new Set();
  for (const [x, y] of other) {
    for (let across = -6; across <= 6; across++)
      for (let up = -3; up <= 3; up++) near.add((x + across) * 1000 + y + up);
  }
  return one.filter(
    ([x, y]) => !near.has(Math.round((x * to[0]) / from[0]) * 1000 + Math.round((y * to[1]) / from[1])),
  ).length;
}

const looksAlike = (one, other) => strayDots(one, other) + strayDots(other, one) <= 12;

function unlike(formulas, expected, actual) {
  return formulas.filter((_, at) => !looksAlike(expected[at], actual[at]));
}

/** Formulas whose pictures differ in a bracket's height, a gap or a margin alone (model-checked by eye). */
const SET_OTHERWISE = [
  r`\displaystyle\sum`,
  r`\sqrt[n+1]`,
  r`\boxed{x = 42}`,
  r`\ddots`,
  "smallmatrix",
  r`\overleftrightarrow`,
  r`\left\langle`,
  r`\ce{1/2`,
  r`\xrightleftharpoons`,
  r`\frac{an^2}`,
  r`\overline{X}^2`,
  r`\text{given}`,
  r`\tag{ii}`,
  "multline",
];

const asTyped = (tex) =>
  /^\\begin\{(align|gather|alignat|equation|multline)\*/.test(tex) ? tex : `\\[${tex}\\]`;
let reference: { glyphs: string[]; inks: number[][][] } | undefined;

function pdflatexOfCorpus() {
  if (!reference) {
    const pdf = latexPages(CORPUS.map(asTyped), REAL_PACKAGES);
    reference = { glyphs: glyphsOf(pdf, CORPUS), inks: pageInks(pdf) };
  }
  return reference;
}

test("the corpus holds over 200 different formulas", () => {
  expect(new Set(CORPUS).size).toBeGreaterThan(200);
});

withTools("Typst prints the signs that pdflatex prints, in the same places", () => {
  const pdf = typstPages(CORPUS.map((tex) => mathToTypst(tex, true)));
  expect(glyphsOf(pdf, CORPUS)).toEqual(pdflatexOfCorpus().glyphs);
  const differing = unlike(CORPUS, pdflatexOfCorpus().inks, pageInks(pdf));
  expect(differing.filter((tex) => !SET_OTHERWISE.some((part) => tex.includes(part)))).toEqual([]);
});

withTools("inline formulas lose no sign either", () => {
  const pdf = typstPages(INLINE_CORPUS.map((tex) => mathToTypst(tex, false)));
  expect(glyphsOf(pdf, INLINE_CORPUS)).toEqual(pdflatexOfCorpus().glyphs.slice(0, INLINE_CORPUS.length));
});

withTools("our LaTeX prints the same without siunitx, given only our preamble", () => {
  const pages = CORPUS.map((tex) => mathToLatex(tex, true));
  const pdf = latexPages(pages, latexMathPreamble(pages.join("")));
  expect(glyphsOf(pdf, CORPUS)).toEqual(pdflatexOfCorpus().glyphs);
  const differing = unlike(CORPUS, pdflatexOfCorpus().inks, pageInks(pdf));
  expect(differing.filter((tex) => !tex.includes("multline"))).toEqual([]);
});

withTools("the comparison notices a changed formula", () => {
  const changedSigns = [
    ["x - 3", "x + 3"],
    ["12.5", "125"],
    ["(a+b)c", "a+bc"],
    [r`a \le b`, "a < b"],
    [r`\qty{3}{\km}`, r`\qty{3}{\m}`],
  ];
  const movedSigns = [
    ["a + x^2", "a + x_2"],
    [r`\frac{1}{x+y}`, r`\frac{x+y}{1}`],
    [r`\sqrt{x+y}`, r`\sqrt{x}+y`],
  ];
  const [typed, changed] = [0, 1].map((side) => [...changedSigns, ...movedSigns].map((pair) => pair[side]));
  const theirs = latexPages(typed.map(asTyped), REAL_PACKAGES);
  const ours = typstPages(changed.map((tex) => mathToTypst(tex, true)));
  const [expected, actual] = [glyphsOf(theirs, typed), glyphsOf(ours, typed)];
  expect(typed.filter((_, at) => expected[at] !== actual[at])).toEqual(changedSigns.map(([tex]) => tex));
  expect(unlike(typed, pageInks(theirs), pageInks(ours))).toEqual(
    expect.arrayContaining(movedSigns.map(([tex]) => tex)),
  );
});
