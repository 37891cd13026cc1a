import { join } from "node:path";
import { describe, expect } from "vitest";
import { scratchFolder, testWith } from "../support/tools.js";
import { pagesOf, printed, wordsOf } from "./reading.js";
import { generate, math, part, problem, text } from "./samples.js";

const answered = (id, answer, unit = "") =>
  problem(id, [], {
    parts: [
      part({ answer: [typeof answer === "string" ? text(answer) : answer], unit: unit ? [text(unit)] : [] }),
    ],
  });

/** Twenty problems, every fifth in three parts. Each answer spells out whose it is. */
const twenty = (student) =>
  Array.from({ length: 20 }, (_, n) =>
    problem(`p${n}`, [], {
      parts: (n % 5 === 4 ? ["a", "b", "c"] : [""]).map((letter) =>
        part({ name: `x${letter}`, letter, answer: [text(`${student}.${n}${letter}`)] }),
      ),
    }),
  );
const classOf = (size) => Array.from({ length: size }, (_, n) => `Student N${n}`);

function expectEveryAnswer(pages, size) {
  const rows = classOf(size).map(() => []);
  for (const page of pages) {
    for (const [, student, answers] of page.matchAll(/Student N(\d+) s\1((?: \d+\.\w+)+)/g)) {
      rows[student].push(...answers.trim().split(" "));
    }
  }
  const expected = rows.map((_, n) =>
    twenty(n).flatMap(({ parts }) => parts.map(({ answer }) => answer[0].text)),
  );
  expect(rows).toEqual(expected);
}

describe.each(["pdf", "tex"])("%s", (format) => {
  const check = testWith("pdftotext", ...(format === "tex" ? ["pdflatex"] : []));

  check("300 students' answers are all there, in bands under repeated headers", async () => {
    const folder = scratchFolder();
    await generate(folder, classOf(300), twenty, { formats: [format], outputs: ["key"] });
    const pdf = printed(folder, "key", format);
    const pages = pagesOf(pdf);
    expectEveryAnswer(pages, 300);
    for (const page of pages) expect(page).toMatch(/Name ID (1 2 3 4 5a|\d+[abc]? )/);
    expect(wordsOf(pdf).filter(({ right }) => right > 842 - 40)).toEqual([]);
  });

  check("shared numbers and units go in the header, and differing ones in the cells", async () => {
    const folder = scratchFolder();
    const pool = (answer) => ({ ...answered("pool", answer, "min"), title: [text("Filling a pool")] });
    const sets = [
      [pool("1.5"), answered("tank", "20", "L"), answered("odds", math("-\\frac{3}{4}"))],
      [pool("2.5"), answered("wire", "7"), answered("tank", "3", "gal")],
    ];
    const job = { formats: [format], outputs: ["key"], keyColumns: ["pool", "wire", "odds", "tank"] };
    await generate(folder, ["Ada", "Bo"], (n) => sets[n], job);
    const [page] = pagesOf(printed(folder, "key", format));
    expect(page).toContain("Ada s0 1.5 −3/4 [2] 20 L Bo s1 2.5 7 [3] 3 gal");
    // A problem's title, or else its id, stands above; `tank` has no one number or unit.
    expect(page).toContain("Filling a pool wire odds tank Name ID 1 2 3 (min) Ada");
  });
});

testWith("pdftotext")("a large class's key is set in stretches and joined", async () => {
  const folder = scratchFolder();
  await generate(folder, classOf(100), twenty, { outputs: ["key"] });
  const pages = pagesOf(join(folder, "key.pdf"));
  expectEveryAnswer(pages, 100);
  expect(pages.at(-1)).toContain("Answer key (2/2)");
});
