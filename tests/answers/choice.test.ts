import { describe, expect, test } from "vitest";
import { fraction, md, multipleChoice, nearby, numeric, selectAll, tex } from "../../src/dsl/index.js";
import { preview } from "../../src/index.js";
import { streamOf } from "../../src/support/random.js";
import { bareText } from "../../src/wording/bare-text.js";
import { handedOut, verdictOf } from "../grade/marking.js";
import { makeCourse, problemFile, rosterOf } from "../support/course.js";

const arrange = (choice, student, turn?) => choice.arranged(undefined, () => streamOf(student), turn);
const texts = (choice) => choice.options.map(({ content }) => bareText(content));
const orders = (choice, count = 30) =>
  Array.from({ length: count }, (_, student) => texts(arrange(choice, student).answer));
const recorded = (course) => JSON.parse(course.read("rosters/issued/s.json")).students;
const optionsOf = (student) => student.problems.p.options.x.map(([, text]) => text);

describe("order", () => {
  test.each([
    "None of the above",
    "none of these.",
    "All of the above are correct",
    "None of the other answers",
    "Keine der oben genannten Antworten",
    "Alle genannten",
    "Aucune des réponses ci-dessus",
    "Toutes ces réponses",
    "Ninguna de las anteriores",
    "Todas las anteriores",
  ])("%s comes last, right or wrong", (option) => {
    for (const choice of [
      multipleChoice({ correct: option, wrong: ["x", "y", "z"] }),
      multipleChoice({ correct: "x", wrong: [option, "y", "z"] }),
    ]) {
      expect(new Set(orders(choice).map((order) => order.at(-1)))).toEqual(new Set([option]));
      expect(new Set(orders(choice).map(([first]) => first)).size).toBe(3);
    }
  });

  test.each(["All of the students", "None of these roots is real", "All real numbers"])(
    "%s is shuffled",
    (option) => {
      const choice = multipleChoice({ correct: "x", wrong: [option, "y"] });
      expect(new Set(orders(choice).map((order) => order.indexOf(option))).size).toBe(3);
    },
  );

  test("`last` keeps its own order, whichever is right", () => {
    const choice = multipleChoice({ correct: "never", wrong: [5, 8, "always"], last: ["always", "never"] });
    expect(new Set(orders(choice).map((order) => `${order.slice(2)}`))).toEqual(new Set(["always,never"]));
    expect(() => multipleChoice({ correct: 1, wrong: [2], last: [3] })).toThrow(/"3", which is no option/);
  });

  test("shuffle: false keeps listed options, sorts numbers, and refuses to put the right word first", () => {
    const listed = multipleChoice({
      options: [
        ["Low", false],
        ["High", true],
        ["Even", false],
      ],
      shuffle: false,
    });
    expect(new Set(orders(listed).map(String))).toEqual(new Set(["Low,High,Even"]));
    expect(arrange(listed, 1).answer.shown).toBe("B");
    expect(orders(multipleChoice({ correct: 7, wrong: [12, -1], shuffle: false }), 1)).toEqual([
      ["-1", "7", "12"],
    ]);
    expect(() => multipleChoice({ correct: "a", wrong: ["b"], shuffle: false })).toThrow(/give it away/);
  });

  test("a recorded order stays, even with a catch-all in front", () => {
    const choice = multipleChoice({ correct: "x", wrong: ["None of the above", "y"] });
    const order = [
      [1, "None of the above"],
      [0, "x"],
      [2, "y"],
    ];
    expect(choice.arranged(order, undefined).order).toEqual(order);
  });

  test.each([
    ["Both A and B", 1],
    ["A and C only", 1],
    ["Sowohl A als auch B", 1],
    ["A and B are independent", 0],
    ["Vitamins A and D", 0],
  ])("%s gets %i warnings", (option, count) =>
    expect(multipleChoice({ correct: "x", wrong: [option] }).warnings("x")).toHaveLength(count),
  );

  test("one option has to be right", () => {
    expect(() =>
      multipleChoice({
        options: [
          ["a", false],
          ["b", false],
        ],
      }),
    ).toThrow(/no right option/);
    expect(() =>
      multipleChoice({
        options: [
          ["a", true],
          ["b", true],
        ],
      }),
    ).toThrow(/2 right options.*selectAll/);
    expect(() =>
      multipleChoice({
        options: [
          ["a", "yes"],
          ["b", false],
        ],
      }),
    ).toThrow(/true or false/);
  });
});

