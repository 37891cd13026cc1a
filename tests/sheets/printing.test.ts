// What a set's sheets say, from its source to the words of the page. All formats share this layout.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { withMinus } from "../../src/document/inline.js";
import { WORDS } from "../../src/document/words.js";
import { generate, grade } from "../../src/index.js";
import { Figures } from "../../src/render/figures/figures.js";
import { onOneLine } from "../../src/render/layout/fractions.js";
import { withPictures } from "../../src/render/layout/pictures.js";
import { makeCourse, ROOT, rosterOf, setFile } from "../support/course.js";
import { figure, math, plot } from "./samples.js";

/** Gives the texts of what a selector finds in one of the first student's pages. */
async function pagesFor(problem, settings = "") {
  const course = makeCourse({
    "problems/s.ts": setFile(`${settings} problems: { p: problem({ ${problem} }) }`),
    "class.csv": rosterOf(1),
  });
  await generate({ cwd: course.root, set: "s", roster: "class.csv", formats: ["html"] });
  return (name, selector) =>
    [...parseHTML(course.read(`out/s/${name}.html`)).document.querySelectorAll(selector)].map(
      ({ textContent }) => textContent.replaceAll("\u00a0", "~").trim(),
    );
}

const ROUNDED = `text: "Divide.", solve: () => ({
  a: numeric(286 / 7, { decimals: 3 }), b: numeric(286 / 7, { sigfigs: 2 }), whole: 286,
})`;

test.each([
  ['locale: "en",', ["(3 decimals)", "(2 significant figures)"]],
  ['locale: "de",', ["(3 Nachkommastellen)", "(2 signifikante Stellen)"]],
  ['locale: "fr",', ["(3 décimales)", "(2 chiffres significatifs)"]],
  ['locale: "es",', ["(3 decimales)", "(2 cifras significativas)"]],
  ['words: { decimals: "# d.p." },', ["(3 d.p.)", "(2 significant figures)"]],
  ["precision: false,", []],
])("with %s the sheet's hints are %j", async (settings, hints) => {
  const find = await pagesFor(ROUNDED, settings);
  expect(find("sheets/1", ".hint")).toEqual(hints);
  expect(find("solutions/1", ".hint")).toEqual([]);
});

