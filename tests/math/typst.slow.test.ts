import { expect, test } from "vitest";
import { mathToTypst } from "../../src/math/write/typst/typst.js";
import { testWith } from "../support/tools.js";
import { pageInks, pageTexts, typstPages } from "./typesetting.js";

const r = String.raw;
const withPoppler = testWith("pdftotext", "pdftoppm");
const inline = (tex) => mathToTypst(tex, false);
const printed = (pages, width?) =>
  pageTexts(typstPages(pages, width)).map((text) => text.normalize("NFKC").trim());

withPoppler("words stay words, whatever they mean to Typst", () => {
  const [text] = printed([inline(r`\text{"a" \#b \$ \textbackslash{}n /* c */ // d *e* <f> @g ]}`)]);
  expect(text).toBe(r`"a" #b $ \n /* c */ // d *e* <f> @g ]`);
});

withPoppler("an equation can stand anywhere in markup", () => {
  const [open, tagged] = [inline("[0, 1)"), mathToTypst(r`x] \tag{1}`, true)];
  const [text] = printed([`#box[${open}]*${open}*#table([${tagged}])${inline("")}${mathToTypst("y", true)}`]);
  expect(text.replace(/\s/g, "")).toBe("[0,1)[0,1)x](1)y");
});

withPoppler("long inline formulas break across lines, and a quantity does not", () => {
  const long = [
    "a + b + c + d + e + f + g + h = i",
    r`\ce{CH4 + 2O2 -> CO2 + 2H2O}`,
    r`\qty{1.2345e-7}{\kilo\gram\metre\per\mole}`,
  ];
  const heights = pageInks(typstPages(long.map(inline), 100)).map(
    (dots) => Math.max(...dots.map(([, y]) => y)) / 2,
  );
  expect(heights.map((points) => points > 15)).toEqual([true, true, false]);
});

withPoppler("a decimal comma gains no space", () => {
  const widths = pageInks(typstPages(["1{,}5", "1.5", "1,5"].map(inline))).map((dots) =>
    Math.max(...dots.map(([x]) => x)),
  );
  expect(widths[0]).toBe(widths[1]);
  expect(widths[2]).toBeGreaterThan(widths[1]);
});

withPoppler("formulas that differ only in digits each keep their own", () => {
  const formulas = [
    "12 + x^34",
    "56 + x^78",
    r`\text{1a}2`,
    r`\text{3a}4`,
    r`\ce{H2}1`,
    r`\ce{H3}1`,
    "12 + x^35",
  ];
  const texts = printed(formulas.map(inline)).map((text) => text.replace(/\s/g, ""));
  expect(texts).toEqual(["12+x34", "56+x78", "1a2", "3a4", "H21", "H31", "12+x35"]);
});

test("a digit in a length is not taken from another formula", () => {
  expect([r`1\hspace{2em}`, r`1\hspace{3em}`].map(inline)).toEqual(["$1#h(2em)$", "$1#h(3em)$"]);
});
