import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { WORDS } from "../../src/document/words.js";
import { scratchFolder, testWith } from "../support/tools.js";
import { pagesOf, printed, run, wordsOf } from "./reading.js";
import { everything, generate, oversized, paragraph, problem, STYLE, table, text } from "./samples.js";

const drills = (count) =>
  Array.from({ length: count }, (_, n) =>
    problem(`p${n}`, [paragraph(`Begin${n}. ${"Some words. ".repeat(30)} End${n}.`)]),
  );

describe.each(["pdf", "tex"])("%s", (format) => {
  const check = testWith("pdftotext", ...(format === "tex" ? ["pdflatex"] : []));
  const made = async (names, problemsOf, job = {}) => {
    const folder = scratchFolder();
    await generate(folder, names, problemsOf, { formats: [format], ...job });
    return (name, runs?) => printed(folder, name, format, runs);
  };

  check("a sheet asks, solutions answer, and feedback marks", async () => {
    const job = {
      outputs: ["sheets", "solutions", "feedback"],
      instructions: [paragraph("Show your work.")],
    };
    const open = await made(["Ada Sample"], everything, job);
    const pages = pagesOf(open("sheets/s0", 2));
    expect(pages[0]).toMatch(
      /^Physics 101 Problem Set 4 4 points Name: Ada Sample ID: s0 Show your work\. Problem 1\. Filling a pool 1 point/,
    );
    expect(pages[0]).toMatch(/Answer: min .*1200 m Your data file: s0-ramp.csv \(a\) Find its speed/);
    expect(pages[0]).toMatch(/\(b\) What is conserved\? Select all that apply\. A\. Energy B\. .* C\. Mass/);
    expect(pages.at(-1)).toContain(`Page ${pages.length} of ${pages.length}`);
    expect(pages.join()).toContain("height (m)");
    expect(pages.join()).not.toMatch(/77\.01|net flow|✓/);
    expect(pagesOf(open("solutions/s0"))[0]).toMatch(
      /Solutions .*Answer: 77\.01 min Solution Divide by the net flow/,
    );
    expect(pagesOf(open("feedback/s0"))[0]).toMatch(
      /Your answer: 1\.3 .* wrong\. Mind the drain\. Right answer: 77\.01 min/,
    );
    expect(pagesOf(open("feedback/s0")).join()).toMatch(
      /Your answer: 3\/4 .* right (3 )?Right answer: (v|𝑣) ?=/u,
    );
  });

  check("paper and words follow the style", async () => {
    const open = await made([""], () => drills(1), {
      style: { ...STYLE, paper: "letter", locale: "de-AT", words: WORDS.de },
    });
    const pdf = open("sheets/s0", 2);
    expect(run("pdfinfo", pdf)).toContain("612 x 792");
    expect(pagesOf(pdf)[0]).toMatch(/Name: Nr\.: s0 Aufgabe 1 .* Seite 1 von 1$/);
  });

  check(
    "print starts each student on a new leaf, numbers their pages, and splits no short problem",
    async () => {
      // More students than one chunk holds, with one, two and three pages each.
      const names = Array.from({ length: 20 }, (_, n) => `Student N${n}x`);
      const pages = pagesOf(
        (await made(names, (n) => drills([1, 8, 15][n % 3]), { outputs: ["print"] }))("print", 2),
      );
      let at = 0;
      for (const [n, name] of names.entries()) {
        const count = (n % 3) + 1;
        expect(pages[at]).toContain(`Name: ${name}`);
        for (let page = 1; page <= count; page++) {
          expect(pages[at++]).toMatch(new RegExp(`${name} · Problem Set 4 Page ${page} of ${count}$`));
        }
        if (count % 2 === 1) expect(pages[at++]).toBe("");
      }
      expect(pages).toHaveLength(at);
      for (const page of pages) {
        const counts = [/Problem \d/g, /Begin\d/g, /End\d/g, /Answer:/g].map(
          (mark) => page.match(mark)?.length,
        );
        expect(new Set(counts).size).toBe(1);
      }
    },
  );

  check("nothing runs off the page, and nothing is lost", async () => {
    const pdf = (await made([`${"Wolfeschlegelstein".repeat(8)} ${"Иван ".repeat(12)}`], oversized))(
      "sheets/s0",
    );
    const words = wordsOf(pdf);
    // A4 is 595 by 842 points, with margins of 62.
    expect(words.filter(({ left, right, bottom }) => left < 60 || right > 536 || bottom > 835)).toEqual([]);
    const all = words.map(({ word }) => word);
    for (let n = 0; n < 24; n++) expect(all.filter((word) => word === `${8000 + n}`)).toHaveLength(1);
    for (let n = 500; n < 590; n++) expect(all).toContain(`${n}`);
    expect(all.join("")).toContain("W".repeat(150));
    expect(all.join("")).toContain("x".repeat(200));
    for (const page of pagesOf(pdf).filter((one) => / 5\d\d 7 /.test(one)))
      expect(page).toContain("Row Value");
  });

  check("a table too wide for the page repeats a column of labels", async () => {
    const row = (label, from) => [label, ...Array.from({ length: 20 }, (_, n) => `${from + n}`)];
    const open = await made(["A"], () => [problem("p", [table(row("Year", 2000), [row("Sales", 7000)])])]);
    expect(pagesOf(open("sheets/s0"))[0]).toMatch(
      /Year 2000 .* Sales 7000 .* Year 20\d\d .* Sales 70\d\d .*7019/,
    );
  });

  check("markup characters and ligatures stay text", async () => {
    const samples = [
      '#panic("x") $a$ *b* _c_ @d <e> = f',
      "a--b a---b <<c>> ,,d !` ?`",
      "\\input{x} 50% & ~ ^ | // /* ]",
      "[a] + - 1. x",
    ];
    const lines = samples.flatMap((sample) => [text(sample), { type: "break" }]);
    const blocks = [
      { type: "paragraph", content: [...lines, text("x-"), text("-y")] },
      { type: "listing", language: "", text: samples.join("\n") },
      table(["h"], [["[a]"], ["*b"]]),
    ];
    const [page] = pagesOf((await made([samples[0]], () => [problem("p", blocks)]))("sheets/s0"));
    expect(page).toContain(`Name: ${samples[0]}`);
    expect(page).toContain(`${samples.join(" ")} x--y ${samples.join(" ")} h [a] *b`);
  });
});

