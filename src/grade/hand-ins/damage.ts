// pdf-lib passes over what it cannot parse. It then takes a field as it was before it was filled in.
import {
  type PDFContext,
  PDFInvalidObject,
  PDFName,
  PDFRawStream,
  PDFXRefStreamParser,
} from "@cantoo/pdf-lib";

/** An object's number, and where the file says that it starts. */
type Listed = readonly [number: number, offset: number];

function listedInTables(text: string): Listed[] {
  const listed: Listed[] = [];
  for (const [table] of text.matchAll(/\bxref\s[\d\sfn]*/g)) {
    let number = 0;
    for (const [, first, , kind] of table.matchAll(/(?<!\d)(\d+) (\d+)(?: ([fn]))?/g)) {
      if (kind === "n") listed.push([number, Number(first)]);
      number = kind ? number + 1 : Number(first);
    }
  }
  return listed;
}

function listedInStream(stream: PDFRawStream): Listed[] {
  // pdf-lib misreads a list that is packed with a predictor.
  if (stream.dict.has(PDFName.of("DecodeParms"))) return [];
  return PDFXRefStreamParser.forStream(stream)
    .parseIntoContext()
    .filter(({ deleted, inObjectStream }) => !deleted && !inObjectStream)
    .map(({ ref, offset }) => [ref.objectNumber, offset]);
}

/** Whether any object is unreadable, or not where the file's own lists put it. */
export function showsDamage(bytes: Uint8Array, context: PDFContext): boolean {
  // pdf-lib deciphers the lists too, which are never enciphered.
  if (context.isDecrypted) return false;
  const objects = context.enumerateIndirectObjects().map(([, object]) => object);
  if (objects.some((object) => object instanceof PDFInvalidObject)) return true;
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const streams = objects
    .filter((object) => object instanceof PDFRawStream)
    .filter(({ dict }) => dict.get(PDFName.of("Type")) === PDFName.of("XRef"));
  const lastList = Number(/^startxref\s+(\d+)/.exec(text.slice(text.lastIndexOf("startxref")))?.[1]);
  if (!/^\s*(xref|\d+\s+\d+\s+obj)/.test(text.slice(lastList, lastList + 30))) return true;
  // macOS lists objects that it did not write at the offset 0.
  return [...listedInTables(text), ...streams.flatMap(listedInStream)].some(
    ([number, offset]) =>
      offset > 0 && Number(/^\s*(\d+)\s+\d+\s+obj/.exec(text.slice(offset, offset + 30))?.[1]) !== number,
  );
}
