import type { Sheet, Style } from "../../document/sheet.js";
import type { Reporter } from "../../support/reporter.js";
import { Figures } from "../figures/figures.js";
import { type Handout, layOut } from "../layout/handout.js";
import type { Purpose, Writer, WriterJob } from "../writer.js";
import { pdfBinder } from "./binder.js";
import { orderFor } from "./document.js";
import { Engine } from "./engine.js";

/** Each chunk embeds its fonts anew, but a larger one takes more memory. */
const SHEETS_A_CHUNK = 16;

/** PDF, set by Typst in worker processes. */
export function pdfWriter({ style, reporter }: WriterJob): Writer {
  const engine = new Engine();
  const typeset = async (handouts: readonly Handout[], purpose: Purpose) =>
    engine.typeset(orderFor(style, handouts, purpose), handouts);
  return {
    sheet: (handout) => typeset([handout], "sheet"),
    binder: (kind) => pdfBinder(kind === "print" ? SHEETS_A_CHUNK : 1, (chunk) => typeset(chunk, kind)),
    async close() {
      await engine.stop();
      engine.reportFonts(reporter);
    },
  };
}

let previewEngine: Engine | undefined;

/** One sheet as a PDF. Its worker stays for the next call, and does not keep the process alive. */
export async function sheetToPdf(style: Style, sheet: Sheet, reporter: Reporter = {}): Promise<Uint8Array> {
  const handouts = [await layOut(style, sheet, new Figures(style.decimalMark))];
  previewEngine ??= new Engine();
  const pdf = await previewEngine.typeset(orderFor(style, handouts, "sheet"), handouts);
  previewEngine.reportFonts(reporter);
  return pdf;
}
