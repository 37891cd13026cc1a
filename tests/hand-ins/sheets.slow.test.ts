// Filled sheets come back, and many that cannot be marked.
import { cpSync, readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { PDFDocument, PDFName } from "@cantoo/pdf-lib";
import { beforeAll, expect, test } from "vitest";
import { generate, grade } from "../../src/index.js";
import { makeCourse, problemFile, readCsv } from "../support/course.js";
import { shortenTimeLimit, testWith } from "../support/tools.js";
import { edited, fillWithMuPdf, fillWithPdfJs, through, zipOf } from "./filling.js";

// The names are placeholders.
const CLASS = "id,name,login\n11,Ann Alpha,ann\n12,Bob van Beta,bob\n13,Zoë O'Gamma,zoe\n";
const PROBLEM = "params: { a: range(10, 99) }, solve: ({ a }) => ({ x: 2 * a, y: -a - 0.5 })";
const source = makeCourse({ "class.csv": CLASS, "problems/s/p.ts": problemFile(PROBLEM) });
const [blank, keys, right, half] = [{}, {}, {}, {}];

async function sheetsOf(course, options = {}) {
  const { folder } = await generate({
    cwd: course.root,
    set: "s",
    roster: "class.csv",
    only: ["sheets", "table"],
    fillable: true,
    ...options,
  });
  const rows = readCsv(`${folder}/table.csv`);
  return rows.map((row) => ({ ...row, pdf: readFileSync(`${folder}/sheets/${row.id}.pdf`) }));
}

beforeAll(async () => {
  for (const { id, p_a, pdf } of await sheetsOf(source)) {
    blank[id] = pdf;
    keys[id] = { p_x: 2 * p_a, p_y: `−${p_a},5` };
    right[id] = await fillWithPdfJs(pdf, keys[id]);
    half[id] = await fillWithPdfJs(pdf, { ...keys[id], p_x: 1 });
  }
});

/** The course as it was handed out, with a `grade` that takes the files to write. */
function newCourse(from = source) {
  const course = makeCourse();
  cpSync(from.root, course.root, { recursive: true });
  const run = async (files, responses = Object.keys(files)) => {
    course.write(files);
    const result = await grade({ cwd: course.root, set: "s", responses, only: ["grades"] });
    const totals = Object.fromEntries(result.grades.map(({ id, total }) => [id, total]));
    return { ...result, totals, aside: result.setAside.map(({ student, why }) => `${student} ${why}`) };
  };
  return { ...course, grade: run };
}

test("single PDFs, a folder and a table in one run", async () => {
  const files = {
    "hw.pdf": right[11],
    "in/more/x": half[12],
    "in/.DS_Store": "",
    "t.csv": `id,p_x\n13,${keys[13].p_x}`,
  };
  const { totals, warnings } = await newCourse().grade(files, ["hw.pdf", "in", "t.csv"]);
  expect([totals, warnings]).toEqual([
    { 11: 2, 12: 1, 13: 1 },
    [expect.stringContaining("No column holds p_y")],
  ]);
});

testWith("mutool", "qpdf")("filled by MuPDF, rewritten by qpdf, or with detached fields", async () => {
  const detached = await edited(right[13], ({ catalog, context }) =>
    catalog.lookup(PDFName.of("AcroForm")).set(PDFName.of("Fields"), context.obj([])),
  );
  const rewritten = through(right[12], "qpdf", [
    "--object-streams=generate",
    "--encrypt",
    "",
    "owner",
    "256",
    "--",
    "in.pdf",
    "out.pdf",
  ]);
  const { totals } = await newCourse().grade({
    "a.pdf": fillWithMuPdf(blank[11], keys[11]),
    "b.pdf": rewritten,
    "c.pdf": detached,
  });
  expect(totals).toEqual({ 11: 2, 12: 2, 13: 2 });
});

const ENTRIES = {
  Canvas: ({ last, at }, upload) => `${last}_${13 - at}_${90 + upload}_hw.pdf`,
  Moodle: ({ name, at }, upload) => `${name}_${13 - at}_assignsubmission_file/hw${upload}.pdf`,
  Brightspace: ({ name, at }, upload) => `${13 - at}-7 - ${name} - Oct ${8 + upload}, 2026 207 PM/hw.pdf`,
  Blackboard: ({ login }, upload) => `Set 4_${login}_attempt_2026-10-0${upload}-14-07-09_hw.pdf`,
};
const [ANN, BOB, ZOE] = [
  { at: 0, name: "Ann Alpha", last: "alphaann", login: "ann" },
  { at: 1, name: "Bob van Beta", last: "vanbetabob_LATE", login: "bob" },
  { at: 2, name: "Zoë O'Gamma", last: "ogammazoë", login: "zoe" },
];

test.each(Object.keys(ENTRIES))("%s's zip, where Bob hands in Ann's sheet", async (system) => {
  const entry = ENTRIES[system];
  const zip = zipOf({
    [entry(ANN, 1)]: right[11],
    [entry(ANN, 1).replace(".pdf", ".jpg")]: Buffer.from("her working"),
    [entry(BOB, 2)]: half[11],
    [entry(ZOE, 1)]: half[13],
    "index.html": Buffer.from("<html>"),
  });
  const { totals, aside, missing } = await newCourse().grade({ "all.zip": zip });
  expect([totals, aside, missing]).toEqual([
    { 11: 2, 13: 1 },
    ["12 is a classmate's sheet, that of Ann Alpha (11)"],
    [],
  ]);
});

test.each(["Brightspace", "Blackboard"])(
  "in %s's zip the last upload counts, unless it cannot be marked",
  async (system) => {
    const entry = ENTRIES[system];
    const files = {
      [entry(ANN, 2)]: right[11],
      [entry(ANN, 1)]: half[11],
      [entry(BOB, 1)]: half[12],
      [entry(BOB, 2)]: blank[12],
    };
    const { totals, aside } = await newCourse().grade({ "all.zip": zipOf(files) });
    expect([totals, aside]).toEqual([{ 11: 2, 12: 1 }, [expect.stringMatching(/^12 is blank/)]]);
  },
);

test("a stranger's upload, or one of two nameless sheets, replaces nobody's work", async () => {
  const course = newCourse();
  await course.grade({ "first.pdf": right[11] });
  const stranger = await course.grade({
    "all.zip": zipOf({ "Dee Delta_9_assignsubmission_file/a.pdf": half[11] }),
  });
  expect([stranger.totals, stranger.setAside]).toMatchObject([{ 11: 2 }, [{ owner: "Dee Delta" }]]);
  const two = await course.grade({ "a.pdf": right[11], "b.pdf": half[11] });
  expect([two.totals, two.aside.length]).toEqual([{ 11: 2 }, 2]);
});

function withObject(pdf, dictionary, content) {
  const head = `\n9999 0 obj\n<< ${dictionary} /Length ${content.length} >>\nstream\n`;
  return Buffer.concat([pdf, Buffer.from(head), content, Buffer.from("\nendstream\nendobj\n%%EOF\n")]);
}

const sheetOfOther = async (options, files = {}) => {
  const course = newCourse();
  course.write(files);
  return fillWithPdfJs((await sheetsOf(course, options))[1].pdf, keys[12]);
};

const SPOILT = [
  ["no fields", (pdf) => through(pdf, "pdftocairo", ["-pdf", "in.pdf", "out.pdf"])],
  [
    "no fields|no longer says|blank",
    (pdf) =>
      through(pdf, "qpdf", [
        "--generate-appearances",
        "--flatten-annotations=all",
        "--warning-exit-0",
        "in.pdf",
        "out.pdf",
      ]),
  ],
  ["locked", (pdf) => through(pdf, "qpdf", ["--encrypt", "user", "owner", "256", "--", "in.pdf", "out.pdf"])],
  [
    "several sheets",
    (pdf) =>
      through(pdf, "qpdf", ["--empty", "--pages", "in.pdf", "b.pdf", "--", "out.pdf"], {
        "b.pdf": right[13],
      }),
  ],
  ["blank", () => blank[12]],
  ["empty", () => Buffer.alloc(0)],
  ["no PDF", () => Buffer.from("Dear teacher")],
  ["damaged", (pdf) => pdf.subarray(0, pdf.length / 2)],
  ["damaged", (pdf) => pdf.subarray(0, -200)],
  ["damaged", () => Buffer.from("%PDF-1.7\nnothing\n%%EOF")],
  ["25 megabytes", (pdf) => withObject(pdf, "", Buffer.alloc(26e6))],
  [
    "50 megabytes when unpacked",
    (pdf) =>
      withObject(
        pdf,
        "/Type /ObjStm /N 1 /First 4 /Filter /FlateDecode",
        deflateSync(Buffer.alloc(2e8, " ")),
      ),
  ],
  ["200 pages", (pdf) => edited(pdf, (document) => Array.from({ length: 200 }, () => document.addPage()))],
  ["20,000 characters", (pdf) => fillWithPdfJs(pdf, { p_x: "1".repeat(20_001) })],
  ['the seed "fall"', () => sheetOfOther({ seed: "fall" })],
  ['another set, "t"', () => sheetOfOther({ set: "t" }, { "problems/t/p.ts": problemFile(PROBLEM) })],
];

testWith("pdftocairo", "qpdf")(
  "a file that cannot be marked is listed, replaces nothing and stops nothing",
  async () => {
    const course = newCourse();
    await course.grade({ "first.pdf": half[12] });
    const files = { "../../../escape/alphaann_1_1_hw.pdf": right[11] };
    for (const [at, [, spoil]] of SPOILT.entries())
      files[`vanbetabob_2_${at + 1}_hw.pdf`] = await spoil(right[12]);
    const { totals, aside } = await course.grade({ "all.zip": zipOf(files, { level: 1 }) });
    expect(totals).toEqual({ 11: 2, 12: 1 });
    expect(aside).toEqual(SPOILT.map(([why]) => expect.stringMatching(`^12 .*(${why})`)));
    expect(course.has("../../../escape")).toBe(false);
  },
);

test("too many files in a folder, or too many megabytes in a zip, stop the run", async () => {
  const empty = (count) => Array.from({ length: count }, (_, at) => [`in/${at}.pdf`, Buffer.alloc(0)]);
  await expect(newCourse().grade(Object.fromEntries(empty(10_001)), ["in"])).rejects.toThrow(
    "in: This has more than 10,000 files",
  );
  // The zip's list says that each of its 201 files has 21 million bytes.
  const zip = zipOf(Object.fromEntries(empty(201)));
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(21e6, at + 24);
  await expect(newCourse().grade({ "all.zip": zip })).rejects.toThrow("more than 4,000 megabytes");
});

test("the table to fill in has just those students, and settles them", async () => {
  const course = newCourse();
  const first = await course.grade({ "in/12.pdf": "a scan" }, ["in"]);
  expect([first.totals, first.missing.map(({ id }) => id)]).toEqual([{}, ["11", "13"]]);
  const table = "out/s/to-fill-in.csv";
  expect(readCsv(course.path(table))).toEqual([{ id: "12", name: "Bob van Beta", p_x: "", p_y: "" }]);
  expect((await course.grade({ "11.pdf": right[11] })).aside).toEqual(["12 is no PDF"]);
  const typed = await course.grade({
    [table]: course.read(table).replace("Beta,,", `Beta,${keys[12].p_x},`),
  });
  expect([typed.totals, typed.aside]).toEqual([{ 11: 2, 12: 1 }, []]);
  expect((await course.grade({}, ["in"])).aside).toEqual([]);
});

test("a sheet from before a redraw is set aside", async () => {
  const course = newCourse();
  await course.generate({ redraw: ["p"], students: ["12"] });
  const { totals, aside } = await course.grade({ "a.pdf": right[11], "b.pdf": right[12] });
  expect([totals, aside]).toEqual([{ 11: 2 }, [expect.stringMatching(/^12 is from an earlier draw/)]]);
});

test("an empty field beside handwriting goes to review", async () => {
  const inked = await edited(await fillWithPdfJs(blank[11], { p_x: keys[11].p_x }), (document) =>
    document.getPage(0).node.addAnnot(document.context.register(document.context.obj({ Subtype: "Ink" }))),
  );
  const { totals, unsettled } = await newCourse().grade({ "a.pdf": inked });
  expect([totals, unsettled]).toMatchObject([{ 11: 1 }, [{ answer: "p_y" }]]);
});

testWith("mutool", "qpdf")("an empty field is a blank, unless the file is damaged there", async () => {
  const damaged = Buffer.from(right[11]);
  const field = damaged.lastIndexOf("p_y");
  damaged.fill(0, damaged.lastIndexOf(" 0 obj", field) - 4, damaged.indexOf("endobj", field) + 6);
  const partly = await fillWithPdfJs(blank[12], { p_x: keys[12].p_x });
  const { totals, unsettled } = await newCourse().grade({
    "a.pdf": damaged,
    "b.pdf": through(partly, "qpdf", ["--object-streams=generate", "--linearize", "in.pdf", "out.pdf"]),
    "c.pdf": fillWithMuPdf(blank[13], { p_x: keys[13].p_x, p_y: "" }),
  });
  expect([totals, unsettled]).toMatchObject([
    { 11: 1, 12: 1, 13: 1 },
    [{ id: "11", why: expect.stringContaining("damaged") }],
  ]);
});

test("a file that takes too long is given up, and the next is read", async () => {
  shortenTimeLimit();
  // Each level names the one below twice, so that there are 2^60 ways to the bottom.
  const endless = await PDFDocument.create();
  const { context } = endless;
  let tree = context.register(context.obj({ Type: "Pages", Kids: [], Count: 0 }));
  for (let level = 0; level < 60; level++)
    tree = context.register(context.obj({ Type: "Pages", Kids: [tree, tree], Count: 0 }));
  endless.catalog.set(PDFName.of("Pages"), tree);
  const course = newCourse();
  course.write({ "11.pdf": await endless.save({ addDefaultPage: false }), "12.pdf": right[12] });
  const { stdout, stderr } = course.run("grade", "s", "--only", "grades", "--responses", "11.pdf", "12.pdf");
  expect(stderr).toContain("Ann Alpha (11): 11.pdf takes more than 2 seconds");
  expect(stdout).toContain("1 student marked, on average 2 of 2");
});
test("a grid, a choice and a written answer", async () => {
  const problem = `solve: () => ({ m: matrix([[1, 2.5], [3, 4]]), v: vector([5, 6]), why: written(),
    c: multipleChoice({ options: [["No", false], ["Yes", true]], shuffle: false }) })`;
  const course = makeCourse({ "class.csv": CLASS, "problems/s/p.ts": problemFile(problem) });
  const [{ pdf }] = await sheetsOf(course);
  const grid = { "p_m[1,1]": 1, "p_m[1,2]": "2,5", "p_m[2,1]": 3, "p_m[2,2]": 4, "p_v[1,1]": 5 };
  const filled = await fillWithPdfJs(pdf, { ...grid, p_c: "b", p_why: "Since π\n(roughly) is 3." });
  const { grades, unsettled } = await newCourse(course).grade({ "a.pdf": filled });
  expect(grades[0].points).toEqual({ p_m: 1, p_v: 0, p_why: 0, p_c: 1 });
  expect(unsettled.map(({ response }) => response)).toEqual(["[[5]; []]", "Since π (roughly) is 3."]);
});
