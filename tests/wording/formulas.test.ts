import { expect, test } from "vitest";
import { fraction, md, numeric, paren, polynomial, signed, tex } from "../../src/index.js";
import { bareText } from "../../src/wording/bare-text.js";
import { printed } from "./printed.js";

const { raw } = String;
const length = numeric(20, { decimals: 0, unit: "cm" });

test.each([
  [md`$${paren(fraction(1, 40))}^3$`, raw`\left(\frac{1}{40}\right)^3`],
  [md`$${paren(length)}^2$`, raw`\left(20\,\text{cm}\right)^2`],
  [md`$${paren(5e-10)}^2$`, raw`\left(5 \times 10^{-10}\right)^2`],
  [md`$ {${5e-10}}^2$`, raw`{\left(5 \times 10^{-10}\right)}^2`],
  [md`$5 / ${5e-10}$`, raw`5 / \left(5 \times 10^{-10}\right)`],
  [md`$5 \div ${paren(length)}$`, raw`5 \div \left(20\,\text{cm}\right)`],
  [md`$5 / ${2.5} + \frac{1}{${5e-10}}^2$`, raw`5 / 2.5 + \frac{1}{5 \times 10^{-10}}^2`],
  [md`$2${"x"} ${"<"} \pi ${">="} \vec${"v"}$`, raw`2x < \pi \ge  \vec{v}`],
  [
    md`$${5}\,${"m"} + 3 ${"g"}, ${"iron"}, \text{${"x"}}$`,
    raw`5\,\text{m} + 3 \text{g}, \text{iron}, \text{x}`,
  ],
  [md`$x^2 ${signed(-3)} + 2 ${signed(-3)} + 2${paren(-3)}$`, "x^2 - 3 + 2 - 3 + 2(-3)"],
  [md`$\int_0^${1} 10^${0} x^{${1} + k} \frac${1}${2}$`, raw`\int_0^{1} 10^{0} x^{1 + k} \frac{1}{2}`],
  [md`$(${polynomial([1, 2])})^2$`, "(x + 2)^2"],
])("a value is one unit of its formula (%#)", (wording, expected) => {
  expect(printed(wording)).toEqual({ text: `⟨tex ${expected}⟩`, warnings: [] });
});

test.each([
  [md`$2${-11}$`, "run together"],
  [md`$2 ${35}$`, "run together"],
  [md`$${2}${paren(35)}$`, "run together"],
  [md`$3${fraction(1, 2)}$`, "run together"],
  [md`$(x + 1)${-2}$`, "run together"],
  [md`$2${polynomial([3, 1])}$`, "run together"],
  [md`$L^${1}$`, "power of 1 or 0"],
  [md`$5\theta^{${0}}$`, "power of 1 or 0"],
  [md`$${polynomial([1, 2])}^2$`, "between brackets"],
  [md`$y = ${"2x + 1"}$`, "tex`...`"],
])("a formula that reads as something else gets a warning (%#)", (wording, warning) => {
  expect(printed(wording).warnings).toEqual([expect.stringContaining(warning)]);
});

// A pin of the stored format: records hold these strings.
test("what the record keeps of a formula has no added brackets or variables", () => {
  expect(bareText(tex`${paren(fraction(1, 40))}^3 / ${5e-10} ${"<"} ${"x"}`)).toBe(
    raw`\frac{1}{40}^3 / 5 \times 10^{-10} \text{<} \text{x}`,
  );
});
