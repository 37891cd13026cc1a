// Typst makes no form fields. The template marks each one's place with a link, which becomes the field here.
import { IDENTITY_FIELD } from "../../record/sheet-identity.js";
import type { Form, FormField } from "../layout/form.js";
import {
  objectBytes,
  type PdfObject,
  pagesOf,
  pdfString,
  readPdf,
  referenceAt,
  writePdf,
} from "./objects.js";

const [READ_ONLY, MULTILINE, NO_SPELL_CHECK] = [1, 1 << 12, 1 << 22];
const [HIDDEN, PRINTED] = [2, 4];
const FONT =
  "/DR <</Font <</Helv <</Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding>>>>>>";

/** The place that this object marks, if it is such a link. Wording can link only to the web and to mail. */
export function markedPlace(object: PdfObject | undefined): string | undefined {
  return object && /^\s*\/URI \(field:([\da-f-]+)\)$/m.exec(object.text)?.[1];
}

/** Size 0 lets a viewer shrink a long answer to fit. A white ground hides the ruled lines from typed ones. */
function lookOf({ isMultiline }: FormField): string {
  return isMultiline
    ? `/Ff ${MULTILINE} /DA (/Helv 11 Tf 0 g) /MK <</BG [1] /BC [0.5]>> /BS <</W 0.5>>`
    : `/Ff ${NO_SPELL_CHECK} /DA (/Helv 0 Tf 0 g)`;
}

function widget(name: string, page: number, entries: string): PdfObject {
  return {
    text: `<</Type /Annot /Subtype /Widget /FT /Tx /T ${pdfString(name)} /P ${page} 0 R ${entries}>>`,
  };
}

/** The sheet with an empty text field at each marked place, and a hidden one that says whose it is. */
export function withFields(pdf: Uint8Array, { identity, fields }: Form): Uint8Array {
  const parts = readPdf(pdf);
  const { objects, trailer } = parts;
  const textOf = (number: number) => objects[number]?.text ?? "";
  const edit = (number: number, old: RegExp | string, text: string) => {
    objects[number] = { text: textOf(number).replace(old, text) };
  };
  const pages = pagesOf(parts);
  const widgets: number[] = [];
  for (const page of pages) {
    const annotations = /\/Annots \[(.*?)\]/.exec(textOf(page))?.[1]?.match(/\d+(?= 0 R)/g) ?? [];
    for (const number of annotations.map(Number)) {
      const field = fields.get(markedPlace(objects[number]) ?? "");
      if (!field) continue;
      const kept = textOf(number)
        .match(/\/Rect \[.*?\]|\/StructParent \d+/g)
        ?.join(" ");
      objects[number] = widget(
        field.name,
        page,
        `${kept} /F ${PRINTED} /TU ${pdfString(field.label)} ${lookOf(field)}`,
      );
      widgets.push(number);
    }
  }
  // On a tagged sheet, a screen reader must meet a field where it would have met the link.
  objects.forEach(({ text }, number) => {
    if (text.includes("/S /Link") && widgets.includes(referenceAt(text, "Obj")))
      edit(number, "/S /Link", "/S /Form");
  });

  // It is on a page too, since some viewers save a form without its list of fields.
  const [first = 0] = pages;
  const hidden = `/Rect [0 0 0 0] /F ${HIDDEN} /Ff ${READ_ONLY} /DA (/Helv 1 Tf 0 g) /V ${pdfString(identity)}`;
  const own = objects.push(widget(IDENTITY_FIELD, first, hidden)) - 1;
  if (!textOf(first).includes("/Annots [")) edit(first, "<<", "<</Annots []");
  edit(first, /(\/Annots \[.*?)\]/, `$1 ${own} 0 R]`);
  const all = [...widgets, own].map((number) => `${number} 0 R`).join(" ");
  edit(referenceAt(trailer, "Root"), "<<", `<</AcroForm <</Fields [${all}] /DA (/Helv 0 Tf 0 g) ${FONT}>>`);
  return writePdf(
    Array.from(objects, (object, number) => objectBytes(number, object ?? { text: "null" })).slice(1),
    trailer,
  );
}
