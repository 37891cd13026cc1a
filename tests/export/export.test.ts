import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readCsv, setFile } from "../support/course.js";
import { exported, seen } from "./importers.js";

const SPEED = `title: "Speed / time", params: { d: range(100, 900), t: range(7, 29, 2) },
  solve: ({ d, t }) => ({ v: numeric(d / t, { decimals: 2, unit: "m/s", points: 2 }) }),
  text: ({ d, t }) => md\`It goes \${d} m in \${t} s, and $t < \${d}$.\`,
  solution: ({ v }) => md\`Divide: \${v}.\`,
  mistakes: ({ d, t }) => ({ v: mistake(d * t, "multiplied", { credit: 0.5 }) })`;
const numbersIn = ({ text }) =>
  text
    .match(/goes (\d+)\sm in (\d+)/)
    .slice(1)
    .map(Number);

const ODD = ["a < b & c", "{x} # y ~ z", "=5%", "it's &amp; \\", "$$ \\(x\\) {1:NUMERICAL:=3} {#1}"];
const ODD_CHOICE = `multipleChoice({ correct: tex\`\\frac{1}{2}~\\{x < 1\\}\`, wrong: ${JSON.stringify(ODD)} })`;
const ODD_TEX = "\\(\\frac{1}{2}\\ \\{x < 1\\}\\)";
/** The page curls apostrophes, or does not: that is not what is tested here. */
const straight = (html) => seen(html).replace("’", "'");

