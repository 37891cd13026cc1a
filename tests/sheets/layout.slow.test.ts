// Where things stand on paper, measured with poppler, in all three formats alike.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, describe, expect } from "vitest";
import { makeCourse, setFile } from "../support/course.js";
import { findProgram, scratchFolder, testWith } from "../support/tools.js";
import { answerKinds } from "./answer-samples.js";
import { CM, pagesOf, printed, rulesOn, wordsOf } from "./reading.js";
import { generate, math, option, paragraph, part, problem, text } from "./samples.js";

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function onPaper(folder, name, format) {
  if (format !== "html") return printed(folder, name, format);
  browser ??= await chromium.launch({ executablePath: findProgram("chromium") });
  const page = await browser.newPage();
  const path = join(folder, `${name}.html.pdf`);
  await page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
  await page.pdf({ path, preferCSSPageSize: true });
  await page.close();
  return path;
}

const finder = (pdf) => {
  const words = wordsOf(pdf);
  return (wanted, nth = 0) => words.filter(({ word }) => word === wanted)[nth];
};

const ROOM = setFile(`space: 4, problems: {
  none: problem({ text: "First", solve: () => ({ x: 1 }), space: 0 }),
  usual: problem({ text: "Second", solve: () => ({ x: 1 }) }),
  own: problem({ text: "Third", solve: () => ({ x: 1 }), space: 2.5 }),
  last: problem({ text: "Fourth", solve: () => ({ x: 1 }) }),
  parts: problem({
    text: "Fifth", newPage: true,
    solve: () => ({ x: 1, y: 2, z: 3 }), parts: () => ({ x: "Alpha", y: "Beta", z: "Gamma" }),
  }),
}`);

/** A problem too long to stay whole, whose parts begin `lines` lines down the page. */
function pushedDown(lines) {
  const filler = Array.from({ length: lines }, () => [text("Filler"), { type: "break" }]).flat();
  const options = ["A", "B", "C", "D"].map((letter) => option(letter, `Option${letter}`));
  const formula = { type: "formula", tex: "x = 4711" };
  return [
    problem("p", [paragraph(...filler, "Filler"), paragraph("LeadIn"), formula], {
      parts: [
        part({ letter: "a", text: [paragraph("Choose")], label: [text("Chosen")], choices: { options } }),
        part({ letter: "b", text: [paragraph("Explain")], label: [text("Because")], lines: 2 }),
        part({ letter: "c", text: [paragraph("Compute")], label: [text("Computed")] }),
      ],
    }),
  ];
}

