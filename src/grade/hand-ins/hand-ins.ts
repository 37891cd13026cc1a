// Reads students' filled sheets, and sets aside every file that cannot be marked for certain.
import type { LoadedSet } from "../../course/loaded.js";
import type { RecordedStudent } from "../../record/record.js";
import { showStudent } from "../../roster/student-index.js";
import { MEGABYTE } from "../../spreadsheet/limits.js";
import { InputError } from "../../support/errors.js";
import { addTo } from "../../support/lists.js";
import { counted, listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { printOf, type SetAside, type Submission } from "../kept/batch.js";
import type { Paper } from "../papers.js";
import { readForms } from "./forms.js";
import { beyondLimit, HAND_IN_LIMITS } from "./limits.js";
import { rulesOut, type Sender, senderFinder } from "./senders.js";
import { showEntry } from "./set-aside.js";
import { type FilledSheet, readSheet } from "./sheet.js";
import type { HandInFile } from "./zip.js";

interface HandIn extends Sender<RecordedStudent> {
  readonly entry: string;
  readonly sheet: FilledSheet;
}

export interface HandInJob {
  /** The zip or the folder, as messages name it. */
  readonly file: string;
  readonly files: readonly HandInFile[];
  readonly set: LoadedSet;
  readonly papers: readonly Paper[];
  readonly reporter: Required<Reporter>;
}

/** Students leave the ending off, but a photograph or an archive is not worth unpacking. */
function mayBePdf(name: string): boolean {
  return !/\.(jpe?g|png|heic|gif|docx?|xlsx?|csv|txt|html?|pages|zip|rar|7z|mov|mp4)$/i.test(name);
}

function whyNotRead(name: string): string {
  if (/\.zip$/i.test(name)) return "is a zip, which is opened only if you give it to --responses by itself";
  return /\.(csv|xlsx?)$/i.test(name)
    ? "is a table, which is read only if you give it to --responses by itself"
    : "is no PDF";
}

async function readAll({ file, files, set, papers, reporter }: HandInJob): Promise<HandIn[]> {
  const pdfs = files.filter(({ name }) => mayBePdf(name));
  const sizes = pdfs.map(({ size }) => size / MEGABYTE).filter((size) => size <= HAND_IN_LIMITS.megabytes);
  if (sizes.reduce((sum, size) => sum + size, 0) > HAND_IN_LIMITS.megabytesInAll)
    throw new InputError(`This ${beyondLimit("megabytesInAll", "megabytes of PDFs").message}. Divide it.`, {
      file,
    });
  const forms = await readForms(pdfs, reporter);
  const senderOf = senderFinder(papers.map(({ student }) => student));
  const paperOf = new Map(papers.map((paper) => [paper.student.id, paper]));
  return files.map((each) => {
    const form = forms.get(each) ?? { why: whyNotRead(each.name) };
    const sheet: FilledSheet = "why" in form ? form : readSheet(form, set, paperOf);
    const handIn = { ...senderOf(each.name), entry: each.name, sheet };
    if (!sheet.paper || !rulesOut(handIn, sheet.paper.student)) return handIn;
    return {
      ...handIn,
      sheet: { why: `is a classmate's sheet, that of ${showStudent(sheet.paper.student)}` },
    };
  });
}

function submissionOf({ entry, sheet, named }: HandIn): Submission | undefined {
  if ("why" in sheet) return undefined;
  const { paper, responses } = sheet;
  const print = printOf(Object.values(responses).map(({ text }) => text));
  // Canvas's order is a file's number, and the others' a time.
  const time = named?.system === "Canvas" ? undefined : named?.order;
  const when = time === undefined ? undefined : { from: time, to: time };
  return { student: paper.student.id, print, when, redraws: paper.student.earlier.length, entry, responses };
}

/** Of the sheets with one student's numbers, the one that is their work, if that is clear. */
function chosenAmong(all: readonly HandIn[]): HandIn | undefined {
  const confirmed = all.filter(({ found }) => found.length > 0);
  const [latest, ...others] = (confirmed.length > 0 ? confirmed : [...all]).sort(
    (a, b) => (b.named?.order ?? 0) - (a.named?.order ?? 0),
  );
  if (!latest) return undefined;
  const isSuperseded = (other: HandIn): boolean =>
    other.named?.key === latest.named?.key &&
    (isEarlier(other, latest) || submissionOf(other)?.print === submissionOf(latest)?.print);
  return others.every(isSuperseded) ? latest : undefined;
}

function isEarlier(one: HandIn, other: HandIn): boolean {
  return (one.named?.order ?? Number.NaN) < (other.named?.order ?? Number.NaN);
}

/** Who sent a file: by its name, by another file from the same account, or else by the sheet itself. */
function ownerOf({ found, named, sheet }: HandIn, marked: readonly HandIn[]): RecordedStudent | undefined {
  if (found.length === 1) return found[0];
  const sibling = named && marked.find((each) => each.named?.key === named.key);
  if (sibling) return sibling.sheet.paper?.student;
  const isTaken = named && marked.some((each) => each.sheet.paper === sheet.paper);
  return isTaken ? undefined : sheet.paper?.student;
}

/** Beside the student's marked sheet, a copy, an earlier upload or a photograph of the working needs nothing done. */
function isSpare(handIn: HandIn, own: HandIn): boolean {
  if (isEarlier(handIn, own) || submissionOf(handIn)?.print === submissionOf(own)?.print) return true;
  // Canvas numbers the files of one upload too, and its download has only the last upload.
  const isSameUpload = handIn.named?.system === "Canvas" || !isEarlier(own, handIn);
  return isSameUpload && !mayBePdf(handIn.entry);
}

function setAsideOf(handIn: HandIn, student: RecordedStudent | undefined): SetAside {
  const { entry, sheet, named } = handIn;
  const why =
    "why" in sheet
      ? sheet.why
      : `is not the only sheet with the numbers of ${showStudent(sheet.paper.student)}; remove the wrong one`;
  return {
    entry,
    student: student?.id,
    owner: student ? showStudent(student) : named?.name || named?.key || "",
    why,
  };
}

export async function readHandIns(
  job: HandInJob,
): Promise<{ submissions: Submission[]; setAside: SetAside[] }> {
  const { file, reporter } = job;
  const handIns = await readAll(job);
  const sheetsOf = new Map<Paper, HandIn[]>();
  for (const handIn of handIns) if (!("why" in handIn.sheet)) addTo(sheetsOf, handIn.sheet.paper, handIn);
  const marked = [...sheetsOf.values()].flatMap((all) => chosenAmong(all) ?? []);
  const markedFor = new Map(marked.map((handIn) => [handIn.sheet.paper?.student, handIn]));

  const setAside: SetAside[] = [];
  const passedOver: string[] = [];
  for (const handIn of handIns.filter((each) => !marked.includes(each))) {
    const owner = ownerOf(handIn, marked);
    const own = owner && markedFor.get(owner);
    const isReceipt = handIn.named?.file === "";
    if (isReceipt && handIns.some(({ named }) => named?.file && named.key === handIn.named?.key)) continue;
    if (own && isSpare(handIn, own)) passedOver.push(showEntry(handIn.entry));
    else setAside.push(setAsideOf(handIn, owner));
  }
  const unconfirmed = marked.filter(({ found, named }) => named && found.length === 0);
  reporter.note(`${file}: ${counted(marked.length, "filled sheet")} read.`);
  if (passedOver.length > 0)
    reporter.note(
      `${file}: passed over, since another file of the same student's is marked: ${listed(passedOver)}.`,
    );
  if (unconfirmed.length > 0) {
    const entries = unconfirmed.map(({ entry }) => showEntry(entry));
    reporter.note(
      `${file}: known by the sheet alone, since the file's name fits nobody in the record: ${listed(entries)}.`,
    );
  }
  return { submissions: marked.flatMap((handIn) => submissionOf(handIn) ?? []), setAside };
}
