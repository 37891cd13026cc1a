import { describe, expect, test } from "vitest";
import { findStudent } from "../../src/roster/find-student.js";
import { matchStudents } from "../../src/roster/match.js";
import { indexStudents } from "../../src/roster/student-index.js";
import { rosterOf } from "./files.js";

/** Takes the rosters in turn, keeping a record as a set does. Rows are parted by ` / `. */
async function afterRosters(...texts) {
  const record = new Map();
  let result = { students: [], notes: [] } as ReturnType<typeof matchStudents>;
  for (const text of texts) {
    const { students } = await rosterOf(text.replaceAll(" / ", "\n"));
    const known = [...record.values()];
    result = matchStudents(students, known, "class.csv");
    const backwards = matchStudents(students.toReversed(), known.toReversed(), "class.csv");
    expect(backwards.students.toReversed()).toEqual(result.students);
    for (const student of result.students) record.set(student.id, student);
  }
  return { ...result, ids: result.students.map(({ id }) => id).join(" ") };
}

test.each([
  ["dropped zeros", "007 012", "id,name / 007,Ann / 012,Bob", "id,name / 7,Ann / 12,Bob"],
  ["regained zeros", "7", "id / 7", "id / 007"],
  ["thousands separators", "012345", "id / 012345", 'id,name / "12,345",Ann'],
  ["7 joins 007", "007 7", "id / 007", "id / 007 / 7"],
  ["7 joins a 007 once written 7", "007 7", "id / 007", "id / 7", "id / 007 / 7", "id / 007 / 7"],
  ["email for number", "1", "id,email / 1,a@x.edu", "email / A@X.edu"],
  ["number for email", "a@x.edu", "email / a@x.edu", "id,email / 01,a@x.edu", "id / 1"],
  ["a second column of numbers", "51", "id / 51", "id,student number / 51,900"],
  ["login in capitals", "1", "id,username / 1,alee", "Student ID / ALEE"],
  [
    "login, then its email and name",
    "alee",
    "username,name / alee,Ann Lee",
    "email,name / alee@x.edu,Ann Lee",
  ],
  ["a and A", "a A", "id / a", "id / a / A"],
  ["a change of name", "1", "id,name / 1,Ann Lee", "id,name / 1,Kim Roe"],
  ["a change of name and email", "1", "id,name,email / 1,Ann Lee,l@x", "id,name,email / 1,Ann Roe,r@x"],
  ["taking a classmate's name", "1 2", "id,name / 1,Al Lee / 2,Al Roe", "id,name / 1,Al Roe / 2,Al Roe"],
  ["a namesake joins", "1 2", "id,name / 1,Ann Lee", "id,name / 1,Ann Lee / 2,Ann Lee"],
  ["a dropped student returns", "007", "id / 007 / 8", "id / 8", "id / 7"],
  ["names gain ids", "Ann Lee", "Ann Lee", 'id,name / 1,"Lee, Ann"', "id / 1"],
  ["ids give way to names", "1", "id,name / 1,Zoë Lee", "LEE Zoe"],
  ["a Canvas id is no student number", "2", "Student,ID,SIS User ID / Ann,2,1", "id,name / 2,Bob"],
])("%s", async (_, ids, ...rosters) => {
  expect((await afterRosters(...rosters)).ids).toBe(ids);
});

test("a recognised student has the recorded id, the current name and all keys", async () => {
  const { students, notes } = await afterRosters(
    "id,name,email / 1,Ann Lee,b@x.edu / 2,Bob,c@x.edu",
    "username,name,email,lab / al,Ann Roe,b@x.edu,A / bo,,c@x.edu,B",
  );
  expect(students).toEqual([
    {
      id: "1",
      name: "Ann Roe",
      keys: { email: ["b@x.edu"], login: ["al"], number: ["1"] },
      cells: ["b@x.edu", "A"],
    },
    {
      id: "2",
      name: "Bob",
      keys: { email: ["c@x.edu"], login: ["bo"], number: ["2"] },
      cells: ["c@x.edu", "B"],
    },
  ]);
  expect(notes).toEqual([expect.stringMatching(/^2 students .*Ann Roe \(al\) is 1 and bo is 2/)]);
});

