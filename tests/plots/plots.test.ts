import { expect, test } from "vitest";
import { plot } from "../../src/index.js";
import { drawPlot } from "../../src/render/figures/plot.js";
import { bareText } from "../../src/wording/bare-text.js";

const plotOf = (options) => plot({ alt: "a", ...options }).figure.source.plot;
const drawn = (options) => drawPlot(plotOf(options), ".");
const group = (markup, label) => markup.split(`aria-label="${label}"`)[1].split("</g>")[0];
const words = (markup) => markup.match(/(?<=>)[^<>]+(?=<\/text>)/g);
const dotsIn = (markup) =>
  [...group(markup, "dot").matchAll(/cy="(.*?)" cx="(.*?)"/g)].map(([, y, x]) => [Number(x), Number(y)]);

/** By the shoelace formula. */
function areaOf({ points }) {
  const cross = ([x, y], index) => x * points.at(index - 1)[1] - y * points.at(index - 1)[0];
  return Math.abs(points.map(cross).reduce((a, b) => a + b)) / 2;
}

test.each([
  [[-Math.PI, 2 * Math.PI], Math.PI / 2, "−π −π/2 0 π/2 π 3π/2 2π"],
  [[0, 4 * Math.PI], 2 * Math.PI, "0 2π 4π"],
  [[0, 1], Math.PI / 12, "0 π/12 π/6 π/4"],
  [[-0.4, 1.4], 1 / 3, "−1/3 0 1/3 2/3 1 4/3"],
  [[0, 0.7], 0.1 + 0.2, "0.0 0.3 0.6"],
  [[0, 3], Math.SQRT2, "0.00 1.41 2.83"],
])("ticks over %j in steps of %d", (x, xStep, labels) => {
  expect(words(group(drawn({ f: Math.sin, x, xStep }), "x-axis tick label")).join(" ")).toBe(labels);
});

test("a whisker ends at the last value within one and a half boxes", () => {
  // The quartiles are the third and seventh of nine values, so the fences are at 4 - 6 and 8 + 6.
  const { boxes } = plotOf({ boxes: { A: [15, -2, 3, 4, 5, 6, 8, 9, 4.5] } }).series[0];
  expect(boxes).toEqual([{ label: "A", min: -2, q1: 4, median: 5, q3: 8, max: 9, outliers: [15] }]);
});

test("boxes stand side by side under their labels, or lie along x", () => {
  const boxes = { "<A>": [1, 2, 3], B: { min: 0, q1: 1, median: 2, q3: 3, max: 4, outliers: [8, 9] } };
  expect(words(group(drawn({ boxes }), "x-axis tick label"))).toEqual(["&lt;A&gt;", "B"]);
  const [[x1, y1], [x2, y2]] = dotsIn(drawn({ boxes, horizontal: true }));
  expect([x2 > x1, y1]).toEqual([true, y2]);
});

test.each([
  ["x", false],
  ["y", true],
])("a long name on the %s axis goes on in another line, and stays level", (axis, horizontal) => {
  const boxes = { before: [1, 2, 3], "after the long treatment": [2, 3, 4] };
  const labels = group(drawPlot(plotOf({ boxes, horizontal }), ".", 300), `${axis}-axis tick label`);
  const lines = labels.match(/(?<=>)[^<>]+(?=<\/tspan>)/g);
  expect(lines.join(" ")).toBe("after the long treatment");
  expect([2, 3]).toContain(lines.length);
  expect(labels).not.toContain("rotate");
});

test.each([{}, { y: [-20, 20] }, { x: [-30, 30], width: 6 }])(
  "equal scales make a unit square (%j)",
  (more) => {
    const [[x1, y1], [x2, y2]] = dotsIn(
      drawn({ points: { A: [0, 0], B: [4, 3] }, equalScales: true, ...more }),
    );
    expect((x2 - x1) / 4).toBeCloseTo((y1 - y2) / 3, 6);
  },
);

test("a point's name stands beside it, and clear of a line through it", () => {
  const markup = drawn({
    f: (x) => x,
    x: [0, 4],
    points: [
      [2, 2, "a < b"],
      [1, 3],
    ],
  });
  const [[x, y]] = dotsIn(markup);
  const [, left, base] = /<text x="([\d.]+)" y="([\d.]+)" text-anchor="end">a &lt; b</
    .exec(markup)
    .map(Number);
  for (const distance of [x - left, y - base]) expect(distance > 0 && distance < 10).toBe(true);
});

test("the shaded area is the integral", () => {
  const areas = (options) =>
    plotOf(options)
      .series.filter(({ type }) => type === "area")
      .map(areaOf);
  expect(
    areas({
      f: (x) => x * x,
      x: [-3, 3],
      shade: [
        [-Infinity, -2],
        [0, 3],
      ],
    }),
  ).toEqual([expect.closeTo(19 / 3, 3), expect.closeTo(9, 3)]);
  expect(
    areas({
      line: [
        [0, 0],
        [2, 6],
        [5, 6],
      ],
      shade: [1, 4],
    }),
  ).toEqual([4.5 + 12]);
  const f = { demand: (x) => 10 - x, price: () => 4 };
  expect(areas({ f, x: [0, 9], shade: { x: [0, 6], under: "demand", over: "price" } })).toEqual([
    expect.closeTo(18),
  ]);
});

test.each([
  [Math.tan, 3],
  [Math.sign, 2],
  [(x) => Math.tanh(200 * x), 1],
])("a curve is parted at poles and jumps, and nowhere else (%#)", (f, pieces) => {
  const path = / d="(.*?)"/.exec(group(drawn({ f, x: [-4, 4.1] }), "line"))[1];
  expect(path.match(/M/g)).toHaveLength(pieces);
});

// A pin of the stored format: records hold this for a plot that is an option.
test("what the record keeps of a plot is unchanged", () => {
  expect(bareText(plot({ alt: "a", f: Math.floor, x: [0, 4], points: [[1, 2]] }))).toBe("a (1niw5oy)");
});

test.each([
  [{ boxes: { A: [] } }, "one value or more"],
  [{ boxes: { min: 1, q1: 3, median: 2, q3: 4, max: 5 } }, "rising order"],
  [{ boxes: [1, 2], x: [0, 3] }, "Give `y`"],
  [{ bars: { a: 1 }, equalScales: true }, "only one scale"],
  [{ points: [[1, 2]], shade: [0, 1] }, "nothing to shade"],
  [{ f: { a: Math.sin, b: Math.cos }, x: [0, 1], shade: [0, 1] }, 'under: "a"'],
  [{ f: Math.sin, x: [0, 1], shade: [1, 0] }, "smaller end first"],
  [{ points: { A: [1] } }, "Each of `points`"],
])("a plot that cannot be drawn says why (%#)", (options, remedy) => {
  expect(() => plotOf(options)).toThrow(remedy);
});
