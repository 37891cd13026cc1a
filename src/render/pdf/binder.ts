import type { PDFDocument } from "@cantoo/pdf-lib";
import type { Handout } from "../layout/handout.js";
import type { Binder } from "../writer.js";

/** A PDF of many handouts. Typst holds a whole document in memory, so it is set in chunks and joined. */
export function pdfBinder(
  chunkSize: number,
  typeset: (chunk: readonly Handout[]) => Promise<Uint8Array>,
): Binder {
  const waiting: Handout[] = [];
  let chunks = 0;
  let first: Uint8Array | undefined;
  let whole: PDFDocument | undefined;
  let joined = Promise.resolve();

  async function append(pdf: Uint8Array): Promise<void> {
    if (!first) {
      first = pdf;
      return;
    }
    const { PDFDocument, ParseSpeeds } = await import("@cantoo/pdf-lib");
    // Left alone, the library would stamp the file with the time.
    const load = (data: Uint8Array) =>
      PDFDocument.load(data, { updateMetadata: false, parseSpeed: ParseSpeeds.Fastest });
    whole ??= await load(first);
    const chunk = await load(pdf);
    for (const page of await whole.copyPages(chunk, chunk.getPageIndices())) whole.addPage(page);
  }

  function flush(): Promise<void> {
    chunks++;
    joined = Promise.all([typeset(waiting.splice(0)), joined]).then(([pdf]) => append(pdf));
    return joined;
  }

  return {
    async add(handout) {
      if (waiting.push(handout) >= chunkSize) await flush();
    },
    async finish() {
      await (waiting.length > 0 || chunks === 0 ? flush() : joined);
      return (await whole?.save({ useObjectStreams: false, objectsPerTick: 2000 })) ?? first ?? "";
    },
  };
}