describe.each(["moodle", "canvas"])("%s", (to) => {
  test("30 different variants, whose keys follow from their own text, with the same bytes on every run", async () => {
    const { questions, bytes, course, said } = await exported(to, { speed: SPEED }, { variants: undefined });
    expect(new Set(questions.map((question) => `${numbersIn(question)}`)).size).toBe(30);
    const table = readCsv(course.path(`out/s/quiz-${to}-variants.csv`));
    for (const question of questions) {
      const [d, t] = numbersIn(question);
      expect([-0.0051, -0.0049, 0.0049, 0.0051].map((off) => question.mark(d / t + off))).toEqual([
        0, 100, 100, 0,
      ]);
      expect(question.mark(d * t)).toBe(to === "moodle" ? 50 : 0);
      expect(question.text).not.toContain((d / t).toFixed(2));
      expect(question.html).toContain(`\\(t &lt; ${d}\\)`);
      const row = table.find(({ code }) => question.text.endsWith(code));
      expect(row.values).toBe(`d = ${d}\nt = ${t}`);
      expect(row.solution).toContain((d / t).toFixed(2));
    }
    expect(said).toMatch(/converts no units.*: speed/);
    expect(/no credit for a foreseen mistake/.test(said)).toBe(to === "canvas");
    expect(course.has("rosters")).toBe(false);
    expect((await exported(to, { speed: SPEED }, { variants: 30 })).bytes.equals(bytes)).toBe(true);
  });

  test("the built command writes the same file, and lists the groups", async () => {
    const { course, bytes, files } = await exported(to, { speed: SPEED });
    const { status, stdout } = course.run("export", "s", "--to", to, "--variants", "4", "--out", "again");
    expect([status, stdout]).toEqual([0, expect.stringContaining("01 Speed / time  2 points (4 variants)")]);
    const quiz = files.find((file) => !file.endsWith(".csv"));
    expect(readFileSync(course.path(`again/${quiz}`)).equals(bytes)).toBe(true);
  });

  test("options keep braces, <, &, # and ~", async () => {
    const [question] = (await exported(to, { p: `solve: () => ({ x: ${ODD_CHOICE} })` })).questions;
    const options =
      question.options ?? question.answers.map(({ text, percent }) => ({ text, correct: percent === 100 }));
    expect(
      options
        .filter(({ correct }) => !correct)
        .map(({ text }) => straight(text))
        .sort(),
    ).toEqual(ODD.toSorted());
    expect(options.filter(({ correct }) => correct).map(({ text }) => seen(text))).toEqual([ODD_TEX]);
    expect(options.filter(({ text }) => /\$\$|\\\(x/.test(text))).toEqual([]);
  });

  test("a problem with few variants repeats none, and says so", async () => {
    const { questions, said } = await exported(to, {
      p: "params: { a: range(1, 3) }, solve: ({ a }) => ({ x: 2 * a })",
    });
    expect(questions).toHaveLength(3);
    expect(said).toContain("p has 3 variants");
  });

  test("`pick` draws as many as it says, and no problem twice", async () => {
    const problems = Object.fromEntries([..."abcdef"].map((id) => [id, "solve: () => ({ x: 1 })"]));
    const pick = 'pick: [{ count: 1, from: ["a", "b"] }, { count: 2, from: ["c", "d", "e"] }]';
    const { questions } = await exported(to, problems, {}, { "problems/s/index.ts": setFile(pick) });
    expect(questions.map(({ category }) => category.replace(/.*\//, ""))).toEqual([
      "01 a, b",
      "01 a, b",
      "02 c, e",
      "02 c, e",
      "03 d",
      "04 f",
    ]);
  });

  test("figures and data files go with the question", async () => {
    const problem = `params: { xs: listOf(3, range(1, 9)) }, solve: ({ xs }) => ({ x: xs[0] + xs[2] }), data: ({ xs }) => ({ x: xs }),
      text: ({ xs }) => md\`\${plot({ alt: "A <line>", f: (x) => xs[0] * x, x: [0, 1] })}\``;
    const { questions } = await exported(to, { p: problem });
    for (const { html, element, mark } of questions) {
      expect(html).toMatch(/<img src="[^"]+\.svg" alt="A &lt;line&gt;".*<a href="[^"]+\.csv">/);
      if (to === "canvas") continue;
      const data = element.all("file").find(({ attributes }) => attributes.name.endsWith(".csv"));
      const [, first, , third] = Buffer.from(data.text, "base64").toString().split("\r\n").map(Number);
      expect(mark(first + third)).toBe(100);
    }
  });

  test("a fraction is asked for as a decimal, and a tiny number as a multiple", async () => {
    const { questions, said } = await exported(to, {
      a: "solve: () => ({ x: fraction(2, 3) })",
      b: "solve: () => ({ x: numeric(3.2e-19, { sigfigs: 2 }) })",
    });
    expect([0.667, 0.6667, 0.67].map(questions[0].mark)).toEqual([100, 100, 0]);
    expect(questions[0].text).toContain("as a decimal, 3 significant figures");
    expect([3.2, 0].map(questions[1].mark)).toEqual([100, 0]);
    expect(questions[1].text).toContain("10^{-19}");
    expect(said).toMatch(/takes no fractions.*: a\.\n.*tiny numbers.*: b\./);
  });

  test("wording that would mislead is warned of, once", async () => {
    const p =
      "params: { a: range(-9, -1) }, solve: ({ a }) => ({ x: -a }), text: ({ a }) => md`$x + ${a} = 0$`";
    const { warnings } = await exported(to, { p });
    expect(warnings).toEqual([expect.stringMatching(/p\.ts:2: .*Two signs meet/)]);
  });

  test("where no problem can be asked, --skip is not offered", async () => {
    await expect(exported(to, { p: 'solve: () => ({ x: formula("2x") })' })).rejects.toThrow(
      /otherwise, or hand out sheets/,
    );
  });

  test.each([
    ['x: formula("2x")', /cannot mark "x", which is a formula/],
    ["x: numeric(2, { accept: (x) => x > 0 })", /`accept`/],
    ["x: 1, y: written()", /written answer "y"/],
  ])("%s stops the run until it is skipped", async (answers, why) => {
    const problems = { hard: `solve: () => ({ ${answers} })`, speed: SPEED };
    const error = await exported(to, problems).catch((thrown) => thrown.message);
    expect(error).toMatch(why);
    expect(error).toMatch(/hard\.ts:2: Problem "hard".*--skip hard/s);
    expect((await exported(to, problems, { skip: ["hard"] })).questions).toHaveLength(4);
  });
});

describe("Moodle", () => {
  test("several answers are one cloze, with whole weights and nothing of a gap left in the text", async () => {
    const problem = `params: { a: range(11, 19) },
      solve: ({ a }) => ({ n: numeric(-a / 4, { decimals: 2, points: 0.5 }), c: ${ODD_CHOICE}, w: phrase("a*b}#<c", { also: ["R&D"] }) }),
      text: ({ a }) => md\`A quarter of \${-a} is \${blank("n")}. \${"{1:NUMERICAL:=3} {#1}"}\`,
      mistakes: ({ a }) => ({ n: mistake(a / 4, "sign} #1 ~", { credit: 0.25 }) }), carry: { w: () => "a*b}#<c" }`;
    const { questions, said } = await exported("moodle", { p: problem });
    for (const { type, gaps, around } of questions) {
      const a = Number(/quarter of [-−](\d+)/.exec(around)[1]);
      expect([type, gaps.map(({ weight }) => weight)]).toEqual(["cloze", [1, 2, 2]]);
      expect(gaps[0].entries.map(({ percent, text }) => [percent, Number(text.split(":")[0])])).toEqual([
        [100, -a / 4],
        [25, a / 4],
      ]);
      expect(seen(gaps[0].entries[1].feedback)).toBe("sign} #1 ~");
      expect(gaps[1].entries.map(({ text }) => straight(text)).sort()).toEqual([...ODD, ODD_TEX].sort());
      expect(gaps[2].entries.map(({ text }) => text)).toEqual(["a\\*b}#<c", "R&D"]);
      expect(seen(around)).toMatch(/is \(a\) \[gap\].*\{1:NUMERICAL:=3\} \{#1\}/);
      expect(around).not.toMatch(/\d\.\d|frac|R&/);
    }
    expect(said).toMatch(/carried forward: p.*maximum mark.*: p/s);
  });

  test("a select-all pays nothing for ticking everything, and has an option for none", async () => {
    const problem = (truths) =>
      `solve: () => ({ x: selectAll({ partial: true, shuffle: false, options: [${truths}].map((t, at) => ["s" + at, t === 1, "why" + at]) }) })`;
    const { questions } = await exported("moodle", { a: problem([1, 1, 1, 0, 0]), b: problem([0, 0]) });
    expect(questions.map(({ answers }) => answers.map(({ percent }) => percent))).toEqual([
      [33.33333, 33.33333, 33.33333, -50, -50, -100],
      [-50, -50, 100],
    ]);
    expect(questions[0].answers[3].feedback).toBe("why3");
    expect(questions[0].text).not.toContain("why");
  });

  test("words, truths and written answers have their own types, under a category for each problem", async () => {
    const { questions } = await exported("moodle", {
      a: 'title: "km/h", solve: () => ({ x: phrase("Aa", { matchCase: true }) })',
      b: "solve: () => ({ x: false })",
      c: "solve: () => ({ x: written({ points: 4, lines: 8 }) })",
    });
    expect(
      questions.map(({ type, category, element }) => [type, category, element.at("defaultgrade").text]),
    ).toEqual([
      ["shortanswer", "$course$/s/01 km//h", "1"],
      ["multichoice", "$course$/s/02 b", "1"],
      ["essay", "$course$/s/03 c", "4"],
    ]);
    expect(questions[0].element.at("usecase").text).toBe("1");
    expect(questions[1].answers.map(({ text, percent }) => [text, percent])).toEqual([
      ["true", 0],
      ["false", 100],
    ]);
  });

  test("a key at the edge of its tolerance is listed itself, and the author's line is not taken for the box", async () => {
    const p = "solve: () => ({ x: numeric(1234.565, { decimals: 2 }) }), text: md`2, _______, 8`";
    const [question] = (await exported("moodle", { p })).questions;
    expect(question.answers.map(({ text }) => text)).toEqual(["1234.565", "1234.57"]);
    expect(question.html.match(/_{5,}/g)).toHaveLength(1);
    expect(question.text).toContain("2, _______, 8");
  });

  test("a matrix is a table of gaps", async () => {
    const { questions, said } = await exported("moodle", {
      p: "solve: () => ({ x: matrix([[1, 2], [3, 4]]) })",
    });
    expect(questions[0].gaps.map(({ entries }) => entries[0].text)).toEqual(["1:0", "2:0", "3:0", "4:0"]);
    expect(said).toContain("each right entry");
  });
});

describe("Canvas", () => {
  test("several numbers stop the run; several words or plain choices do not", async () => {
    await expect(exported("canvas", { p: "solve: () => ({ x: 1, y: 2 })" })).rejects.toThrow(
      /never several numbers/,
    );
    const { questions } = await exported("canvas", {
      a: 'solve: () => ({ x: "acid", y: "base" }), text: md`${blank("x")} or ${blank("y")}`',
      b: 'solve: () => ({ x: true, y: multipleChoice({ correct: "a<b", wrong: ["c"] }) })',
    });
    expect(questions.map(({ type, points }) => [type, points])).toEqual([
      ["fill_in_multiple_blanks_question", 2],
      ["multiple_dropdowns_question", 2],
    ]);
    expect(questions[0].text).toContain("(a) [blank_a] or (b) [blank_b]");
    expect(questions[1].options.filter(({ correct }) => correct).map(({ text }) => text)).toEqual([
      "true",
      "a<b",
    ]);
  });

  test("a select-all names the right options, and denies the others", async () => {
    const [question] = (
      await exported("canvas", { p: "solve: () => ({ x: multipleChoice({ correct: [2, 3], wrong: [4] }) })" })
    ).questions;
    expect(question.type).toBe("multiple_answers_question");
    expect(
      question.options
        .filter(({ correct }) => correct)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(["2", "3"]);
    expect(question.element.all("not")).toHaveLength(1);
  });

  test("a tolerance below its resolution is named", async () => {
    const { said } = await exported("canvas", {
      fine: "solve: () => ({ x: numeric(0.00123, { sigfigs: 3 }) })",
      whole: "solve: () => ({ x: 7 })",
    });
    expect(said).toMatch(/four decimals.*: fine\.$/);
  });
});
