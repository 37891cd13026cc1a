import { styleOf } from "../../src/course/style.js";
import { markTask } from "../../src/grade/marking/mark.js";
import { grade } from "../../src/index.js";
import { makeCourse, problemFile, readCsv, rosterOf } from "../support/course.js";

/** The mark that a response gets for an answer that stands alone. */
function markOf(answer, text, locale = "en") {
  const variant = { problem: { steps: {}, carry: {} }, answers: { x: answer } };
  const task = { variant, questions: [{ name: "x", column: "p_x", letter: "", answer }] };
  return markTask(task, new Map([["p_x", { text }]]), () => undefined, styleOf("s", { locale }))[0];
}

export const verdictOf = (answer, text, locale = "en") => markOf(answer, text, locale).verdict;

/** A course whose set `s` has these problems, by the inside of `problem({ ... })`, and is handed out. */
export async function handedOut(problems, files = {}) {
  const setProblem = (id, inside) => course.write({ [`problems/s/${id}.ts`]: problemFile(inside) });
  const course = makeCourse({ "class.csv": rosterOf(3), ...files });
  for (const [id, inside] of Object.entries(problems)) setProblem(id, inside);
  const { rows } = await course.generate();
  return {
    ...course,
    rows,
    setProblem,
    /** Grades these responses, or the same as before. */
    async grade(responses?, options = {}) {
      if (responses !== undefined) course.write({ "answers.csv": responses });
      const common = { cwd: course.root, set: "s", responses: "answers.csv", only: ["grades"] };
      const result = await grade({ ...common, ...options });
      return {
        ...result,
        totals: Object.fromEntries(result.grades.map(({ id, total }) => [id, total])),
        table: readCsv(course.path("out/s/grades.csv")),
        said: [...result.notes, ...result.warnings].join("\n"),
      };
    },
  };
}
