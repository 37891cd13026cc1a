import Papa from "papaparse";
import { expect, test } from "vitest";
import { chanceOf } from "../../src/grade/matches/chance.js";
import { handedOut } from "../grade/marking.js";
import { readCsv, rosterOf } from "../support/course.js";

const IDS = [..."abcdefgh"];
const WIDE = "params: { n: range(1000, 900000) }, solve: ({ n }) => ({ x: n + 1 })";

async function classOf(inside, size = 40) {
  const course = await handedOut(Object.fromEntries(IDS.map((id) => [id, inside])), {
    "class.csv": rosterOf(size),
  });
  const columns = Object.keys(course.rows[0]).filter((column) => !/^(id|name)$|_n$/.test(column));
  /** Everyone gives their own key, except where `from` names the row that they take it from. */
  const answering = (from) => {
    const lines = course.rows.map((row, at) => [
      row.id,
      ...columns.map((column, place) => course.rows[from(at, place) ?? at][column]),
    ]);
    return course.grade(Papa.unparse([["id", ...columns], ...lines]));
  };
  return { course, answering };
}

test("the chance of a sum is that of the binomial distribution where it must be", () => {
  const coin = new Map([[5, 0.1]]);
  expect(chanceOf([coin, coin, coin, coin], 15)).toBeCloseTo(4 * 0.1 ** 3 * 0.9 + 0.1 ** 4, 12);
});

test("a copier is listed with the evidence, one way only, and keeps the marks that they earned", async () => {
  const { course, answering } = await classOf(WIDE);
  const { matches, totals } = await answering((at, place) => (at === 4 && place < 6 ? 9 : undefined));
  expect(matches).toMatchObject([{ id: "5", classmateId: "10", wrong: 6 }]);
  // Each answer fits 1 of 39 classmates, and any of the 39 could have been the one.
  expect(matches[0].chance / 39 ** (1 - matches[0].evidence.length)).toBeCloseTo(1);
  expect(totals[5]).toBe(2);
  const [{ evidence }] = readCsv(course.path("out/s/matches.csv"));
  expect(evidence).toContain(`a_x: wrote ${course.rows[9].a_x}, own key ${course.rows[4].a_x}`);
});

test("two fitting answers, answers that fit many different classmates, and common ones are not listed", async () => {
  const { answering } = await classOf(WIDE);
  expect((await answering((at, place) => (at === 4 && place < 2 ? 9 : undefined))).matches).toEqual([]);
  expect((await answering((at, place) => (at + place + 1) % 40)).matches).toEqual([]);
  expect((await answering((at) => (at < 20 ? 30 : undefined))).matches).toEqual([]);
});

test("the parts of one problem count once", async () => {
  const { answering } = await classOf(
    "params: { n: range(1000, 900000) }, solve: ({ n }) => ({ x: n + 1, y: n + 2, z: n + 3 })",
  );
  expect((await answering((at, place) => (at === 4 && place < 6 ? 9 : undefined))).matches).toEqual([]);
});

test.each([
  ["few answers", "params: { n: range(2, 4) }, solve: ({ n }) => ({ x: n * 7 })"],
  ["near misses", "params: { n: range(100000, 101000) }, solve: ({ n }) => ({ x: n + 1 })"],
])("%s are no evidence", async (_, inside) => {
  const { answering } = await classOf(inside);
  expect((await answering((at) => (at === 4 ? 9 : undefined))).matches).toEqual([]);
});

test.each([
  ["words", '"No" + n'],
  ["formulas", "expr`${n} x^2 + 1`"],
  ["sets", "setOf([n, -2 * n])"],
  ["rounded vectors", "vector([n / 7, 1], { decimals: 1 })"],
  ["intervals", 'interval(n, Infinity, "[)")'],
])("copied %s are evidence", async (_, answer) => {
  const { answering } = await classOf(
    `params: { n: range(1000, 900000) }, solve: ({ n }) => ({ x: ${answer} })`,
  );
  const { matches } = await answering((at, place) => (at === 4 && place < 6 ? 9 : undefined));
  expect(matches).toMatchObject([{ id: "5", classmateId: "10", wrong: 6 }]);
});
