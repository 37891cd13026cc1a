import { expect, test } from "vitest";
import { preview } from "../../src/index.js";
import { makeCourse, POOL, problemFile, readCsv, rosterOf } from "../support/course.js";
import { pdflatex, pdfText, testWith } from "../support/tools.js";

const withTex = testWith("pdflatex", "pdftotext");
const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const squeezed = (text) => text.normalize("NFC").replace(/\s+/g, " ");

/** The text of a csvmerge document of the instructor's own, with this body. */
function merged(course, body) {
  course.write({
    "out/s/body.tex": `\\noindent ${body}\\par`,
    "out/s/own.tex": String.raw`\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,amsmath,ifthen,csvmerge}
      \begin{document}\mergeFields{csv={csvmerge.csv} tex={body.tex}}\end{document}`,
  });
  return squeezed(pdfText(pdflatex(course.path("out/s/own.tex"))));
}

test("table.csv has the design's columns, a byte-order mark, the roster's order and no live formula", async () => {
  const course = makeCourse({
    "problems/s/pool.ts": POOL,
    "problems/s/z.ts": problemFile(
      'params: { n: -3, m: oneOf([{ name: "iron", rho: 7.9 }]), xs: listOf(2, range(4, 4)) }, solve: () => ({ f: fraction(-6, 8), b: true, p: numeric(2, { decimals: 2, unit: "m" }) })',
    ),
    "rosters/class.csv": 'id,name,note\n7,=1+1,@cmd\n007,"Ada ""A"" Example",-5\n',
  });
  const { rows } = await course.generate();
  expect(course.read("out/s/table.csv").split("\r\n")[0]).toBe(
    "\uFEFFid,name,note,pool_liters,pool_inflow,pool_outflow,pool_net,pool_minutes,z_n,z_m,z_m_name,z_m_rho,z_xs,z_f,z_b,z_p",
  );
  expect(rows).toMatchObject([
    {
      id: "7",
      name: "'=1+1",
      note: "'@cmd",
      z_n: "-3",
      z_m: "iron",
      z_m_rho: "7.9",
      z_xs: "4; 4",
      z_f: "-3/4",
      z_b: "true",
      z_p: "2.00",
    },
    { id: "007", name: 'Ada "A" Example', note: "-5" },
  ]);
  expect(readCsv(course.path("out/s/responses.csv"))[1]).toEqual({
    id: "007",
    name: 'Ada "A" Example',
    pool_minutes: "",
    z_f: "",
    z_b: "",
    z_p: "",
  });
});

test("a roster column named like a generated one, or __proto__, loses nothing", async () => {
  const course = makeCourse({
    "problems/s/pool.ts": POOL,
    "rosters/class.csv": "id,name,pool_minutes,__proto__,note,note\n1,Ada Example,mine,proto,first,second\n",
    "templates/t.txt.hbs": "{{student.pool_minutes}} {{student.__proto__}} {{student.note}} {{pool_minutes}}",
  });
  const { rows, notes } = await course.generate({ templates: ["t.txt.hbs"] });
  expect(course.read("out/s/table.csv")).toMatch(
    /^.id,name,roster_pool_minutes,__proto__,note,roster_note,pool_liters.*\r\n1,Ada Example,mine,proto,first,second,/,
  );
  expect(course.read("out/s/t/1.txt")).toBe(`mine proto first ${rows[0].pool_minutes}`);
  expect(notes.join()).toContain('"pool_minutes" is "roster_pool_minutes"');
});

test("two values that would share a column are an error", async () => {
  const course = makeCourse({
    "problems/s/a.ts": problemFile("params: { b_c: 1 }"),
    "problems/s/a_b.ts": problemFile("params: { c: 2 }"),
  });
  await expect(course.generate({ copies: 1 })).rejects.toThrow('column "a_b_c"');
});

