// What the class hands in. One answer in five is wrong.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument, PDFName, PDFString } from "@cantoo/pdf-lib";
import { FORMULAS } from "./course.js";

const isWrong = (student, problem) => (student + problem) % 5 === 0;

/** Each student's responses by column, from the table in a set's output folder. */
export function responsesFrom(folder, areFormulas) {
  const lines = readFileSync(join(folder, "table.csv"), "utf8").trim().split("\r\n");
  const [header, ...rows] = lines.map((line) => line.split(","));
  return rows.map((cells, student) => {
    const row = Object.fromEntries(header.map((name, column) => [name, cells[column]]));
    const answers = Array.from({ length: 20 }, (_, at) => {
      const [a, b, key] = ["a", "b", "x"].map((name) => row[`p${at + 1}_${name}`]);
      const slip = isWrong(student, at + 1);
      if (areFormulas)
        return [`p${at + 1}_x`, FORMULAS[at % FORMULAS.length].typed(Number(a) + Number(slip), b)];
      return [`p${at + 1}_x`, slip ? String((student * 7 + at + 1) % 1000) : key];
    });
    return { id: row.id, ...Object.fromEntries(answers) };
  });
}

export function writeTable(responses, file) {
  writeFileSync(file, [Object.keys(responses[0]), ...responses.map(Object.values)].join("\n"));
}

/** Fills in each student's sheet from the output `folder`, and saves it in `handedIn`. */
export async function fillSheets(responses, folder, handedIn) {
  mkdirSync(handedIn, { recursive: true });
  for (const { id, ...answers } of responses) {
    const pdf = await PDFDocument.load(readFileSync(join(folder, "sheets", `${id}.pdf`)));
    for (const field of pdf.getForm().getFields()) {
      const text = answers[field.getName()];
      if (text !== undefined) field.acroField.dict.set(PDFName.of("V"), PDFString.of(text));
    }
    writeFileSync(join(handedIn, `${id}.pdf`), await pdf.save({ updateFieldAppearances: false }));
  }
}
