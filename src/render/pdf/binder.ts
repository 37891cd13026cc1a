import { createHash } from "node:crypto";
import type { Handout } from "../layout/handout.js";
import type { Binder } from "../writer.js";
import { markedPlace } from "./fields.js";
import {
  objectBytes,
  type PdfObject,
  pagesOf,
  readPdf,
  referenceAt,
  withReferences,
  writePdf,
} from "./objects.js";

/** The two objects that are written last have the first numbers. */
const [CATALOG, PAGE_TREE] = [1, 2];
/** What ties a page to its own file's tags, which are left behind. */
const TAG_ENTRIES = /^\s*\/(StructParents? \d+|Tabs \/S)$/gm;

/** The pages of several PDFs in one. An image or font that recurs is kept once. */
class JoinedPdf {
  readonly #objects: Buffer[] = [Buffer.alloc(0), Buffer.alloc(0)];
  readonly #pages: number[] = [];
  readonly #known = new Map<string, number>();
  #info = 0;
  #language = "";

  /** With `fillsLeaf`, an odd number of pages gets a blank back. */
  add(pdf: Uint8Array, fillsLeaf: boolean): void {
    const parts = readPdf(pdf);
    const { objects, trailer } = parts;
    const copies = new Map<number, number>();
    const relinked = (text: string): string =>
      withReferences(text, (number) => (markedPlace(objects[number]) ? "" : `${copy(number)} 0 R`));
    const copy = (number: number): number => {
      const { text = "null", stream } = objects[number] ?? {};
      const copied =
        copies.get(number) ?? this.#once({ text: relinked(text.replace(TAG_ENTRIES, "")), stream });
      copies.set(number, copied);
      return copied;
    };
    let size = "";
    for (const page of pagesOf(parts)) {
      const text = objects[page]?.text ?? "";
      size = /\/MediaBox \[.*?\]/.exec(text)?.[0] ?? "";
      copies.set(referenceAt(text, "Parent"), PAGE_TREE);
      this.#pages.push(copy(page));
    }
    if (fillsLeaf && this.#pages.length % 2 === 1) {
      this.#pages.push(
        this.#put({ text: `<</Type /Page /Parent ${PAGE_TREE} 0 R /Resources <<>> ${size}>>` }),
      );
    }
    this.#info ||= copy(referenceAt(trailer, "Info"));
    this.#language ||= /\/Lang \(.*?\)/.exec(objects[referenceAt(trailer, "Root")]?.text ?? "")?.[0] ?? "";
  }

  save(): Uint8Array {
    const kids = this.#pages.map((page) => `${page} 0 R`).join(" ");
    const catalog = `<</Type /Catalog /Pages ${PAGE_TREE} 0 R ${this.#language}>>`;
    const tree = `<</Type /Pages /Count ${this.#pages.length} /Kids [${kids}]>>`;
    this.#objects.splice(
      0,
      2,
      objectBytes(CATALOG, { text: catalog }),
      objectBytes(PAGE_TREE, { text: tree }),
    );
    return writePdf(this.#objects, ` /Root ${CATALOG} 0 R${this.#info ? ` /Info ${this.#info} 0 R` : ""}`);
  }

  #once(object: PdfObject): number {
    // Two pages, or two links, are never one and the same, however alike they are.
    if (/\/Type \/(Page|Annot)\b/.test(object.text)) return this.#put(object);
    const mark = createHash("sha1")
      .update(object.text)
      .update(object.stream ?? "")
      .digest("base64");
    const number = this.#known.get(mark) ?? this.#put(object);
    this.#known.set(mark, number);
    return number;
  }

  #put(object: PdfObject): number {
    return this.#objects.push(objectBytes(this.#objects.length + 1, object));
  }
}

/** A PDF of many handouts, joined from their own, so that no sheet is set twice. */
export function pdfBinder(kind: "print" | "key", typeset: (handout: Handout) => Promise<Uint8Array>): Binder {
  const whole = new JoinedPdf();
  let joined = Promise.resolve();
  return {
    add(handout) {
      joined = Promise.all([typeset(handout), joined]).then(([pdf]) => whole.add(pdf, kind === "print"));
      return joined;
    },
    async finish() {
      await joined;
      return whole.save();
    },
  };
}
