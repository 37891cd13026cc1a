// Rules that need a whole problem: one tolerance, `accept`, `allOrNothing`, and the report.
import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { handedOut } from "../grade/marking.js";
import { rosterOf, setFile } from "../support/course.js";

test("a key that happens to be whole has the tolerance of the others, even in a class of one", async () => {
  const course = await handedOut(
    {
      // A single one of the 100 masses gives a weight that is not whole.
      weight: "params: { m: range(101, 200) }, solve: ({ m }) => ({ x: m === 150 ? 1471.5 : m * 10 })",
      count:
        "params: { m: range(101, 200) }, where: ({ m }) => m % 2 === 0, solve: ({ m }) => ({ x: m * 5.5 })",
    },
    { "class.csv": rosterOf(1) },
  );
  const [{ weight_x, count_x }] = course.rows;
  expect(Number.isInteger(Number(weight_x))).toBe(true);
  const { grades } = await course.grade(
    `id,weight_x,count_x\n1,${Number(weight_x) + 1},${Number(count_x) + 1}`,
  );
  expect(grades[0].points).toEqual({ weight_x: 1, count_x: 0 });
});

test("a word that is the key to other numbers is no near miss", async () => {
  const course = await handedOut({
    p: 'params: { n: range(1, 2) }, solve: ({ n }) => ({ x: n === 1 ? "sulfate" : "sulfite" })',
  });
  const other = course.rows[0].p_x === "sulfate" ? "sulfite" : "sulfate";
  await course.grade(`id,p_x\n1,${other}\n2,sulfete`);
  expect(course.read("grading/s/review.csv")).toContain("[sulfete]");
  expect(course.read("grading/s/review.csv")).not.toMatch(/^1,/m);
});

test("the words of the question, of its parts and of the answer's name are known", async () => {
  const course = await handedOut({
    p: "solve: () => ({ redMarbles: 7 }), text: md`A bag holds toys.`, parts: { redMarbles: md`Count the round ones.` }",
  });
  const { totals } = await course.grade(
    "id,p_redMarbles\n1,7 red marbles\n2,7 round toys\n3,7 green marbles",
  );
  expect(totals).toEqual({ 1: 1, 2: 1, 3: 0 });
});

test("accept gets what the student meant, in the key's unit", async () => {
  const course = await handedOut({
    p: `solve: () => ({ x: numeric(3, { unit: "m", accept: (x) => x > 2 && x < 5 }), y: phrase("cat", { accept: (y) => y === "dog" }) })`,
  });
  expect((await course.grade("id,p_x,p_y\n1,450 cm,Dog.\n2,4.5 cm,cow\n3,3,cat")).totals).toEqual({
    1: 2,
    2: 0,
    3: 2,
  });
});

test.each([
  ["(x) => x.nope()", /p\.ts.*`accept` failed/s],
  ["(x) => { x > 2 }", /gave undefined, not true or false/],
])("an accept such as %s is blamed", async (accept, message) => {
  const course = await handedOut({ p: `solve: () => ({ x: numeric(3, { accept: ${accept} }) })` });
  await expect(course.grade("id,p_x\n1,4")).rejects.toThrow(message);
});

test("check tells of an accept that refuses its own key", async () => {
  const course = await handedOut({ p: "solve: () => ({ x: numeric(3, { accept: (x) => x > 3 }) })" });
  const { findings } = await check({ cwd: course.root, set: "s" });
  expect(findings.map(({ message }) => message).join()).toMatch(/refuses its own key/);
});

const BOTH = { p: "solve: () => ({ a: 2, b: numeric(3, { points: 2 }) }), allOrNothing: true" };

test("all or nothing", async () => {
  const course = await handedOut(BOTH);
  expect((await course.grade("id,p_a,p_b\n1,2,3\n2,2,4\n3,,3")).totals).toEqual({ 1: 3, 2: 0, 3: 0 });
});

test("all or nothing waits for a part in review, and says so", async () => {
  const course = await handedOut(BOTH);
  expect((await course.grade("id,p_a,p_b\n1,two,3")).totals).toEqual({ 1: 0 });
  expect(course.read("grading/s/review.csv")).toMatch(/\[two\].*other parts wait/);
  course.write({ "grading/s/review.csv": "id,answer,points\n1,p_a,1\n" });
  expect((await course.grade()).totals).toEqual({ 1: 3 });
});

test("all or nothing gives no silent 0 when a column is missing", async () => {
  const course = await handedOut(BOTH);
  await course.grade("id,p_a\n1,2");
  expect(course.read("grading/s/review.csv")).toMatch(/no column holds another/);
});

test("the report is in the set's language, with its formulas typeset", async () => {
  const course = await handedOut(
    {
      p: 'title: md`Die Funktion $\\sqrt{x}$`, solve: () => ({ x: 2.5, y: multipleChoice({ correct: "1", wrong: [tex`\\frac{a}{b}`] }) })',
    },
    { "problems/s/index.ts": setFile('locale: "de"') },
  );
  const wrong = (at) => (course.rows[at].p_y === "A" ? "B" : "A");
  await course.grade(`id,p_x,p_y\n1,-2.5,${wrong(0)}\n2,-2.5,${wrong(1)}\n3,2.5,`, { only: ["report"] });
  const page = course.read("out/s/report.html");
  expect(page).toMatch(/<html lang="de">.*Mittelwert<\/dt><dd>0,33<.*falsches Vorzeichen/s);
  expect(page).toMatch(/gewählt: <span class="katex/);
  expect(page.replace(/<annotation.*?<\/annotation>/g, "")).not.toMatch(/\\sqrt|\\frac|Students|Mistake/);
});
