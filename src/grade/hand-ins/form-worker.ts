// Reads the fields of PDFs, in a thread of its own that can be stopped.
import { parentPort } from "node:worker_threads";
import {
  decodePDFRawStream,
  PDFArray,
  PDFContext,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  type PDFObject,
  PDFRawStream,
  PDFString,
} from "@cantoo/pdf-lib";
import { MEGABYTE } from "../../spreadsheet/limits.js";
import { messageOf } from "../../support/errors.js";
import { addTo } from "../../support/lists.js";
import { showsDamage } from "./damage.js";
import type { FormReply, PdfForm } from "./forms.js";
import { beyondLimit, HAND_IN_LIMITS, Unusable } from "./limits.js";

const WRITING = ["/FreeText", "/Ink", "/Stamp", "/Text"];
const DEEPEST_FIELD = 32;

let unpacked = 0;

function checkUnpacked(): void {
  if (unpacked > HAND_IN_LIMITS.megabytesUnpacked * MEGABYTE)
    throw beyondLimit("megabytesUnpacked", "megabytes when unpacked");
}

/** pdf-lib has no limit on what it unpacks, but all its decoders ask for room through one method. */
function limitUnpacking(): void {
  const stream = PDFContext.create().flateStream("");
  const decoders = Object.getPrototypeOf(Object.getPrototypeOf(decodePDFRawStream(stream)));
  const { ensureBuffer } = decoders;
  decoders.ensureBuffer = function (this: { buffer: Uint8Array }, size: number): Uint8Array {
    const before = this.buffer.length;
    checkUnpacked();
    const buffer = ensureBuffer.call(this, size);
    // The room doubles each time, so half of it is surely used.
    unpacked += (buffer.length - before) / 2;
    return buffer;
  };
}

function entry(dictionary: PDFDict, name: string): PDFObject | undefined {
  return dictionary.lookup(PDFName.of(name));
}

function dictionariesIn(list: PDFObject | undefined): PDFDict[] {
  if (!(list instanceof PDFArray)) return [];
  return list
    .asArray()
    .map((_, at) => list.lookup(at))
    .filter((each) => each instanceof PDFDict);
}

function textOf(value: PDFObject | undefined): string | undefined {
  const isString = value instanceof PDFString || value instanceof PDFHexString;
  if (!isString && !(value instanceof PDFRawStream)) return undefined;
  const bytes = Buffer.from(isString ? value.asBytes() : decodePDFRawStream(value).decode());
  if (bytes.length > 4 * HAND_IN_LIMITS.charactersInAnswer)
    throw beyondLimit("charactersInAnswer", "characters in a field");
  // PDF 2.0 allows UTF-8, which pdf-lib does not know.
  const isUtf8 = bytes.toString("hex", 0, 3) === "efbbbf";
  const text = isUtf8 ? bytes.toString("utf8", 3) : PDFHexString.of(bytes.toString("hex")).decodeText();
  if (text.length > HAND_IN_LIMITS.charactersInAnswer)
    throw beyondLimit("charactersInAnswer", "characters in a field");
  return text;
}

/** The values under each name. A widget has its name and its value from itself or from its parents. */
function valuesOf(widgets: readonly PDFDict[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const widget of widgets) {
    const line: PDFDict[] = [];
    for (
      let at: unknown = widget;
      at instanceof PDFDict && line.length < DEEPEST_FIELD;
      at = entry(at, "Parent")
    )
      line.push(at);
    const name = line
      .flatMap((field) => textOf(entry(field, "T")) ?? [])
      .reverse()
      .join(".");
    const [value = ""] = line.flatMap((field) => textOf(entry(field, "V")) ?? []);
    addTo(values, name, value);
  }
  return values;
}

async function readForm(bytes: Uint8Array): Promise<PdfForm> {
  const document = await PDFDocument.load(bytes, {
    password: "",
    parseSpeed: Number.POSITIVE_INFINITY,
    updateMetadata: false,
  });
  const pages = document.getPages();
  if (pages.length > HAND_IN_LIMITS.pages) throw beyondLimit("pages", "pages");
  const notes = pages.flatMap(({ node }) => dictionariesIn(entry(node, "Annots")));
  const kindOf = (note: PDFDict): string => String(entry(note, "Subtype"));
  const form = entry(document.catalog, "AcroForm");
  const listed = valuesOf(form instanceof PDFDict ? dictionariesIn(entry(form, "Fields")) : []);
  // macOS Preview can leave the form's own list empty or out of date, so what is on the pages comes first.
  const onPages = valuesOf(notes.filter((note) => kindOf(note) === "/Widget"));
  return {
    fields: new Map([...listed, ...onPages]),
    isWrittenOn: notes.some((note) => WRITING.includes(kindOf(note))),
    isDamaged: showsDamage(bytes, document.context),
  };
}

async function replyTo(bytes: Uint8Array): Promise<FormReply> {
  unpacked = 0;
  try {
    // The parser passes over an object that fails, and so over the limit's error.
    return await readForm(bytes).finally(checkUnpacked);
  } catch (thrown) {
    if (thrown instanceof Unusable) return { why: thrown.message };
    return { why: /password|encrypt/i.test(messageOf(thrown)) ? "is locked with a password" : "is damaged" };
  }
}

limitUnpacking();
parentPort?.on("message", async (bytes: Uint8Array) => parentPort?.postMessage(await replyTo(bytes)));
parentPort?.postMessage("ready");
