// What a name given to --responses stands for: a table, a PDF, or a folder or zip of students' files.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { onDisk } from "../../support/disk-faults.js";
import { codeOf, InputError } from "../../support/errors.js";
import { composed } from "../../support/text.js";
import { checkSize, HAND_IN_LIMITS, Unusable } from "./limits.js";
import { bytesAt, type HandInFile, listZip, tooManyFiles } from "./zip.js";

/** What computers and Brightspace add to a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|\.git\/|Thumbs\.db$|desktop\.ini$)|^index\.html$/;
/** Of a zip with files, and of an empty one. */
const ZIP_STARTS = ["PK\x03\x04", "PK\x05\x06"];
/** Workbooks and other office documents are zips too. */
const OFFICE_PART = /^(\[Content_Types\]\.xml|mimetype|xl\/workbook\.xml|Index\/Document\.iwa)$/i;

function fileAt(path: string, name: string): HandInFile {
  const { size } = statSync(path);
  const read = (): Buffer => {
    checkSize(size);
    try {
      return readFileSync(path);
    } catch (thrown) {
      throw new Unusable(`cannot be opened (${codeOf(thrown)})`);
    }
  };
  return { name: composed(name), size, read };
}

/** Links are not followed: one from a student's zip could lead anywhere. */
function listFolder(path: string, file: string): HandInFile[] {
  const files: HandInFile[] = [];
  const folders = [""];
  for (const folder of folders) {
    const entries = readdirSync(join(path, folder), { withFileTypes: true });
    if (files.length + folders.length + entries.length > 2 * HAND_IN_LIMITS.files) throw tooManyFiles(file);
    for (const entry of entries) {
      const name = folder + entry.name;
      if (entry.isDirectory()) folders.push(`${name}/`);
      else files.push(entry.isFile() ? fileAt(join(path, name), name) : { name, size: 0, read: refuseLink });
    }
  }
  if (files.length > HAND_IN_LIMITS.files) throw tooManyFiles(file);
  return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function refuseLink(): never {
  throw new Unusable("is a link, not a file");
}

function withoutClutter(files: readonly HandInFile[], file: string): HandInFile[] {
  const kept = files.filter(({ name }) => !CLUTTER.test(name));
  if (kept.length === 0)
    throw new InputError("There are no files in this. Check that it is the right one.", { file });
  return kept;
}

/** A zip's or a folder's files, or one PDF by itself. `undefined` for anything else, which has to be a table. */
export function handInsAt(path: string, file: string): HandInFile[] | HandInFile | undefined {
  return onDisk("read", file, () => {
    const stats = statSync(path);
    if (stats.isDirectory()) return withoutClutter(listFolder(path, file), file);
    // A pipe can be read only once.
    if (!stats.isFile()) return undefined;
    const start = bytesAt(path, 0, 16).toString("latin1");
    if (/\.pdf$/i.test(path) || /^\s*%PDF-/.test(start)) return fileAt(path, basename(path));
    if (/\.xls.?$/i.test(path) || !ZIP_STARTS.includes(start.slice(0, 4))) return undefined;
    const files = listZip(path, file);
    const isOffice = !/\.zip$/i.test(path) && files.some(({ name }) => OFFICE_PART.test(name));
    return isOffice ? undefined : withoutClutter(files, file);
  });
}