withTex("csvmerge prints every awkward cell as it was written", async () => {
  const cells = [
    'say "hi", twice',
    "two\nlines",
    "back\\slash",
    "open { brace",
    "close } brace",
    "til~de",
    "& % # $ _ ^",
    "a,b",
    "",
    "Łucja Müller",
    "x@y.edu",
    "a--b <c> |d|",
  ];
  const course = makeCourse({
    "problems/s/p.ts": problemFile("params: { poolSize: 5 }"),
    "rosters/class.csv": `\uFEFFid,name,Première Note\n${cells.map((cell, index) => `${index + 1},Placeholder,${quote(cell)}`).join("\n")}\n`,
  });
  await course.generate();
  const text = merged(course, String.raw`[\Field{id}:\Field{premierenote}:\Field{p_poolsize}]`);
  for (const [index, cell] of cells.entries()) expect(text).toContain(squeezed(`[${index + 1}:${cell}:5]`));
});

withTex("names that meet in lower case stay apart, and formulas come through as math", async () => {
  const inside =
    "params: { M: 11, m: 22, big: 6.02e23 }, derive: () => ({ f: tex`\\frac{3}{4}x_1^{5}`, g: matrix([[7, 8], [9, 6]]), h: tex`\\sin\\alpha\\,\\text{50\\%}` })";
  const course = makeCourse({ "problems/s/p.ts": problemFile(inside) });
  const { notes } = await course.generate({ copies: 2 });
  expect(notes.join()).toContain("p_M is \\Field{p_m_upper}");
  const text = merged(
    course,
    String.raw`[\Field{p_m_upper}/\Field{p_m}] \Field{p_big}\par$\Field{p_f}$\par\Field{p_g}\par\Field{p_h}`,
  );
  expect(text).toContain("[11/22] 6.02 × 1023");
  expect(text).toMatch(/7 8 .*9 6.*sin α 50%/);
  expect(text).not.toMatch(/[\^_&\\]/);
});

withTex(
  "csvmerge.tex compiles, also with a Chinese name, and agrees with the table, a template and the preview",
  async () => {
    const course = makeCourse({
      "problems/s/my-pool.ts": POOL,
      "rosters/class.csv": `${rosterOf(3)}4,王小明\n`,
      "templates/t.txt.hbs":
        "{{my-pool_liters}} {{#each problems}}{{values.liters}} {{answers.minutes}}{{/each}}",
    });
    const before = await preview({
      cwd: course.root,
      set: "s",
      roster: "class.csv",
      student: "3",
      answers: true,
    });
    const { rows, notes } = await course.generate({ templates: ["t.txt.hbs"] });
    const pages = pdfText(pdflatex(course.path("out/s/csvmerge.tex"))).split("\f");
    for (const [index, { id, "my-pool_liters": liters, "my-pool_minutes": minutes }] of rows.entries()) {
      expect(squeezed(pages[index])).toMatch(
        new RegExp(`\\(${id}\\).*liters = ${liters} .*minutes = ${minutes} `),
      );
      expect(course.read(`out/s/t/${id}.txt`)).toBe(`${liters} ${liters} ${minutes}`);
      const { text } = await preview({ cwd: course.root, set: "s", student: id, answers: true });
      expect(squeezed(text)).toMatch(new RegExp(`V = ${liters} L.*Answer: ${minutes} min`));
    }
    expect(rows[2]).toMatchObject(before.values);
    expect(pages[3]).toContain("738B");
    expect(notes.join()).toContain("pdflatex cannot set");
  },
);

test("a data file lies beside the sheet that names it, and stays out of the table", async () => {
  const inside =
    "params: { xs: listOf(200, normal(5, 1)) }, solve: ({ xs }) => ({ top: numeric(Math.max(...xs), { decimals: 2 }) }), text: md`Find the largest.`, data: ({ xs }) => ({ length: xs })";
  const course = makeCourse({ "problems/s/p.ts": problemFile(inside), "rosters/class.csv": rosterOf(2) });
  const { rows } = await course.generate({ only: ["sheets"], formats: ["html"] });
  for (const row of rows) {
    const lengths = readCsv(course.path(`out/s/sheets/${row.id}-p.csv`)).map(({ length }) => Number(length));
    expect([lengths.length, Math.max(...lengths), row.p_xs]).toEqual([200, Number(row.p_top), "200 values"]);
    expect(course.read(`out/s/sheets/${row.id}.html`)).toContain(`${row.id}-p.csv`);
  }
});