// Each case: the first roster, the doubtful one, the message, then both remedies with the ids that they give.
describe.each([
  [
    "only the name links",
    "id,name / 1,Ann Lee",
    "id,name / 9,Ann Lee",
    /Ann Lee \(9\) has a new id, but the name of Ann Lee \(1\)/,
    ["id,name,previous id / 9,Ann Lee,1", "1"],
    ["id,name,previous id / 9,Ann Lee,new", "9"],
  ],
  [
    "renumbered",
    "id,name / 1,Ann / 2,Bob",
    "id,name / 1,Bob / 2,Ann",
    /Bob \(1\) has the id or email of Ann, but the name of Bob \(2\)/,
    ["id,name,previous id / 1,Bob,2 / 2,Ann,1", "2 1"],
    ["id,name,previous id / 3,Bob,new / 4,Ann,new", "3 4"],
  ],
  [
    "shifted down by a newcomer",
    "id,name / 1,Bob",
    "id,name / 1,Ann / 2,Bob",
    /Bob \(2\) has a new id/,
    ["id,name,previous id / 1b,Ann,new / 2,Bob,1", "1b 1"],
    ["id,name,previous id / 1,Ann,1 / 2,Bob,new", "1 2"],
  ],
  [
    "keys of two students",
    "id,email / 1,a@x / 2,b@x",
    "id,email / 1,b@x",
    /1 fits \(by 1, b@x\) 1 or 2/,
    ["id,email,previous id / 1,b@x,2", "2"],
    ["id,email,previous id / 3,c@x,new", "3"],
  ],
  [
    "two rows for one",
    "id,email / 1,a@x",
    "id,email / 1, / 5,a@x",
    /5 is one of 2 rows that fit 1/,
    ["id,email,previous id / 5,a@x,1", "1"],
    ["id,email,previous id / 1,, / 5,e@x,new", "1 5"],
  ],
  [
    "7 could be 007 or 07",
    "id / 007 / 07",
    "id / 7",
    /7 fits \(by 7\) 0+7 or 0+7/,
    ["id,previous id / 7,07", "07"],
    ["id,previous id / 7,NEW", "7"],
  ],
  [
    "7 is not named like 007",
    "id,name / 007,Ann",
    "id,name / 7,Bob",
    /nearly the id of/,
    ["id,name,previous id / 7,Bob,7", "007"],
    ["id,name,previous id / 7,Bob,new", "7"],
  ],
  [
    "an id used again",
    "id,name,email / 1,Ann,a@x",
    "id,name,email / 1,Bob,b@x",
    /shares only 1 with Ann/,
    ["id,name,email,previous id / 1,Bob,b@x,1", "1"],
    ["id,name,email,previous id / 1b,Bob,b@x,new", "1b"],
  ],
  [
    "a login and an email",
    "username / alee",
    "email / alee@x",
    /much like that of alee/,
    ["email,previous id / alee@x,alee", "alee"],
    ["email,previous id / alee@x,new", "alee@x"],
  ],
  [
    "numbers alone, then emails alone",
    "id / 1",
    "email / a@x",
    /another kind of id than before, and could be 1/,
    ["email,previous id / a@x,1", "1"],
    ["email,previous id / a@x,new", "a@x"],
  ],
  [
    "an email and another form of the name",
    "id,name / 1,Bob Roe",
    "email,name / a@x,Robert Roe",
    /could be Bob Roe/,
    ["email,name,previous id / a@x,Robert Roe,1", "1"],
    ["email,name,previous id / a@x,Robert Roe,new", "a@x"],
  ],
  [
    "a respelt name",
    "Jon Doe",
    "John Doe",
    /nearly the name of Jon Doe/,
    ["name,previous id / John Doe,Jon Doe", "Jon Doe"],
    ["name,previous id / John Doe,new", "John Doe"],
  ],
])("uncertain: %s", (_, first, second, message, same, different) => {
  test("stops and says who", async () => {
    await expect(afterRosters(first, second)).rejects.toThrow(message);
  });

  test.each([same, different])("is settled for good by %s", async (mended, ids) => {
    expect((await afterRosters(first, mended)).ids).toBe(ids);
    expect((await afterRosters(first, mended, mended)).ids).toBe(ids);
    const freshExport = mended
      .split(" / ")
      .map((row) => row.replace(/,[^,]*$/, ""))
      .join(" / ");
    expect((await afterRosters(first, mended, freshExport)).ids).toBe(ids);
    // The next set starts from the mended roster.
    expect((await afterRosters(mended, mended)).ids).toBe((await afterRosters(mended)).ids);
  });
});

