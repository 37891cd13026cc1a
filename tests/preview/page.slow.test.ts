import { renameSync, rmSync, writeFileSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { problemFile, rosterOf } from "../support/course.js";
import { findProgram, pdfText, shortenTimeLimit, testWith } from "../support/tools.js";
import { serve, sum, sumCourse } from "./serving.js";

const test = testWith("chromium", "pdftotext");
const SUM = "problems/s/1-sum.ts";
const ROSTER = ["--roster", "class.csv"];

let browser: Browser | undefined;
afterAll(() => browser?.close());

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 });

/** The page in a browser. The test fails if the page complains, or asks anything of another server. */
async function open(course, ...flags) {
  browser ??= await chromium.launch({ executablePath: findProgram("chromium"), args: ["--disable-quic"] });
  const { url, child } = await serve(course, "--port", "0", ...flags);
  const page = await browser.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (line) => /Content.Security/i.test(line.text()) && complaints.push(line.text()));
  page.on("request", (asked) => asked.url().startsWith(url) || complaints.push(asked.url()));
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(url);
  const sheet = page.frameLocator("#sheet").locator("body");
  const visibleText = async (part, locator) => ((await page.isVisible(part)) ? locator.innerText() : "");
  return {
    page,
    child,
    sheet,
    shows: (text) => eventually(() => visibleText("#sheet", sheet)).toContain(text),
    fails: (text) => eventually(() => visibleText("#fault", page.getByRole("alert"))).toContain(text),
    students: () => page.locator("option").allTextContents(),
  };
}

test("shows each student the numbers that generate then gives, by mouse and by keys", async () => {
  const course = sumCourse();
  const before = course.snapshot();
  const { page, sheet, shows } = await open(course, ...ROSTER, "--student", "2");
  await shows("Placeholder 2");
  const seen = await sheet.innerText();
  expect(course.snapshot()).toEqual(before);
  const numbers = (await course.generate()).rows.map((row) => Number(row.sum_n));
  expect(seen).toContain(`Add 1000 to ${numbers[1]}.`);

  await page.getByRole("button", { name: "Next" }).click();
  await shows(`to ${numbers[2]}.`);
  await page.keyboard.press("ArrowRight");
  await shows(`to ${numbers[0]}.`);
  await sheet.click();
  await page.keyboard.press("ArrowLeft");
  await shows(`to ${numbers[2]}.`);
  await page.getByRole("combobox").selectOption("2");
  await shows(`to ${numbers[1]}.`);

  const total = String(numbers[1] + 1000);
  const values = () => page.locator("#values td").allTextContents();
  expect(await values()).toEqual([String(numbers[1])]);
  expect(await sheet.innerText()).not.toContain(total);
  await page.keyboard.press("a");
  await shows(total);
  expect(await values()).toEqual([String(numbers[1]), total]);

  const link = await page.getByRole("link", { name: "PDF" }).evaluate((each) => each.href);
  writeFileSync(course.path("seen.pdf"), Buffer.from(await (await fetch(link)).arrayBuffer()));
  expect(pdfText(course.path("seen.pdf"))).toMatch(new RegExp(`Placeholder 2[^]*${total}`));
});

test("keeps the student, the switch and the scroll position through saves, errors and a reload", async () => {
  const long = (word) => sum(`${word} $x^2$ \${n}.${"\n\nA line.".repeat(80)}`);
  const course = sumCourse({ [SUM]: long("First") });
  const { page, sheet, shows, fails, child } = await open(course, ...ROSTER, "--answers");
  await shows("First");
  await page.keyboard.press("ArrowRight");
  await shows("Placeholder 2");
  await sheet.evaluate(() => scrollTo(0, 900));
  const state = async () => [
    await page.inputValue("#student"),
    await page.isChecked("#answers"),
    await sheet.evaluate(() => scrollY),
  ];

  course.write({ "problems/s/.saving": long("Second") });
  renameSync(course.path("problems/s/.saving"), course.path(SUM));
  await shows("Second");
  expect(await state()).toEqual(["2", true, 900]);
  course.write({ [SUM]: "\n\nconst = ;" });
  await fails("1-sum.ts:3");
  expect(await page.isVisible("#sheet")).toBe(false);
  course.write({ [SUM]: long("Third") });
  await shows("Third");
  expect(await state()).toEqual(["2", true, 900]);
  await page.reload();
  await shows("Third");
  expect(await state()).toEqual(["2", true, 900]);

  child.kill();
  await eventually(() => page.innerText("#status")).toContain("has stopped");
});

