import { expect, test } from "vitest";
import { preview } from "../../src/index.js";
import { readCsv } from "../support/course.js";
import { exampleCourse, SETS } from "./course.js";
import { close } from "./methods.js";
import { WORKING } from "./working.js";

const course = exampleCourse();

/** A cell of table.csv as a number, a list, a matrix or text. */
function read(cell) {
  const bare = cell.replace(/^'/, "");
  if (bare.includes(";") && !/[a-z]/.test(bare)) return JSON.parse(`[${bare.replaceAll(";", ",")}]`);
  return Number.isNaN(Number(bare)) ? bare : Number(bare);
}

/** Whether a cell passes this test or shows this value: exactly if it is a fraction, or else rounded at its last digit. */
function shows(cell, value) {
  if (typeof value === "function") return value(cell.replace(/^'/, ""));
  if (typeof value === "string") return cell === value;
  const [top, bottom] = cell.replace(/^'/, "").split("/");
  if (bottom) return close(top / bottom, value);
  const [, decimals = "", exponent = 0] = top.match(/^-?\d+(?:\.(\d+))?(?:e(-?\d+))?$/);
  return Math.abs(top - value) <= 0.5001 * 10 ** (exponent - decimals.length);
}

/** What a student was given for a problem. */
function filesOf(set, problem, student) {
  const sheet = async () => {
    const { text } = await preview({ cwd: course.root, set, roster: "class.csv", student });
    return text.replaceAll("−", "-");
  };
  return {
    sheet,
    /** The letters of the right options. No set has more than one multiple choice. */
    async letters(isRight) {
      const options = [...(await sheet()).matchAll(/^ +([A-Z])\) (.+)$/gm)];
      return options.flatMap(([, letter, option]) => (isRight(option) ? letter : [])).join(", ");
    },
    column: (name) =>
      readCsv(course.path(`out/${set}/sheets/${student}-${problem}.csv`)).map((row) => Number(row[name])),
    drawing: () => {
      const page = course.read(`out/${set}/sheets/${student}.html`);
      const pictures = [...page.matchAll(/svg\+xml;base64,([\w+/=]+)/g)].map(([, data]) => atob(data));
      return pictures.find((picture) => picture.includes(" cm<"));
    },
  };
}

test.each(SETS)("every answer of %s agrees with independent working", async (set) => {
  const hasFiles = ["physics", "statistics"].includes(set);
  const { rows, problems } = await course.generate({
    set,
    ...(hasFiles && { only: ["sheets"], formats: ["html"] }),
  });
  const [blank] = readCsv(course.path(`out/${set}/responses.csv`));
  const answers = Object.keys(blank).slice(2);
  expect(rows).toHaveLength(30);

  for (const row of rows) {
    const checked: string[] = [];
    for (const problem of problems) {
      const own = Object.entries(row).filter(
        ([column, cell]) => column.startsWith(`${problem}_`) && cell !== "",
      );
      if (own.length === 0) continue;
      const given = own.flatMap(([column, cell]) =>
        answers.includes(column) ? [] : [[column.slice(problem.length + 1), read(cell)]],
      );
      const worked = await WORKING[set]?.[problem]?.(
        Object.fromEntries(given),
        filesOf(set, problem, row.id),
      );
      for (const [name, value] of Object.entries(worked ?? {})) {
        const column = `${problem}_${name}`;
        expect(shows(row[column], value), `${row.id}: ${column} is ${row[column]}, not ${value}`).toBe(true);
        checked.push(column);
      }
    }
    const unchecked = answers.filter((column) => row[column] !== "" && !checked.includes(column));
    expect(unchecked, "answers with no working in working.ts").toEqual([]);
    expect(checked.length).toBeGreaterThanOrEqual(2);
  }
});
