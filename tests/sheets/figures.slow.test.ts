import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Figures } from "../../src/render/figures/figures.js";
import { binsOf } from "../../src/render/figures/plot-scale.js";
import { readSvg } from "../../src/render/figures/svg.js";
import { scratchFolder, testWith } from "../support/tools.js";
import { printed, run } from "./reading.js";
import { figure, generate, plot, problem } from "./samples.js";

async function pictureOf(shown, decimalMark = ".") {
  const figures = new Figures(decimalMark);
  await figures.prepare([shown]);
  return figures.pictureOf(shown);
}
const markupOf = async (source, mark?) =>
  Buffer.from((await pictureOf(figure(source), mark)).data).toString();

test("an axis takes the step asked for, and refuses one that would fill it", async () => {
  const stepped = (step) =>
    markupOf(plot([{ type: "dots", points: [[0, 0]] }], { x: { range: [0, 1], step } }));
  expect(await stepped(0.25)).toMatch(/>0\.25<.*>0\.50<.*>0\.75</s);
  await expect(stepped(0.001)).rejects.toThrow("too many lines");
});

testWith(
  "convert",
  "pdflatex",
  "pdfimages",
)("each kind of image reaches each format, at its own shape", async () => {
  const [images, folder] = [scratchFolder(), scratchFolder()];
  const blocks = ["png", "jpg", "gif", "webp"].map((kind, n) => {
    const path = join(images, `the answer is 42.${kind}`);
    run("convert", "-size", `${96 + n}x48`, "gradient:red-blue", path);
    return figure({ type: "file", path }, `A ${kind} image`);
  });
  for (const block of blocks) expect((await pictureOf(block)).height).toBe(1.27);
  const { paths } = await generate(folder, ["A", "B"], () => [problem("p", blocks)], {
    formats: ["pdf", "html", "tex"],
  });
  expect(paths.filter((path) => /^sheets\/figures\/\w{16}\.pdf$/.test(path))).toHaveLength(4);
  for (const path of paths) expect(readFileSync(join(folder, path), "latin1")).not.toContain("answer is 42");
  for (const format of ["pdf", "html", "tex"]) {
    expect(readFileSync(join(folder, `sheets/s1.${format}`), "latin1")).toContain("A gif image");
  }
  for (const format of ["pdf", "tex"]) {
    const widths = run("pdfimages", "-list", printed(folder, "sheets/s1", format)).match(/(?<=image +)\d+/g);
    expect(widths).toEqual(["96", "97", "98", "99"]);
  }
});

testWith("convert")("a photo stored on its side is measured upright", async () => {
  const path = join(scratchFolder(), "photo.jpg");
  run("convert", "-size", "192x96", "xc:red", path);
  // An Exif segment with one entry: orientation 6.
  const exif = Buffer.from(
    "ffe100224578696600004d4d002a000000080001011200030000000100060000" + "00000000",
    "hex",
  );
  const jpeg = readFileSync(path);
  writeFileSync(path, Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
  expect(await pictureOf(figure({ type: "file", path }))).toMatchObject({ width: 2.54, height: 5.08 });
});

test("a figure is never wider than the text or taller than the page", async () => {
  const sized = (box, width) =>
    pictureOf(figure({ type: "svg", markup: `<svg viewBox="0 0 ${box}"/>` }, "", width));
  expect(await sized("200 100", 50)).toMatchObject({ width: 16, height: 8 });
  expect(await sized("100 900", 10)).toMatchObject({ width: 2, height: 18 });
});

describe("SVG", () => {
  test("gains its namespace, and loses comments, scripts and editors' notes", () => {
    const { data } =
      readSvg(`<?xml version="1.0"?><!-- answer: 42 --><svg width="1in" height="48" onload="go()" sodipodi:docname="a.svg">
      <script>go()</script><metadata><dc:creator>me</dc:creator></metadata><text>a &lt; b & c</text><g/></svg>`);
    const markup = Buffer.from(data).toString();
    expect(markup).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".* viewBox="0 0 96 48"/);
    expect(markup).toContain("<text>a &lt; b &amp; c</text><g></g>");
    expect(markup).not.toMatch(/42|go\(|docname|creator/);
  });

  test.each([
    ['<svg viewBox="0 0 9 9"><g></svg>', "<g> is never closed"],
    ['<svg viewBox="0 0 9 9"><circle r="1"/>', "<svg> is never closed"],
    ['<svg viewBox="0 0 9 9"><text>x<3</text></svg>', "write &lt;"],
    ['<svg viewBox="0 0 9 9"><text>30&deg;</text></svg>', "no &deg;"],
    ['<svg viewBox="0 0 9 9"><image href="photo.png"/></svg>', "another file, photo.png"],
    ['<svg viewBox="0 0 9 9"><foreignObject/></svg>', "a PDF cannot show"],
    ['<circle r="1"/>', "from <svg> to </svg>"],
    ["<svg></svg>", "has no size"],
  ])("%s is refused", (markup, reason) => expect(() => readSvg(markup)).toThrow(reason));
});

describe("plots", () => {
  const line = (points, label?) => ({ type: "line", points, label });

  test("a value that is not finite leaves a gap, and lines differ in their dashes", async () => {
    const gapped = line(
      [
        [0, 0],
        [1, 1],
        [2, Number.POSITIVE_INFINITY],
        [3, 1],
        [4, 0],
      ],
      "a < b",
    );
    const markup = await markupOf(
      plot([
        gapped,
        line(
          [
            [0, 1],
            [4, 1],
          ],
          "flat",
        ),
      ]),
    );
    const lines = markup.split('aria-label="line"').slice(1);
    expect(lines.map((drawn) => / d="(.*?)"/.exec(drawn)[1].match(/M/g).length)).toEqual([2, 1]);
    expect(new Set(markup.match(/stroke-dasharray=".*?"/g)).size).toBe(2);
    expect(markup).toContain(">a &lt; b</text>");
  });

  test("ticks use the decimal mark, a real minus and no thousands separator", async () => {
    const markup = await markupOf(
      plot([
        line([
          [2000, -0.3],
          [2006, 0.3],
        ]),
      ]),
      ",",
    );
    const years = ["2000", "2001", "2002", "2003", "2004", "2005", "2006"];
    const heights = ["−0,3", "−0,2", "−0,1", "0,0", "0,1", "0,2", "0,3"];
    expect(markup.match(/(?<=>)[^<>]+(?=<\/text>)/g)).toEqual([...heights, ...years]);
  });

  test("a value on a class boundary counts in the class above, despite binary noise", () => {
    expect(binsOf([0.1, 0.2, 0.3, 0.3, 0.39, 0.6]).map(({ from, to, count }) => [from, to, count])).toEqual([
      [0.1, 0.2, 1],
      [0.2, 0.3, 1],
      [0.3, 0.4, 3],
      [0.6, 0.7, 1],
    ]);
  });

  test("a constant and a single point still get axes", async () => {
    expect(await markupOf(plot([{ type: "dots", points: [[0, 5]] }]))).not.toMatch(/NaN|Infinity/);
    await expect(markupOf(plot([line([[0, Number.NaN]])]))).rejects.toThrow("nothing to draw");
  });
});