test("follows helpers, images, files that come and go, and the roster", async () => {
  const drawing = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="50"/>`;
  const course = sumCourse({
    [SUM]: `import { word } from "../../lib/words.js";\n${sum('${word} ${n} ${image(["..", "..", "art", "a.svg"].join("/"), { alt: "A" })}')}`,
    "art/a.svg": drawing(100),
  });
  const { page, sheet, shows, fails, students } = await open(course, ...ROSTER);
  await fails("1-sum.ts:1");
  course.write({ "lib/words.ts": "\nexport const word = ;" });
  await fails("words.ts:2");
  course.write({ "lib/words.ts": 'export const word = "Apples";' });
  await shows("Apples");
  course.write({ "lib/words.ts": 'export const word = "Pears";' });
  await shows("Pears");
  course.write({ "art/a.svg": drawing(200) });
  await eventually(() => sheet.locator("img").evaluate((image) => image.width)).toBe(200);

  course.write({
    "problems/s/2-data.ts": problemFile("text: () => md`Average.`, data: () => ({ h: [3, 4] })"),
  });
  await shows("Average.");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#values a")]);
  expect(download.suggestedFilename()).toBe("1-data.csv");
  await download.saveAs(course.path("got.csv"));
  expect(course.read("got.csv").split(/\s+/)).toEqual(["h", "3", "4", ""]);
  rmSync(course.path("problems/s/2-data.ts"));
  await eventually(() => sheet.innerText()).not.toContain("Average.");

  rmSync(course.path("problems/s"), { recursive: true });
  course.write({ [SUM]: sum("Checked out") });
  await shows("Checked out");
  course.write({ [SUM]: sum("Edited since") });
  await shows("Edited since");

  const name = "<b>Placeholder</b> & Co";
  course.write({ "class.csv": `id,name\n7,${name}\n` });
  await shows(name);
  expect(await students()).toEqual([`${name} (7)`]);
  expect(await page.innerText("#notes")).toContain('"1" is not in the class now');
});

test("offers sample students until there is a record, and warns of numbers that no longer fit", async () => {
  const course = sumCourse({ "class.csv": rosterOf(2) });
  const { page, shows, students } = await open(course);
  await shows("Sample Student 1");
  expect(await students()).toHaveLength(5);
  await course.generate();
  await eventually(students).toEqual(["Placeholder 1 (1)", "Placeholder 2 (2)"]);
  course.write({ [SUM]: sum().replace("n + 1000", "n + 2000") });
  await eventually(() => page.innerText("#warnings")).toContain("Answers changed in sum (2 students)");
  course.write({ [SUM]: sum(undefined, "where: ({ n }) => n === 5").replace("100, 999", "1, 9") });
  await eventually(() => page.innerText("#warnings")).toContain("no longer fit");
});

test("shows a fault that only one student's numbers hit, and a loop that never ends, and recovers", async () => {
  shortenTimeLimit();
  const course = sumCourse();
  const { rows } = await course.generate();
  course.write({ [SUM]: sum(`\${n === ${rows[1].sum_n} ? missing : "Fine"}`) });
  const { page, shows, fails } = await open(course, ...ROSTER);
  await shows("Fine");
  await page.keyboard.press("ArrowRight");
  await fails("1-sum.ts:4");
  await fails("Placeholder 2");
  await page.keyboard.press("ArrowRight");
  await shows("Placeholder 3");

  course.write({ [SUM]: sum("${(() => { for (;;); })()}") });
  await fails("never returns");
  await fails("1-sum.ts:4");
  course.write({ [SUM]: sum("Mended") });
  await shows("Mended");
});

test("a slow load does not replace a later one", async () => {
  const course = sumCourse();
  const { page, sheet, shows } = await open(course, ...ROSTER);
  await shows("Add 1000");
  const waiting = `import fs from "node:fs";
    fs.writeFileSync("began", "");
    while (!fs.existsSync("go")) await new Promise((resume) => setTimeout(resume, 10));
    fs.writeFileSync("ended", "");`;
  course.write({ [SUM]: waiting + sum("Earlier") });
  await eventually(() => course.has("began")).toBe(true);
  course.write({ [SUM]: sum("Later") });
  await shows("Later");
  course.write({ go: "" });
  await eventually(() => course.has("ended")).toBe(true);
  await page.keyboard.press("ArrowRight");
  await shows("Placeholder 2");
  expect(await sheet.innerText()).toContain("Later");
});

test("shows how a typed response of each kind is read and marked, and marks it again after a save", async () => {
  const kinds = (key) =>
    problemFile(`text: "Answer all.", solve: () => ({
      length: numeric(${key}, { decimals: 2, unit: "m" }), third: fraction(1, 3), slope: formula("2x + 1"),
      roots: setOf([2, 3]), grid: matrix([[1, 2], [3, 4]]), why: written(),
      which: selectAll({ options: [["Up", true], ["<b>Down</b>", false], ["Out", true]], partial: true, shuffle: false }),
    })`);
  const course = sumCourse({ [SUM]: kinds(1.5) });
  const { page } = await open(course, ...ROSTER);
  const result = (name) => eventually(() => page.innerText(`output[name=${name}]`));
  for (const [name, typed, shown] of [
    ["third", "2/6", "Right: 1 of 1 point\nRead as 0.333333333333"],
    ["slope", "1 + x*2", /^Right: 1 of 1 point\nRead as 1 \+ x.*2$/],
    ["slope", "x^^", /^Goes to review\n/],
    ["roots", "3 or 2", "Right: 1 of 1 point\nRead as {3, 2}"],
    ["grid", "1 3; 2 4", "Wrong: 0 of 1 point\nRead as (1, 3; 2, 4)"],
    ["which", "a", "Partly right: 0.5 of 1 point\nRead as Up"],
    ["which", "b", "Wrong: 0 of 1 point\nRead as <b>Down</b>"],
    ["which", "none", "Wrong: 0 of 1 point\nRead as none of the options"],
    ["which", "", ""],
    ["why", "Because", /^Goes to review\n/],
    ["length", "150 cm", "Right: 1 of 1 point\nRead as 1.5 m"],
  ]) {
    await page.fill(`[name="answer.${name}"]`, typed);
    await (typeof shown === "string" ? result(name).toBe(shown) : result(name).toMatch(shown));
  }

  course.write({ [SUM]: kinds(2.5) });
  await result("length").toBe("Wrong: 0 of 1 point\nRead as 1.5 m");
  // The box keeps the cursor, and the page's own keys do nothing in it.
  for (const key of ["ArrowLeft", "a"]) await page.keyboard.press(key);
  expect(await page.inputValue('[name="answer.length"]')).toBe("150 cam");
  expect([await page.inputValue("#student"), await page.isChecked("#answers")]).toEqual(["1", false]);
});