describe.each([
  ["pdf", []],
  ["tex", ["pdflatex"]],
  ["html", ["chromium"]],
])("%s", (format, programs) => {
  const check = testWith("pdftotext", "pdftoppm", ...programs);
  const made = async (names, problemsOf, outputs) => {
    const folder = scratchFolder();
    await generate(folder, names, problemsOf, { formats: [format], outputs });
    return (name) => onPaper(folder, name, format);
  };

  check("room for working, a new page, and answer lines that belong to their parts", async () => {
    const course = makeCourse({ "problems/s.ts": ROOM, "class.csv": "id,name\n1,Placeholder\n" });
    expect(
      course.run("generate", "s", "--roster", "class.csv", "--only", "sheets", "--format", format).status,
    ).toBe(0);
    const at = finder(await onPaper(course.path("out/s"), "sheets/1", format));
    const down = (from, to) => to.bottom - from.bottom;
    const [first, second, third, fourth] = ["First", "Second", "Third", "Fourth"].map((word) => at(word));
    const room = (from, to) => (down(from, to) - down(first, second)) / CM;
    expect(Math.abs(room(second, third) - 4)).toBeLessThan(0.35);
    expect(Math.abs(room(third, fourth) - 2.5)).toBeLessThan(0.35);
    expect([fourth.page, at("Fifth").page]).toEqual([1, 2]);
    const answer = at("Answer:", 5);
    expect(down(at("Beta"), answer)).toBeGreaterThan(0);
    expect(down(at("Beta"), answer) * 1.2).toBeLessThan(down(answer, at("Gamma")));
  });

  check(
    "no page break strands options, an answer or a formula, and each student's pages are numbered",
    async () => {
      // From a sheet whose parts all fit on its first page to one where none does.
      const lengths = Array.from({ length: 35 }, (_, n) => 15 + n);
      const names = lengths.map((lines) => `Student N${lines}x`);
      const open = await made(names, (n) => pushedDown(lengths[n]), ["print"]);
      const pages = pagesOf(await open("print")).filter((page) =>
        /Filler|LeadIn|Choose|Explain|Compute|4711|Option|Chosen|Because/.test(page),
      );
      const groups = [
        ["LeadIn", "4711"],
        ["(a)", "Choose", "OptionA", "OptionD", "Chosen:"],
        ["(b)", "Explain", "Because:"],
        ["(c)", "Compute ", "Computed:"],
      ];
      const later = pages.filter((page) => !page.includes("Name:"));
      for (const group of groups) {
        for (const page of pages)
          expect(new Set(group.map((word) => page.includes(word))).size, page).toBe(1);
        const moved = later.filter((page) => page.includes(group[0])).length;
        expect(moved > 0 && moved < names.length, `the break passes over ${group[0]}`).toBe(true);
      }
      for (const name of names) {
        const numbers = pages.flatMap(
          (page) => new RegExp(`${name} · Problem Set 4 Page (\\d+)`).exec(page)?.[1] ?? [],
        );
        expect(["1", "1,2"]).toContain(numbers.join());
      }
      expect(pages.filter((page) => /Page 2/.test(page))).toEqual(later);
    },
  );

  check("lines, grids, blanks and figures as options have their room", async () => {
    const open = await made(["Placeholder"], answerKinds, ["sheets", "feedback"]);
    const pdf = await open("sheets/s0");
    const at = finder(pdf);
    const rules = rulesOn(pdf, 1);
    const long = (cm) => rules.filter(({ left, right }) => Math.abs((right - left) / CM - cm) < 0.1);
    const steps = (lines) =>
      lines.slice(1).map(({ y }, n) => Math.round((10 * (y - lines[n].y)) / CM / 0.85) / 10);
    // Two rows of three boxes, each 2 cm by 0.85 cm; then three ruled lines as far apart.
    expect(steps(long(6))).toEqual([1, 1]);
    const [from, to] = [at("why.").bottom, at("largest?").bottom];
    expect(steps(rules.filter(({ y }) => y > from && y < to))).toEqual([1, 1]);
    expect(long(5)).toHaveLength(4);

    const sheet = pagesOf(pdf).join(" ");
    expect(sheet).toMatch(/min \(2 decimals\).* Price: £ /);
    expect(sheet).toMatch(/It rises by \(a\) and then \(b\) \. \(a\) unit: cm, 1 decimal, 1 point/);
    expect(sheet).not.toMatch(/71\.25|83\.50|64\.5|Only half/);
    // A figure's first label follows its letter closely, and the next option stands beside it.
    const [a, b] = [at("A.", 1), at("B.", 1)];
    expect(Math.abs(a.bottom - b.bottom)).toBeLessThan(2);
    const frames = rulesOn(pdf, a.page).filter(({ y }) => y < a.bottom);
    for (const letter of [a, b])
      expect(frames.some(({ left }) => left > letter.right && left < letter.right + 1.5 * CM)).toBe(true);

    const feedback = pagesOf(await open("feedback/s0")).join(" ");
    expect(feedback).toMatch(/Price: £83\.50.* Only half\..* It rises by \(a\) 64\.5 and then \(b\) falls/);
  });

  check("the key of 30 students fits one A4 page, fractions and all", async () => {
    const titled = (id, title, changes) => problem(id, [], { title: [text(title)], parts: [part(changes)] });
    const problemsOf = (n) => [
      titled("filling", "Filling a pool", {
        label: [text("time")],
        unit: [text("min")],
        answer: [text(`${n}.5`)],
      }),
      titled("integral", "An integral", { answer: [math(`\\frac{${n}}{31}\\ln x + \\frac{\\pi}{4}`)] }),
      titled("inverse", "An inverse", {
        answer: [math("\\begin{pmatrix}{-\\frac{1}{2}}&2\\\\3&4\\end{pmatrix}")],
      }),
    ];
    const names = Array.from({ length: 30 }, (_, n) => `Anne-Élise Placeholder ${n}`);
    const pages = pagesOf(await (await made(names, problemsOf, ["key"]))("key"));
    expect(pages).toHaveLength(1);
    expect(pages[0]).toMatch(/Filling a pool An integral An inverse Name ID 1 2 3 time \(min\) .* s29 29\.5/);
  });
});