testWith("pdfinfo")("only web and mail links are live", async () => {
  const folder = scratchFolder();
  const link = (url) => ({ type: "link", url, content: [text("here")] });
  const web = "https://example.org/a_b?c=1&d=%20#e";
  const blocks = [paragraph(link(web), link("javascript:alert(1)"), link("file:///notes"))];
  await generate(folder, ["A"], () => [problem("p", blocks)], { formats: ["pdf", "html", "tex"] });
  expect(run("pdfinfo", "-url", join(folder, "sheets/s0.pdf")).match(/\w+:\S+/g)).toEqual([web]);
  for (const format of ["html", "tex"]) {
    expect(readFileSync(join(folder, `sheets/s0.${format}`), "utf8")).not.toMatch(/javascript:|file:/);
  }
});

test("a student's files are the same bytes whoever else is in the class, on every run", async () => {
  const [alone, together, again] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const names = ["Ada Sample", ...Array.from({ length: 17 }, (_, n) => `李 Other ${n}`)];
  const formats = ["pdf", "html", "tex"];
  const job = { formats, outputs: ["sheets", "solutions", "print", "key"] };
  const problemsOf = (n) => everything(n).slice(0, n < 2 ? 4 : 1);
  await generate(alone, names.slice(0, 2), problemsOf, { formats });
  const { paths } = await generate(together, ["Someone Else", ...names.slice(1)], problemsOf, job);
  await generate(again, ["Someone Else", ...names.slice(1)], problemsOf, job);
  const same = (a, b, path) => readFileSync(join(a, path)).equals(readFileSync(join(b, path)));
  expect(formats.filter((format) => !same(alone, together, `sheets/s1.${format}`))).toEqual([]);
  expect(paths.filter((path) => !same(together, again, path))).toEqual([]);
  for (const format of formats) {
    expect(readFileSync(join(together, `sheets/s1.${format}`), "latin1")).not.toMatch(
      /77\.11|net flow|Someone|problems\/set4|CreationDate/,
    );
  }
});