describe("options of equal value", () => {
  test.each([
    [fraction(1, 4), 0.25],
    ["3/4", "0.75"],
    [tex`\frac{1}{2}`, 0.5],
    [numeric(2, { unit: "km" }), numeric(2000, { unit: "m" })],
    ["90 min", "1.5 h"],
  ])("%s beside %s is not handed out, and goes to review where it was", (correct, wrong) => {
    const choice = multipleChoice({ correct, wrong: [wrong, 9] });
    expect([choice.hasTwinOptions(), choice.hasTwinOptions(true)]).toEqual([true, false]);
    expect(["A", "B", "C"].map((letter) => verdictOf(choice, letter))).toEqual([
      "right",
      "unsettled",
      "wrong",
    ]);
  });

  test.each([
    [numeric(2, { unit: "km" }), numeric(2, { unit: "m" })],
    [numeric(2, { unit: "N" }), numeric(2, { unit: "J" })],
    [numeric(2, { unit: "mW" }), numeric(2, { unit: "MW" })],
    ["1/2", "2/4"],
    [md`$2x$`, md`$2y$`],
  ])("%s beside %s is handed out", (correct, wrong) => {
    expect(multipleChoice({ correct, wrong: [wrong] }).hasTwinOptions()).toBe(false);
  });

  test("a class never gets them, but keeps those that it has", async () => {
    const problem = (wrong) =>
      `params: { n: range(1, 4) }, solve: ({ n }) => ({ x: multipleChoice({ correct: fraction(1, n), wrong: [${wrong}] }) })`;
    const fresh = await handedOut({ p: problem("0.5") }, { "class.csv": rosterOf(8) });
    expect(new Set(fresh.rows.map(({ p_n }) => p_n))).toEqual(new Set(["1", "3", "4"]));
    const earlier = await handedOut({ p: problem("0.7") }, { "class.csv": rosterOf(8) });
    earlier.setProblem("p", problem("0.5"));
    expect((await earlier.generate()).rows).toEqual(earlier.rows);
  });
});

describe("reading", () => {
  const numbers = multipleChoice({
    correct: numeric(2.5, { decimals: 2, unit: "cm" }),
    wrong: [fraction(1, 4), 7],
  });
  test.each([
    ["2,5", "de", "right"],
    ["2,50 cm", "de", "right"],
    ["A) 2,5 cm", "de", "right"],
    ["2.5", "en", "right"],
    ["0,25", "fr", "wrong"],
    ["2,5 kg", "de", "unsettled"],
    ["2,6", "de", "unsettled"],
  ])("%s in %s is %s", (typed, locale, verdict) => expect(verdictOf(numbers, typed, locale)).toBe(verdict));

  test("a comma that may be a decimal mark or part two options goes to review", () => {
    expect(verdictOf(multipleChoice({ correct: [2, 5], wrong: [2.5] }), "2,5", "de")).toBe("unsettled");
    expect(verdictOf(multipleChoice({ correct: [2, 5], wrong: [3] }), "2,5", "de")).toBe("right");
  });
});

describe("selectAll", () => {
  const of = (truths, more = {}) =>
    selectAll({ options: [...truths].map((truth, at) => [`s${at}`, truth === "T"]), ...more });

  test("part credit is the share of right ticks less the share of wrong ones", () => {
    const choice = of("TTFFF", { partial: true });
    const shares = [[0, 1], [0], [0, 1, 2], [0, 2], [2], [], [0, 1, 2, 3, 4]].map((ticks) =>
      choice.compare(ticks),
    );
    [1, 1 / 2, 2 / 3, 1 / 6, 0, 0, 0].forEach((share, at) => {
      expect(shares[at]).toBeCloseTo(share, 12);
    });
    expect(of("TTFFF").compare([0])).toBe(0);
    expect(of("FFF", { partial: true }).compare([0, 1, 2])).toBe(0);
  });

  test.each([
    ["none", "right"],
    ["Keine", "right"],
    ["-", "right"],
    ["A", "wrong"],
    ["", "unsettled"],
  ])("where none is true, %j is %s", (typed, verdict) => expect(verdictOf(of("FFF"), typed)).toBe(verdict));

  test("where one is true, none is wrong and nothing is blank", () => {
    expect(["none", "", "-"].map((typed) => verdictOf(of("FTF"), typed))).toEqual([
      "wrong",
      "blank",
      "blank",
    ]);
  });

  test("a mistake fires whenever its option is ticked", () => {
    const choice = of("TTFF");
    expect([[2], [0, 2, 3], [0, 3]].map((ticks) => choice.isValue(ticks, "s2"))).toEqual([true, true, false]);
  });

  test("`pick` shows each student a few, which stay through edits", async () => {
    const problem = (many, pick) =>
      `solve: () => ({ x: selectAll({ pick: ${pick}, options: Array.from({ length: ${many} }, (_, n) => ["is " + n, n % 2 === 0]) }) })`;
    const course = await handedOut({ p: problem(40, 4) }, { "class.csv": rosterOf(12) });
    const shown = () => recorded(course).map((student) => optionsOf(student).filter(Boolean));
    const before = shown();
    expect(new Set(before.map(({ length }) => length))).toEqual(new Set([4]));
    expect(new Set(before.flat()).size).toBeGreaterThan(20);
    const keys = before.map(
      (options) => options.flatMap((text, at) => (text.slice(3) % 2 ? [] : "ABCD"[at])).join(", ") || "none",
    );
    expect(recorded(course).map(({ problems }) => problems.p.answers.x)).toEqual(keys);
    course.setProblem("p", problem(45, 6));
    await course.generate();
    expect(shown()).toEqual(before);
  });
});

