import type { Sheet, Style } from "../../document/sheet.js";
import type { Reporter } from "../../support/reporter.js";
import { Figures } from "../figures/figures.js";
import { type Handout, layOut } from "../layout/handout.js";
import type { Purpose, Writer, WriterJob } from "../writer.js";
import { pdfBinder } from "./binder.js";
import { orderFor } from "./document.js";
import { Engine } from "./engine.js";
import { withFields } from "./fields.js";

/** PDF, set by Typst in worker processes. */
export function pdfWriter({ style, reporter }: WriterJob): Writer {
  const engine = new Engine();
  // A sheet of questions serves both its own file and `print`.
  const begun = new WeakMap<Handout, Promise<Uint8Array>>();
  const typeset = async (handout: Handout, purpose: Purpose) => {
    const pdf = begun.get(handout) ?? engine.typeset(orderFor(style, handout, purpose), handout);
    begun.set(handout, pdf);
    return pdf;
  };
  return {
    async sheet(handout) {
      const pdf = await typeset(handout, "sheet");
      return handout.form ? withFields(pdf, handout.form) : pdf;
    },
    binder: (kind) => pdfBinder(kind, (handout) => typeset(handout, kind)),
    async close() {
      await engine.stop();
      engine.reportFonts(reporter);
    },
  };
}

let previewEngine: Engine | undefined;

/** One sheet as a PDF. Its worker stays for the next call, and does not keep the process alive. */
export async function sheetToPdf(style: Style, sheet: Sheet, reporter: Reporter = {}): Promise<Uint8Array> {
  const handout = await layOut(style, sheet, new Figures(style.decimalMark));
  previewEngine ??= new Engine();
  const pdf = await previewEngine.typeset(orderFor(style, handout, "sheet"), handout);
  previewEngine.reportFonts(reporter);
  return pdf;
}
