// From the fields of a filled sheet to whose it is and what it answers.
import type { LoadedSet } from "../../course/loaded.js";
import { showSeed } from "../../record/record-files.js";
import { drawMarkOf, IDENTITY_FIELD, type SheetIdentity } from "../../record/sheet-identity.js";
import { isRecord } from "../../support/arguments.js";
import { listed } from "../../support/phrases.js";
import { quoted, tidy } from "../../support/text.js";
import type { Paper } from "../papers.js";
import type { Response } from "../responses/cells.js";
import type { PdfForm } from "./forms.js";

/** A sheet that can be marked, or why not. Either may know whose numbers it has. */
export type FilledSheet =
  | { readonly paper: Paper; readonly responses: Record<string, Response> }
  | { readonly paper?: Paper; readonly why: string };

function valuesOf({ fields }: PdfForm, name: string): string[] {
  return [...new Set(fields.get(name)?.map(tidy))].filter(Boolean);
}

function identityIn(text: string): SheetIdentity | undefined {
  try {
    const { version, set, seed, student, draws } = JSON.parse(text);
    const isWhole =
      version === 1 && isRecord(draws) && [set, seed, student].every((each) => typeof each === "string");
    return isWhole ? { version, set, seed, student, draws: draws as SheetIdentity["draws"] } : undefined;
  } catch {
    return undefined;
  }
}

/** The cells `name[row,column]` of a grid as `[[1; 2]; [3; 4]]`. */
function gridResponse(form: PdfForm, name: string): Response {
  const rows: string[][] = [];
  const cellName = (row: number, column: number): string => `${name}[${row + 1},${column + 1}]`;
  for (let row = 0; form.fields.has(cellName(row, 0)); row++) {
    const cells: string[] = [];
    while (form.fields.has(cellName(row, cells.length)))
      cells.push(valuesOf(form, cellName(row, cells.length)).join(" | "));
    rows.push(cells);
  }
  if (rows.length === 0) return { text: "", doubt: "Its field is missing from the PDF. Look at the file." };
  if (rows.flat().every((cell) => cell === "")) return { text: "" };
  const text = `[${rows.map((cells) => `[${cells.join("; ")}]`).join("; ")}]`;
  return rows.flat().includes("") ? { text, doubt: "Some boxes of the grid are empty." } : { text };
}

function whyNotBlank({ isDamaged, isWrittenOn }: PdfForm): string | undefined {
  if (isDamaged) return "is damaged";
  return isWrittenOn ? "has other writing on it" : undefined;
}

function responseIn(form: PdfForm, name: string): Response {
  const values = valuesOf(form, name);
  if (values.length > 1) return { text: values.join(" | "), doubt: "Two fields answer this." };
  const response = form.fields.has(name) ? { text: values[0] ?? "" } : gridResponse(form, name);
  const reason = whyNotBlank(form);
  return response.text === "" && reason
    ? { text: "", doubt: `The field is empty, but the PDF ${reason}. Look at the file.` }
    : response;
}

export function readSheet(form: PdfForm, set: LoadedSet, papers: ReadonlyMap<string, Paper>): FilledSheet {
  if (form.fields.size === 0)
    return {
      why: "has no fields: it is a scan, or was flattened or printed to PDF, or is no sheet to fill in",
    };
  // Programs that join PDFs rename fields to keep them apart.
  const identities = [...form.fields].flatMap(([name, values]) =>
    name.includes(IDENTITY_FIELD) ? values : [],
  );
  const [text = "", second] = new Set(identities);
  if (second !== undefined) return { why: "holds several sheets" };
  const identity = identityIn(text);
  if (!identity) return { why: "has fields, but no longer says whose sheet it is" };
  const paper = papers.get(identity.student);
  if (identity.set !== set.name) return { paper, why: `is a sheet of another set, ${quoted(identity.set)}` };
  if (identity.seed !== set.seed)
    return {
      paper,
      why: `is a sheet made with ${showSeed(tidy(identity.seed.slice(0, 60)))}, not with ${showSeed(set.seed)}`,
    };
  if (!paper) return { why: `is the sheet of ${quoted(identity.student)}, who is not in the record` };
  const { student } = paper;
  if (paper.faults[0]) throw paper.faults[0];
  const printed = student.sheet.filter((id) => Object.hasOwn(identity.draws, id));
  const redrawn = printed.filter((id) => identity.draws[id] !== drawMarkOf(student, id));
  if (redrawn.length > 0 || printed.length === 0)
    return {
      paper,
      why: `is from an earlier draw: the numbers of ${listed(redrawn) || "its problems"} have changed since`,
    };
  const columns = paper.tasks
    .filter(({ variant }) => printed.includes(variant.problem.id))
    .flatMap(({ questions }) => questions.map(({ column }) => column));
  const responses = Object.fromEntries(columns.map((column) => [column, responseIn(form, column)]));
  if (Object.values(responses).some((response) => response.text !== "")) return { paper, responses };
  const reason = whyNotBlank(form);
  return {
    paper,
    why: reason
      ? `${reason}, and all its fields are blank`
      : "is blank: perhaps it was saved without the changes",
  };
}