test("a previous id that names nobody is pointed out", async () => {
  await expect(afterRosters("id,name / 1,Ann", "id,name,previous id / 9,Ann,11")).rejects.toThrow(
    "previous id 11 is not",
  );
  expect((await afterRosters("id / 1", "id,previous id / 9,11")).notes[0]).toMatch(
    /counted as new.*9 with 11/,
  );
});

test("someone marked new never inherits numbers, and is still found without their zeros", async () => {
  await expect(afterRosters("id,name / 1,Ann", "id,name,previous id / 1,Bob,new")).rejects.toThrow(
    "marked new",
  );
  expect((await afterRosters("id / 1", "id,previous id / 09,new", "id,previous id / 9,new")).ids).toBe("09");
});

test("100,000 students are read and recognised", async () => {
  const roster = (width) =>
    rosterOf(
      `id,name\n${Array.from({ length: 1e5 }, (_, at) => `${String(at).padStart(width, "0")},Ann Lee`).join("\n")}`,
    );
  const [before, after] = [await roster(7), await roster(0)];
  const { students } = matchStudents(after.students, before.students, "class.csv");
  expect(students.filter(({ id }, at) => id === String(at).padStart(7, "0"))).toHaveLength(1e5);
});

describe("finding one student", async () => {
  const { students } = await rosterOf(
    "id,name,email\n007,Ann Lee,al@x.edu\n7,Joanna Lee,jl@x.edu\n012,Łucja Weiß-O'Day,lw@x.edu",
  );

  test.each([
    ["007", "007"],
    ["7", "7"],
    ["12", "012"],
    ["JL@x.edu", "7"],
    ["lw", "012"],
    ["ann", "007"],
    ["lee, jo", "7"],
    ["lucja weiss", "012"],
    ["O’Day", "012"],
    ["oday", "012"],
  ])("%s is %s", (who, id) => {
    expect(findStudent(who, students).id).toBe(id);
  });

  test.each([
    ["lee", /2 students: Ann Lee \(007\) and Joanna Lee \(7\)/],
    ["07", /2 students/],
    ["Johanna", /Did you mean Joanna Lee \(7\)/],
    ["", /No student/],
  ])("%j is refused", (who, message) => {
    expect(() => findStudent(who, students)).toThrow(message);
  });

  test("the index shows when a row's keys agree, disagree or are unknown", () => {
    const ids = (keys) =>
      indexStudents(students)
        .find({ id: "", keys })
        .map(({ id }) => id);
    expect(ids({ number: ["07"], email: ["AL@x.edu"] })).toEqual(["007"]);
    expect(ids({ number: ["999"], login: ["jl@x.edu"] })).toEqual(["7"]);
    expect(ids({ number: ["12"], email: ["al@x.edu"] })).toEqual(["012", "007"]);
    expect(ids({ number: ["999"] })).toEqual([]);
  });
});
