// Mistyped ids, the order of submissions, and Canvas's quiz report.
import { expect, test } from "vitest";
import { momentOf } from "../../src/grade/responses/moments.js";
import { handedOut } from "./marking.js";

// The names are placeholders.
const CLASS = { "class.csv": "id,name\n11,Ann Alpha\n12,Bob Beta\n13,Cy Gamma\n" };
const ONE = { p: "solve: () => ({ x: 1 })" };

test.each(["Bob Beta", '"BETA, bob"', "Bob", "B. Beta", "Somebody Else"])(
  "a row with Ann's id and the name %s does not replace hers",
  async (name) => {
    const course = await handedOut(ONE, CLASS);
    const { totals, unknown, said } = await course.grade(`id,name,p_x\n11,Ann Alpha,1\n11,${name},0`);
    expect([totals, unknown]).toMatchObject([{ 11: 1 }, [{ file: "answers.csv", row: 3 }]]);
    expect(said).toContain("row 3:");
  },
);

test("a short or changed name is still the student's, and a strange one is pointed out", async () => {
  const course = await handedOut(ONE, CLASS);
  const { totals, said } = await course.grade(
    "id,name,p_x\n11,Ann Delta,1\n12,Bob,1\n13,Zed,1\n21,Bob Beta,0",
  );
  expect(totals).toEqual({ 11: 1, 12: 1, 13: 1 });
  expect(said).toContain('the name is another: "Zed" in row 4 for Cy Gamma (13).');
  expect(said).toContain("has the name of Bob Beta (12), but not their id");
});

test("without names, a second row that fits an absent classmate's numbers is pointed out", async () => {
  const course = await handedOut(
    { p: "params: { a: range(10, 99) }, solve: ({ a }) => ({ x: 2 * a, y: 3 * a })" },
    CLASS,
  );
  const [ann, bob] = course.rows.map(({ p_a }) => `${2 * p_a},${3 * p_a}`);
  const { said } = await course.grade(`id,p_x,p_y\n11,${ann}\n11,${bob}`);
  expect(said).toContain("the last row of Ann Alpha (11) fits the numbers of Bob Beta (12)");
});

test.each([
  ["2026/10/05 2:07:09 PM GMT+2", "2026-10-05T12:07:09Z"],
  ["2026-10-05T14:07:09.000-05:30", "2026-10-05T19:37:09Z"],
  ["2026-10-05 14:07:09 UTC", "2026-10-05T14:07:09Z"],
  ["05.10.26, 14:07", "2026-10-05T14:07Z"],
  ["5.10.2026 klo 14.07.09", "2026-10-05T14:07:09Z"],
  ["Monday, 5 October 2026, 12:07 AM", "2026-10-05T00:07Z"],
  ["Oct 5, 2026 12:07 PM", "2026-10-05T12:07Z"],
  ["5. März 2026 14:07", "2026-03-05T14:07Z"],
  ["mar. 5 août 2026, 14h07", "2026-08-05T14:07Z"],
  ["5 de diciembre de 2026, 2:07 p. m.", "2026-12-05T14:07Z"],
  ["5 października 2026, 14:07", "2026-10-05T14:07Z"],
  ["2026/10/05 2:07:09 nachm. GMT+2", "2026-10-05T12:07:09Z"],
  ["5 ottobre 2026", "2026-10-05T00:00Z"],
  ["25569.75", "1970-01-01T18:00Z"],
])("%s is %s", (text, iso) => expect(momentOf(text)?.from).toBe(Date.parse(iso)));

// In each, the first row is the later submission, and the third is a classmate's.
test.each([
  ["02/10/2026 9:00", "10/09/2026 9:00", "25/09/2026 9:00"],
  ["10/02/2026", "09/10/2026", "09/25/2026"],
  ["02.10.2026", "10.09.2026", "01.11.2026"],
  ["2026/11/01 1:10:00 AM EST", "2026/11/01 1:50:00 AM EDT", ""],
  ["2026/10/05 午後2:00:00 GMT+9", "2026/10/05 午前11:00:00 GMT+9", ""],
  ["5. Oktober 2026", "28. September 2026", "-"],
  ["2026-10-02", "2026-10-01 23:59", ""],
])("%s is after %s, beside %s", async (later, earlier, other) => {
  const course = await handedOut(ONE, CLASS);
  const { totals, said } = await course.grade(
    `Timestamp,id,p_x\n${later},11,1\n${earlier},11,0\n${other},12,1`,
  );
  expect(totals[11]).toBe(1);
  expect(said).not.toContain("order of the rows");
});

test.each([
  ["02/10/2026", "10/09/2026"],
  ["2026-10-02 9:00", "2026-10-02"],
  ["yesterday", "today"],
  ["2026/10/05 9:00 de.", "2026/10/05 2:00 du."],
])("between %s and %s the rows decide, and the run says so", async (first, second) => {
  const course = await handedOut(ONE, CLASS);
  const { totals, said } = await course.grade(`Timestamp,id,p_x\n${first},11,0\n${second},11,1`);
  expect(totals[11]).toBe(1);
  expect(said).toContain("the order of the rows decides: Ann Alpha (11) in row 3");
});

test("a column that is merely headed Datum gives the order too", async () => {
  const course = await handedOut(ONE, CLASS);
  const { totals, said } = await course.grade("id,Datum,p_x\n11,02.10.2026,1\n11,30.09.2026,0");
  expect(totals).toEqual({ 11: 1 });
  expect(said).not.toContain("Datum");
});

test.each([
  ["with SIS ids", "sis_id,", ["11,", "12,", "11,"]],
  ["without", "", ["", "", ""]],
])("Canvas's quiz report %s, whose own ids are other students' numbers", async (_, header, sis) => {
  const course = await handedOut({ a: "solve: () => ({ x: 1, y: 2 })", b: "solve: () => ({ z: 3 })" }, CLASS);
  const { totals, warnings } = await course.grade(
    `name,id,${header}section,section_id,submitted,attempt,501: Problem 1 (a),1.0,502: b_z,2.0,7: Problem 1 (b) How far?,1.0,n correct,n incorrect,score
Ann Alpha,12,${sis[0]}A,9,2026-10-05 14:00:00 UTC,2,1,0.0,3,0.0,2,0.0,0,3,0.0
Bob Beta,13,${sis[1]}A,9,2026-10-04 14:00:00 UTC,1,1,0.0,0,0.0,,0.0,0,3,0.0
Ann Alpha,12,${sis[2]}A,9,2026-10-03 14:00:00 UTC,1,0,0.0,0,0.0,0,0.0,0,3,0.0`,
  );
  expect(totals).toEqual({ 11: 3, 12: 1 });
  expect(warnings).toEqual([expect.stringContaining("handed nothing in: Cy Gamma")]);
});