test("explanations stand under the student's own options in the solution, and never on the sheet", async () => {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(
      'solve: () => ({ x: multipleChoice({ options: [["cat", true, "It purrs."], ["dog", false, md`It *barks*.`], ["eel", false]] }) })',
    ),
  });
  const sheet = async (answers) => (await preview({ cwd: course.root, set: "s", answers })).text;
  expect(await sheet(false)).not.toMatch(/purrs|barks/);
  expect(await sheet(true)).toMatch(/cat\s+→ It purrs/);
  expect(await sheet(true)).toMatch(/dog\s+→ It .?barks/);
});

describe("nearby", () => {
  test.each([
    [numeric(47.123, { decimals: 2, unit: "m/s" }), /^\d+\.\d\d m\/s$/, 0.005],
    [numeric(-0.004567, { sigfigs: 3 }), /^-0\.0*[1-9]\d\d$/, 0.000005],
    [numeric(6.02e23, { sigfigs: 3, scientific: true }), /^\d\.\d\de2\d$/, 5e20],
    [numeric(0.93, { decimals: 3 }), /^0\.\d{3}$|^1\.000$/, 0.0005],
    [numeric(80, { decimals: 0, tolerance: "2%" }), /^\d+$/, 1.6],
    [numeric(2400), /^\d+00$/, 0],
    [numeric(0), /^-?\d$/, 0],
    [fraction(3, 8), /^\d+\/\d+$/, 0],
  ])("around %s: the same format, far outside the tolerance, at every rank", (key, format, margin) => {
    for (let student = 0; student < 25; student++) {
      const { answer } = arrange(multipleChoice({ correct: key, wrong: nearby(4) }), student, () => student);
      const wrong = answer.options.filter(({ correct }) => !correct).map(({ content }) => content.value);
      expect(new Set(texts(answer)).size).toBe(5);
      for (const text of texts(answer)) expect(text).toMatch(format);
      for (const value of wrong) expect(Math.abs(value - key.value)).toBeGreaterThan(4 * margin);
      expect(wrong.filter((value) => value < key.value)).toHaveLength(student % 5);
    }
  });

  test("it keeps to bounds, and says when there is no room", () => {
    const options = orders(multipleChoice({ correct: 5, wrong: nearby(3, { min: 4, max: 8 }) })).flat();
    expect(options.filter((text) => text < 4 || text > 8)).toEqual([]);
    expect(() => multipleChoice({ correct: 5, wrong: nearby(3, { min: 4, max: 6 }) })).toThrow(/no room/);
    expect(() => multipleChoice({ correct: "five", wrong: nearby(3) })).toThrow(/one number/);
  });

  test("the key's rank is even over a class, and the options stay when the formula is mended", async () => {
    const problem = (factor) =>
      `params: { m: range(100, 900) }, solve: ({ m }) => ({ x: multipleChoice({ correct: numeric(m * ${factor}, { decimals: 1 }), wrong: nearby(3) }) })`;
    const course = await handedOut({ p: problem(9.8) }, { "class.csv": rosterOf(20) });
    const before = recorded(course);
    const keyOf = (student) => optionsOf(student)["ABCD".indexOf(student.problems.p.answers.x)];
    const ranks = before.map(
      (student) => optionsOf(student).filter((text) => Number(text) < Number(keyOf(student))).length,
    );
    expect([0, 1, 2, 3].map((rank) => ranks.filter((each) => each === rank).length)).toEqual([5, 5, 5, 5]);
    await course.generate();
    expect(recorded(course)).toEqual(before);

    course.setProblem("p", problem(9.81));
    await course.generate();
    recorded(course).forEach((student, at) => {
      expect(Number(keyOf(student))).toBeCloseTo(student.problems.p.values.m * 9.81, 0.9);
      expect(optionsOf(student)).toEqual(
        optionsOf(before[at]).map((text) => (text === keyOf(before[at]) ? keyOf(student) : text)),
      );
    });
  });
});
