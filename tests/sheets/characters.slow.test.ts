import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { escapeLatex } from "../../src/render/latex/escape.js";
import { latexPreamble } from "../../src/render/latex/preamble.js";
import { fontWarnings } from "../../src/render/pdf/fonts.js";
import { pdflatex, scratchFolder, testWith } from "../support/tools.js";
import { pagesOf, printed } from "./reading.js";
import { figure, generate, paragraph, problem } from "./samples.js";

const plain = () => [problem("p", [paragraph("The mean x̄ is 5 μm.")])];

testWith("pdftotext")("the PDF sets Greek, Cyrillic and Vietnamese names without a warning", async () => {
  const folder = scratchFolder();
  const name = "Νίκος Иван Nguyễn Łukasz";
  expect((await generate(folder, [name], plain)).warnings).toEqual([]);
  expect(pagesOf(join(folder, "sheets/s0.pdf"))[0]).toContain(name);
});

test("a character without a font is one warning, be it in a name or in a drawing", async () => {
  // Unassigned in Unicode, so that no computer has a font for them.
  const drawing = figure({ type: "svg", markup: '<svg viewBox="0 0 9 9"><text>&#x50001;</text></svg>' });
  const job = { outputs: ["sheets", "print", "key"] };
  const { warnings } = await generate(
    scratchFolder(),
    ["A \u{50000}", "B \u{50000} Ж"],
    () => [problem("p", [drawing])],
    job,
  );
  expect(warnings).toEqual([expect.stringMatching(/has . \(U\+50000\) and . \(U\+50001\), so/u)]);
});

test("the warning names the font for the script", () => {
  expect(fontWarnings(["李", "ก", "明"])).toEqual([
    expect.stringMatching(/ก \(U\+0E01\).*Noto Sans Thai/),
    expect.stringMatching(/明 \(U\+660E\) and 李 \(U\+674E\).*Noto Sans CJK/),
  ]);
});

testWith("pdflatex", "pdftotext")(
  "pdflatex shows a stand-in for what it cannot set, and we warn",
  async () => {
    const folder = scratchFolder();
    const { warnings } = await generate(folder, ["李 Ж Νίκος Nguyễn Hương"], plain, { formats: ["tex"] });
    expect(warnings).toEqual([expect.stringContaining("cannot set Ж (U+0416) and 李 (U+674E),")]);
    expect(pagesOf(printed(folder, "sheets/s0", "tex"))[0].normalize()).toMatch(
      /Name: 674E 0416 N.*κoς Nguyễn Hương/,
    );
  },
);

testWith("pdflatex")("every letter and symbol of the common blocks compiles, and none is dropped", () => {
  const blocks = [
    [0x21, 0x45f],
    [0x1e00, 0x1fff],
    [0x2000, 0x22ff],
    [0x2600, 0x2720],
    [0x1f600, 0x1f602],
  ];
  const characters = blocks.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, n) => String.fromCodePoint(from + n)),
  );
  const body = characters.map((character) => escapeLatex(`x${character}`)).join("\n");
  const file = join(scratchFolder(), "all.tex");
  // With this setting, a character that a font lacks is an error.
  writeFileSync(
    file,
    `\\documentclass{article}${latexPreamble(body)}\\tracinglostchars=3\\begin{document}${body}\\end{document}`,
  );
  expect(() => pdflatex(file)).not.toThrow();
});
