import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { send } from "../../src/commands/send.js";
import { zipOf } from "../roster/files.js";
import { makeCourse, problemFile } from "../support/course.js";

export const HTML = { only: ["sheets", "solutions"], formats: ["html"] };
export const PROBLEM = problemFile(
  "params: { a: range(100, 999) }, solve: ({ a }) => ({ x: a }), data: ({ a }) => ({ n: [a] }), text: ({ a }) => md`Copy ${a}.`",
);

/** The names are placeholders. */
export const ROSTER = "id,name,email\n1,Ann Alpha,ann@x.test\n2,Bob Beta,bob@x.test\n3,Cy Gamma,cy@x.test\n";

/** A course whose sheets and solutions are written. */
export async function handedOut(roster = ROSTER) {
  const course = makeCourse({ "problems/s/p.ts": PROBLEM, "rosters/class.csv": roster });
  const { rows, students } = await course.generate(HTML);
  const fileName = (id) => students.find((student) => student.id === id)?.fileName;
  return {
    ...course,
    rows,
    /** A student's file in the output folder, as text. */
    own: (id, what = "sheets", ending = ".html") => course.read(`out/s/${what}/${fileName(id)}${ending}`),
    send: (options) => send({ cwd: course.root, set: "s", what: "sheets", ...options }),
    download: (names) =>
      course.write({ "all.zip": zipOf(Object.fromEntries(names.map((name) => [name, "x"]))) }),
    unzip: (name) =>
      Object.entries(unzipSync(readFileSync(course.path(`out/s/${name}`)))).map(([entry, bytes]) => [
        entry,
        Buffer.from(bytes).toString(),
      ]),
  };
}

/** Moodle's worksheet, for rows of `[number, name, email]` and perhaps a grade and a comment. */
export const worksheet = (rows) =>
  '\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)","Feedback comments"\n' +
  rows
    .map(
      ([number, name, email, grade = "", comment = ""]) =>
        `"Participant ${number}","${name}",${email},Submitted,${grade},1.00,-,"${comment}"\n`,
    )
    .join("");

/** As Moodle's importer reads a name: the second piece is the participant. */
export function participantOf(entry) {
  const [name, number, plugin, type] = entry.split("_");
  return `${plugin}_${type}` === "assignsubmission_file" && !/^[.~]|\//.test(name) ? number : undefined;
}