test("a currency stands on the same side of the line, the key and the solution, after any minus", async () => {
  const find = await pagesFor(`text: "Pay.", solve: () => ({
    big: money(8850000, "USD"), debt: money(-39, "USD"), fee: numeric(-3.5, { decimals: 2, unit: "£" }),
    francs: money(-12, "CHF"), angle: numeric(41, { unit: "°" }), mass: numeric(-2, { unit: "kg" }),
  }), solution: (all) => md\`\${all.big} \${all.debt} \${all.fee} \${all.francs} \${all.angle} \${all.mass}\``);
  const keys = ["$8,850,000.00", "−$39.00", "−£3.50", "−CHF~12.00", "41°", "−2~kg"];
  const afterLabel = (line) => line.replace(/^\w+: | \(.*/g, "");
  expect(find("solutions/1", ".answer > :first-child").map(afterLabel)).toEqual(keys);
  expect(find("solutions/1", ".solution p")).toEqual([keys.join(" ")]);
  expect(find("sheets/1", ".answer > :first-child").map(afterLabel)).toEqual([
    "$",
    "$",
    "£",
    "CHF~",
    "~°",
    "~kg",
  ]);
});

test("where the currency follows the number, it follows the line", async () => {
  const find = await pagesFor(
    'text: "Zahlen.", solve: () => ({ x: money(-1234.5, "EUR") })',
    'locale: "de",',
  );
  expect(find("solutions/1", ".answer")).toEqual(["Antwort: −1.234,50~€"]);
});

test("points that do not come out even are rounded, and add up to a whole", async () => {
  const sixths = [..."abcdef"].map((name) => `${name}: numeric(1, { points: 1 / 6 })`).join();
  const find = await pagesFor(`text: "Count.", solve: () => ({ ${sixths} })`);
  expect(find("sheets/1", ".points")).toEqual(["1 point", "1 point", ...Array(6).fill("0.17 points")]);
});

test.each([
  ["", 4, []],
  ["space: 0", 0, []],
  ["space: 5", 6, []],
  ["points: 3", 6, ["3 points"]],
])("a problem of only text with { %s } has %i lines", async (more, lines, points) => {
  const find = await pagesFor(`text: "Prove it.", ${more}`);
  expect(find("sheets/1", ".ruled > div")).toHaveLength(lines);
  expect(find("sheets/1", "h2 .points")).toEqual(points);
  expect(find("solutions/1", ".ruled")).toEqual([]);
});

test("a fraction is full size as an option and as an answer, and has a slash in a blank or a matrix", async () => {
  const find = await pagesFor(`text: () => md\`Half is \${blank("half")}.\`, solve: () => ({
    half: fraction(1, 2), third: fraction(1, 3), pick: multipleChoice({ correct: fraction(1, 4), wrong: [1] }),
    grid: matrix([[fraction(-1, 5), 2], [3, fraction(1, 6)]]),
  })`);
  expect(find("solutions/1", 'mstyle[displaystyle="true"] mfrac')).toEqual(["13", "14"]);
  expect(find("solutions/1", "p strong")).toContain("1/2");
  expect(find("solutions/1", "mtd")).toEqual(["−1/5", "2", "3", "1/6"]);
});

test("the report is in the set's language, with its formulas set", async () => {
  const course = makeCourse({
    "problems/s.ts": setFile(`locale: "de", problems: { p: problem({
      title: md\`Wurzel $\\sqrt{2}$\`, text: "Rechnen.", solve: () => ({ x: numeric(1, { points: 1.5 }) }),
    }) }`),
    "class.csv": rosterOf(2),
    "responses.csv": "id,p_x\n1,1\n2,7\n",
  });
  await course.generate();
  await grade({ cwd: course.root, set: "s", responses: "responses.csv", formats: ["html"] });
  const { document } = parseHTML(course.read("out/s/report.html"));
  expect(document.querySelector("dl").textContent).toMatch(/^Studierende2.*Mittelwert0,75/);
  expect(document.querySelector("td msqrt").textContent).toBe("2");
});

test("a hyphen becomes a minus only where it is one", () => {
  for (const text of ["-3", "(-0.5)", "x - 3", "-$39", "-CHF\u00a012", "“-3”", "|-3|", "-π", "to -∞"])
    expect(withMinus(text)).toBe(text.replace("-", "−"));
  for (const text of ["3-5", "COVID-19", "2027-01-05", "pre- and post-test", "-ing", "this - that"])
    expect(withMinus(text)).toBe(text);
});

test.each([
  [String.raw`\frac{7}{8}\ln x`, String.raw`(7/8)\ln x`],
  [String.raw`x + \frac{\pi}{4}`, String.raw`x + \pi/4`],
  [String.raw`\frac{x + 1}{2x}`, "(x + 1)/(2x)"],
  [String.raw`\frac{\sin x}{2}`, String.raw`(\sin x)/2`],
  [String.raw`\frac{\frac{1}{2}}{3}`, "(1/2)/3"],
  [String.raw`\frac{1}{\frac{2}{3}}`, "1/(2/3)"],
  [String.raw`{\frac{1}{2}}^{2}`, "(1/2)^2"],
  [String.raw`{-\frac{1}{2}}x`, "-(1/2)x"],
  [String.raw`\frac{1}{2}\frac{x}{3}`, "(1/2)(x/3)"],
  [String.raw`\begin{pmatrix}{-\frac{1}{2}}&2\\3&4\end{pmatrix}`, String.raw`[-1/2\quad 2;\quad 3\quad 4]`],
  // A mixed number, and a fraction beside another division, stay as they are.
  [String.raw`3\frac{1}{2}`, String.raw`3\frac12`],
  [String.raw`6 \div \frac{1}{2}`, String.raw`6 \div \frac12`],
])("the key writes %s as %s, which has the same value", (tex, inKey) => {
  expect(onOneLine(math(tex)).tex.replace(/[{}]/g, "")).toBe(inKey);
});

test("a plot in a cell is drawn small, so that its labels can still be read", async () => {
  const drawn = figure(
    plot([
      {
        type: "line",
        points: [
          [0, 0],
          [4, 3],
        ],
      },
    ]),
  );
  const figures = new Figures(".");
  await figures.prepare([drawn]);
  const [{ figure: shown }] = withPictures([{ type: "picture", figure: drawn }], figures);
  const svg = Buffer.from(shown.picture.data).toString();
  const [pixels, size] = [/viewBox="0 0 (\d+)/, /font-size="(\d+)"/].map((pattern) =>
    Number(pattern.exec(svg)[1]),
  );
  expect(shown.width).toBe(5);
  expect(((size * shown.width) / pixels / 2.54) * 72).toBeGreaterThan(7);
});

test("the manual names every fixed word, and no other", () => {
  const section = readFileSync(join(ROOT, "docs/sheets.md"), "utf8")
    .split(/^## /m)
    .find((one) => one.startsWith("Your own words"));
  const named = section.slice(section.indexOf("|")).match(/(?<=`)\w+(?=`)/g);
  expect(named.toSorted()).toEqual(Object.keys(WORDS.en).toSorted());
});
