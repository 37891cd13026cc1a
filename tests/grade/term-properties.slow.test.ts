// Random terms. The model is a teacher's notebook: each student's latest answers, and the rulings on them.
import { rmSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readCsv, rosterOf } from "../support/course.js";
import { gradeFiles, REVIEW, rule } from "./grading.js";
import { handedOut } from "./marking.js";

const IDS = ["1", "2", "3", "4", "5", "6"];
const problem = (factor) =>
  `params: { a: range(10, 99) }, solve: ({ a }) => ({ x: ${factor} * a, y: a + 1 })`;
const id = fc.constantFrom(...IDS);
const cell = fc.constantFrom("right", "wrong", "doubtful");
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      rows: fc.dictionary(id, fc.tuple(cell, cell), { minKeys: 1 }),
      isDownload: fc.boolean(),
    }),
  },
  fc.record({ rule: id }),
  fc.record({ forget: id }),
  fc.record({ factor: fc.constantFrom(2, 3) }),
  fc.record({ again: fc.nat() }),
);

test("over sections, late files, rulings and regrades, nothing is lost", { timeout: 120_000 }, async () => {
  const course = await handedOut({ p: problem(2) }, { "class.csv": rosterOf(IDS) });
  const numberOf = (who) => Number(course.rows.find((row) => row.id === who).p_a);
  const typed = (who, kind, key, at) =>
    ({ right: key, wrong: 1000 * who + at, doubtful: `${key} or ${1000 * who + at}` })[kind];

  const term = async (steps) => {
    for (const folder of ["grading", "out/s/feedback"])
      rmSync(course.path(folder), { recursive: true, force: true });
    course.setProblem("p", problem(2));
    const [answers, rulings] = [new Map(), new Set()];
    const [files, inOwnFile] = [[], new Set()];
    let factor = 2;
    let before = {};
    for (const [at, each] of [{ rows: { 1: ["right", "doubtful"] }, isDownload: true }, ...steps].entries()) {
      const options = { only: ["feedback"], formats: ["html"] };
      let given = {};
      if (each.rows) {
        const rows = Object.entries(each.rows).map(([who, [x, y]]) => [
          who,
          typed(who, x, 2 * numberOf(who), at),
          typed(who, y, numberOf(who) + 1, at),
        ]);
        for (const [who, ...cells] of rows) answers.set(who, cells);
        // Downloads all have one name, which keeps its place before the files that came later.
        const isDownload = each.isDownload && rows.every(([who]) => !inOwnFile.has(who));
        const name = isDownload ? "download.csv" : `late-${at}.csv`;
        given = { [name]: ["id,p_x,p_y", ...rows].join("\n") };
        if (!isDownload) files.push(given);
        if (!isDownload) for (const [who] of rows) inOwnFile.add(who);
      } else if (each.rule) {
        rule(course, { id: each.rule, points: "" }, { points: "0.5" });
        for (const text of answers.get(each.rule) ?? []) if (/or/.test(text)) rulings.add(text);
      } else if (each.forget) {
        options.forget = each.forget;
        answers.delete(each.forget);
        files.length = 0;
      } else if (each.factor) {
        factor = each.factor;
        course.setProblem("p", problem(factor));
      } else given = files[each.again % files.length] ?? {};

      const { totals, changes } = await gradeFiles(course, given, options);
      const pointsOf = (text, key) => (rulings.has(text) ? 0.5 : Number(text === key));
      const expected = [...answers].map(([who, [x, y]]) => [
        who,
        pointsOf(x, factor * numberOf(who)) + pointsOf(y, numberOf(who) + 1),
      ]);
      expect(totals).toEqual(Object.fromEntries(expected));
      const changed = Object.keys(before).filter((who) => before[who] !== totals[who]);
      expect(changes.map((change) => change.id)).toEqual(expect.arrayContaining(changed));
      const doubts = [...answers.values()].flat().filter((text) => /or/.test(text));
      const rows = readCsv(course.path(REVIEW)).map(({ response }) => response.slice(1, -1));
      expect(rows.sort()).toEqual([...new Set([...doubts, ...rulings])].sort());
      expect(IDS.filter((who) => course.has(`out/s/feedback/${who}.html`))).toEqual(
        [...answers.keys()].sort(),
      );
      before = totals;
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), term), {
    seed: 11,
    numRuns: 20,
  });
});
