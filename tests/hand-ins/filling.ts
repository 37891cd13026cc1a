// Fills and spoils sheets as students' programs do. None of this uses the code that reads them.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "@cantoo/pdf-lib";
import { zipSync } from "fflate";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { scratchFolder } from "../support/tools.js";

export async function fillWithPdfJs(pdf, values) {
  const document = await getDocument({ data: new Uint8Array(pdf), verbosity: 0 }).promise;
  const fields = await document.getFieldObjects();
  for (const [name, value] of Object.entries(values))
    for (const { id } of fields[name]) document.annotationStorage.setValue(id, { value: String(value) });
  const filled = Buffer.from(await document.saveDocument());
  await document.destroy();
  return filled;
}

/** What a program makes of a PDF. Its arguments name the two files `in.pdf` and `out.pdf`. */
export function through(pdf, program, args, files = {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries({ "in.pdf": pdf, ...files }))
    writeFileSync(join(cwd, name), content);
  execFileSync(program, args, { cwd, stdio: "pipe" });
  return readFileSync(join(cwd, "out.pdf"));
}

/** MuPDF does not tell the fields' names, so they are filled in their order. */
export function fillWithMuPdf(pdf, values) {
  const script = `
    var values = ${JSON.stringify(Object.values(values))};
    var pdf = new PDFDocument("in.pdf");
    for (var at = 0; at < pdf.countPages(); at++) {
      pdf.loadPage(at).getWidgets().forEach(function (widget) {
        if (!widget.isReadOnly()) widget.setTextValue(String(values.shift()));
      });
    }
    pdf.save("out.pdf", "compress");`;
  return through(pdf, "mutool", ["run", "fill.js"], { "fill.js": script });
}

export async function edited(pdf, edit) {
  const document = await PDFDocument.load(pdf);
  await edit(document);
  return Buffer.from(await document.save({ updateFieldAppearances: false }));
}

export const zipOf = (files, options = {}) => Buffer.from(zipSync(files, options));
