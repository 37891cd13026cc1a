import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import * as dsl from "../../src/dsl/index.js";
import { check } from "../../src/index.js";
import { pdflatex, pdfText, testWith } from "../support/tools.js";
import { exampleCourse, SETS } from "./course.js";

const course = exampleCourse();

test.each(SETS)("check finds nothing to mend in %s", async (set) => {
  const { findings, problems } = await check({ cwd: course.root, set, roster: "class.csv" });
  expect(findings).toEqual([]);
  expect(problems.length).toBeGreaterThanOrEqual(3);
});

test("the examples use everything that a problem file can import", () => {
  const sources = Object.values(course.snapshot("problems")).join("\n");
  const imports = [...sources.matchAll(/import \{([^}]+)\} from "problemsets"/g)];
  const used = new Set(imports.flatMap(([, names]) => names.match(/\w+/g)));
  expect(Object.keys(dsl).filter((name) => !used.has(name))).toEqual([]);
});

for (const set of SETS) {
  testWith("pdflatex", "pdftotext")(`${set} comes out as PDF, HTML and LaTeX that compiles`, async () => {
    const own = exampleCourse();
    const { warnings, rows } = await own.generate({
      set,
      copies: 2,
      only: undefined,
      formats: ["pdf", "html", "tex"],
    });
    expect(warnings).toEqual([]);
    const stem = `out/${set}/solutions/${rows[0].id}`;
    const typeset = pdfText(own.path(`${stem}.pdf`));
    const compiled = pdfText(pdflatex(own.path(`${stem}.tex`)));
    const headings = (text) => text.match(/(?:Problem|Exercise|Aufgabe) \d+/g);
    expect(headings(typeset).length).toBeGreaterThanOrEqual(3);
    expect(headings(compiled)).toEqual(headings(typeset));
    expect(headings(own.read(`${stem}.html`))).toEqual(headings(typeset));
    expect(readdirSync(own.path(`out/${set}`))).toEqual(expect.arrayContaining(["key.pdf", "print.pdf"]));
  });
}

testWith("pdflatex", "pdftotext")("the instructor's own document gets each student's numbers", async () => {
  const { rows } = await course.generate({ set: "own-latex" });
  const document = "problems/own-latex/homework.tex";
  const pages = () => {
    const args = ["-halt-on-error", "-output-directory=out/own-latex", document];
    execFileSync("pdflatex", args, { cwd: course.root });
    return pdfText(course.path("out/own-latex/homework.pdf"))
      .normalize("NFC")
      .split("\f")
      .slice(0, -1)
      .map((page) => page.replace(/\s+/g, " "));
  };
  const questions = pages();
  course.write({ [document]: course.read(document).replace("\\answersfalse", "\\answerstrue") });
  const answers = pages();

  expect(questions).toHaveLength(30);
  expect(questions[0]).toContain("Homework for Ada Example");
  rows.forEach((row, index) => {
    expect(questions[index]).toContain(
      `holds ${row.pool_liters} L. It fills at ${row.pool_inflow} L/s and drains at ${row.pool_outflow} L/s`,
    );
    expect(questions[index]).toContain(`length ${row.ladder_length} m stands ${row.ladder_foot} m`);
    expect(questions[index]).toContain(`1 to ${row.dice_sides}. `);
    expect(questions[index]).toContain(`at most ${row.dice_total}?`);
    expect(questions[index]).not.toContain("Answer");
    for (const answer of [`${row.pool_minutes} min`, `${row.ladder_height} m`, row.dice_chance])
      expect(answers[index]).toContain(`Answer: ${answer}`);
  });
});

test("the pool problem without wording stays within ten lines", () => {
  expect(course.read("problems/own-latex/1-pool.ts").trimEnd().split("\n").length).toBeLessThanOrEqual(10);
});
