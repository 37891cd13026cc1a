// The numbered objects of a PDF that Typst wrote: one plain table of them, and no object inside a stream.
// A library that reads any PDF takes longer over a sheet than Typst does, so these few lines stand in for it.

export interface PdfObject {
  /** Its dictionary or other value, a character for each byte. */
  readonly text: string;
  /** From the word `stream` to the word `endstream`. */
  readonly stream?: Buffer;
}

export interface PdfParts {
  /** By their number, from 1. */
  readonly objects: PdfObject[];
  /** The entries of the file's last dictionary, but for its size. */
  readonly trailer: string;
}

/** A string is matched too, so that what looks like a reference inside one is left alone. */
const REFERENCE = /\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*\))*\)|(?<![\w.])(\d+) 0 R\b/g;

export function readPdf(data: Uint8Array): PdfParts {
  const pdf = Buffer.from(data.buffer, data.byteOffset, data.length);
  const tableStart = Number.parseInt(pdf.toString("latin1", pdf.lastIndexOf("startxref") + 9), 10);
  const table = pdf.toString("latin1", tableStart);
  const starts = (table.match(/^\d{10}(?= 00000 n)/gm) ?? []).map(Number).sort((a, b) => a - b);
  const trailer = /trailer\s*<<\s*\/Size \d+(.*)>>/s.exec(table)?.[1];
  if (trailer === undefined) throw new Error("The PDF engine wrote a file of an unknown layout.");
  const objects: PdfObject[] = [];
  starts.forEach((start, index) => {
    const whole = pdf.subarray(start, starts[index + 1] ?? tableStart);
    const body = whole.subarray(whole.indexOf("obj") + 4, whole.lastIndexOf("\nendobj"));
    const end = body.indexOf(">>\nstream\n");
    objects[Number.parseInt(whole.toString("latin1", 0, 10), 10)] =
      end < 0
        ? { text: body.toString("latin1") }
        : { text: body.toString("latin1", 0, end + 2), stream: body.subarray(end + 2) };
  });
  return { objects, trailer };
}

/** An object as it stands in a file. */
export function objectBytes(number: number, { text, stream }: PdfObject): Buffer {
  const head = Buffer.from(`${number} 0 obj\n${text}`, "latin1");
  return Buffer.concat([head, ...(stream ? [stream] : []), Buffer.from("\nendobj\n")]);
}

/** A file of these objects' bytes, which are numbered from 1. */
export function writePdf(objects: readonly Buffer[], trailer: string): Buffer {
  const head = Buffer.from("%PDF-1.7\n%\x80\x80\x80\x80\n", "latin1");
  let [at, table] = [head.length, `xref\n0 ${objects.length + 1}\n0000000000 65535 f\r\n`];
  for (const object of objects) {
    table += `${String(at).padStart(10, "0")} 00000 n\r\n`;
    at += object.length;
  }
  const end = `${table}trailer\n<</Size ${objects.length + 1}${trailer}>>\nstartxref\n${at}\n%%EOF\n`;
  return Buffer.concat([head, ...objects, Buffer.from(end, "latin1")]);
}

/** The number of the object that this key refers to; 0 if there is none. */
export function referenceAt(text: string, key: string): number {
  return Number(new RegExp(`/${key} (\\d+) 0 R`).exec(text)?.[1] ?? 0);
}

/** The numbers of the pages, in order. */
export function pagesOf({ objects, trailer }: PdfParts): number[] {
  const catalog = objects[referenceAt(trailer, "Root")]?.text ?? "";
  const kids = /\/Kids \[(.*?)\]/s.exec(objects[referenceAt(catalog, "Pages")]?.text ?? "")?.[1];
  return (kids?.match(/\d+(?= 0 R)/g) ?? []).map(Number);
}

/** The text with each reference replaced by what `change` makes of its number. */
export function withReferences(text: string, change: (number: number) => string): string {
  return text.includes(" 0 R")
    ? text.replace(REFERENCE, (whole, number) => (number ? change(Number(number)) : whole))
    : text;
}

/** Any text as a PDF string. */
export function pdfString(text: string): string {
  if (/^[ -~]*$/.test(text)) return `(${text.replace(/[\\()]/g, "\\$&")})`;
  return `<FEFF${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
}
