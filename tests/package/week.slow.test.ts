// Follows docs/week.md in an empty folder, command by command.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { fillWithPdfJs } from "../hand-ins/filling.js";
import { CLI, ROOT, readCsv } from "../support/course.js";
import { scratchFolder } from "../support/tools.js";

const LINES = readFileSync(join(ROOT, "docs/week.md"), "utf8").match(/^(problems|cd) [^#\n]*/gm);

/** The first student hands in one right answer, and the instructor exports a Canvas gradebook. */
async function collect(cwd) {
  const [{ id, train_distance, train_speed }] = readCsv(join(cwd, "out/set1/table.csv"));
  const sheet = readFileSync(join(cwd, `out/set1/sheets/${id}.pdf`));
  const filled = await fillWithPdfJs(sheet, {
    train_time: (Number(train_distance) / Number(train_speed)).toFixed(3),
  });
  writeFileSync(join(cwd, "submissions.zip"), zipSync({ "homework.pdf": filled }));
  writeFileSync(
    join(cwd, "gradebook.csv"),
    `Student,ID,SIS User ID,SIS Login ID,Section,Set 1 (5)\n"Example, Ada",901,${id},ada,A,\n`,
  );
}

test("the week's commands lead from nothing to a mark and its feedback", async () => {
  let cwd = scratchFolder();
  for (const line of LINES.filter((each) => !each.includes("--serve"))) {
    const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    if (program === "cd") {
      cwd = join(cwd, args[0]);
      continue;
    }
    if (args.includes("--responses")) await collect(cwd);
    const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
    expect(status, `${line}\n${stderr}`).toBe(0);
  }
  expect(readCsv(join(cwd, "out/set1/upload.csv"))).toMatchObject([{ ID: "901", "Set 1 (5)": "1" }]);
  expect(readdirSync(join(cwd, "out/set1/mail"))).toEqual(["sample1.eml"]);
  expect(readFileSync(join(cwd, "out/set1/mail/sample1.eml"), "utf8")).toContain("feedback-sample1.pdf");
});
