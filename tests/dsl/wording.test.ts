import { expect, test } from "vitest";
import { blocksOf } from "../../src/compose/values.js";
import { styleOf } from "../../src/course/style.js";
import {
  fixed,
  fraction,
  linear,
  matrix,
  md,
  numeric,
  paren,
  polynomial,
  signed,
  table,
  tex,
} from "../../src/index.js";

const read = (wording, locale = "en") => blocksOf(wording, { style: styleOf("s", { locale }), folder: "." });
const line = (wording, locale?) => read(wording, locale)[0].content;
const formula = (wording, locale?) => line(wording, locale)[0].tex;
const text = (content) => ({ type: "text", text: content });

test.each([
  [md`$x^${10}$`, "x^{10}"],
  [md`$\frac${12}${34}$`, String.raw`\frac{12}{34}`],
  [md`$\frac{1}${34} + \sqrt[3]${27}$`, String.raw`\frac{1}{34} + \sqrt[3]{27}`],
  [md`$a_${-1} + {${-2}}$`, "a_{-1} + {-2}"],
  [md`$${6e23}^2$`, String.raw`\left(6 \times 10^{23}\right)^2`],
  [md`$${fraction(6, -8)}$`, String.raw`{-\frac{3}{4}}`],
  [md`$v = ${numeric(2, { decimals: 1, unit: "m/s^2" })}$`, String.raw`v = 2.0\,\text{m/s}^{2}`],
  [md`$${"5% & $_"}$`, String.raw`\text{5\% \& \$\_}`],
  [md`$\text{of ${"a_b"}}$`, String.raw`\text{of a\_b}`],
  [md`$\ce{C${3}H${8}}$`, String.raw`\ce{C3H8}`],
  [md`$x ${signed(-3)} ${signed(0.5)}$`, "x - 3 + 0.5"],
  [md`$${paren(-3)}^2 + ${paren(3)}^2$`, "(-3)^2 + 3^2"],
  [md`$${polynomial([1, -2, 0], "x")}$`, "x^2 - 2x"],
  [md`$${polynomial([-1, 0, 0, 0, 0, 0, 0, 0, 0, 1, -1], "t")}$`, "-t^{10} + t - 1"],
  [md`$${polynomial([0, 0])}$`, "0"],
  [md`$${linear([2, -1, 0], ["x", "y", "z"])}$`, "2x - y"],
  [md`$e^${tex`2x`}$`, "e^{2x}"],
  [md`$${tex`\pi`}r$`, String.raw`\pi r`],
  [
    md`$${matrix([
      [1, 2],
      [3, 4],
    ])}$`,
    String.raw`\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`,
  ],
  [md`\(\underline{x}_1\)`, String.raw`\underline{x}_1`],
])("formula %#", (wording, expected) => {
  expect(formula(wording)).toBe(expected);
});

test("strings stay text, whatever markup they hold", () => {
  const nasty = "*a* $x$ <b> [l](u) \\frac | `c` \uE0000\uE001";
  expect(line(md`Dear ${nasty}!`)).toEqual([text(`Dear ${nasty}!`)]);
});

test("indentation is dropped, and Markdown is read around formulas", () => {
  const blocks = read(md`
      **Bold** $a_1 * b_2 * |c|$

      - one ${1}
      - two

      $$x$$ after`);
  expect(blocks.map(({ type }) => type)).toEqual(["paragraph", "list", "formula", "paragraph"]);
  expect(blocks[0].content).toEqual([
    { type: "strong", content: [text("Bold")] },
    text(" "),
    { type: "math", tex: "a_1 * b_2 * |c|" },
  ]);
  expect(blocks[1].items[0]).toEqual([{ type: "paragraph", content: [text("one 1")] }]);
});

test("stars between values are products", () => {
  expect(line(md`${2}*${3}*${4}`)).toEqual([text("2*3*4")]);
});

test("prices are not formulas", () => {
  expect(line(md`From $${5} to $${6}, or \$${7}.`)).toEqual([text("From $5 to $6, or $7.")]);
  expect(line(md`Pay $5. Find $x$.`)).toEqual([text("Pay $5. Find "), { type: "math", tex: "x" }, text(".")]);
  expect(line(md`$5$ and $ 2 x $ and $3 $ here`).filter(({ type }) => type === "math")).toHaveLength(3);
});

test("numbers follow the locale, and keep zeros where asked", () => {
  expect(line(md`${[0.1 + 0.2, 2]} and ${fixed(4.5, 2)}`, "de")).toEqual([text("0,3; 2 and 4,50")]);
  expect(formula(md`$${1.5}$`, "fr")).toBe("1{,}5");
});

test("a table stands between the halves of its sentence", () => {
  const [before, grid, after] = read(md`See ${table([{ t: 1, x: 2.5 }])} here.`);
  expect([before.content, after.content]).toEqual([[text("See")], [text("here.")]]);
  expect(grid).toMatchObject({ header: [[text("t")], [text("x")]], rows: [[[text("1")], [text("2.5")]]] });
});

test.each([
  [() => md`${Number.NaN}`, "NaN"],
  [() => md`$${1 / 0}$`, "Infinity"],
  [() => md`${undefined}`, "undefined"],
  [() => md`$${signed(Number.NaN)}$`, "NaN"],
  [() => md`${table([[1, undefined]])}`, "undefined"],
  [() => md`${{ name: "iron" }}`, "item.name"],
  [() => md`Solve ${3}^2$`, "$${x}^2$"],
  [() => md`Solve $x + 1`, "never closed"],
  [() => md`Costs \${price}`, "write \\$${price}"],
  [() => `Find $\frac{1}{2}$`, "md before the first backtick"],
  [() => `Find $x^2$`, "md before the first backtick"],
])("wording that would mislead is refused (%#)", (make, remedy) => {
  expect(() => read(make())).toThrow(remedy);
});
