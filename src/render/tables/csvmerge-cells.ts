// csvmerge is no CSV reader: it reads each line as TeX, with `# $ & ^ _ %` made ordinary, and expands
// it once for every column. Whatever is written here has to come through that unchanged.

import { createHash } from "node:crypto";
import type { Style } from "../../document/sheet.js";
import { withoutShorthands } from "../../math/write/latex.js";
import { isScientific, listSeparator, numberToTex } from "../../numbers/notation.js";
import { bareText } from "../../wording/bare-text.js";
import { fillTex } from "../../wording/fill-tex.js";
import { isKind, printedOf, type Showable } from "../../wording/snippets.js";
import { escapeLatex } from "../latex/escape.js";

/**
 * A formula that works both in text and between `$` signs. Expanded, even `\ensuremath` would settle
 * on one of the two, so it travels as plain characters that LaTeX reads afresh where the field is used.
 */
function formula(tex: string): string {
  return `\\csname tl_rescan:nn\\endcsname{}{\\detokenize{\\ensuremath{${tex.replace(/\s+/g, " ").trim()}}}}`;
}

function toTex(value: Showable, style: Style): string {
  const mark = style.decimalMark;
  if (Array.isArray(value)) {
    return value
      .map((item) => (Array.isArray(item) ? `(${toTex(item, style)})` : toTex(item, style)))
      .join(`${listSeparator(mark)} `);
  }
  const printed = printedOf(value);
  if (isKind(printed, "tex"))
    return formula(withoutShorthands(fillTex(printed, { ...style, grouping: false })));
  const bare = bareText(value, false);
  if (typeof value !== "number" && !isKind(printed, "amount")) return escapeLatex(bare);
  return isScientific(bare) ? formula(numberToTex(bare, mark)) : numberToTex(bare, mark);
}

/** One line of csvmerge.csv. */
export function csvmergeLine(cells: readonly Showable[], style: Style): string {
  const written = cells.map((cell) => toTex(cell, style));
  return `${written.map((tex) => (tex.includes(",") ? `"${tex}"` : tex)).join(",")}\n`;
}

/** A header as `\Field` can name it: ASCII in lower case, and without the spaces that csvmerge drops. */
function folded(header: string): string {
  const plain = header.normalize("NFKD").toLowerCase().replaceAll("ß", "ss");
  return (
    plain
      .replace(/[^\p{L}\p{N}_-]/gu, "")
      .replace(/\P{ASCII}/gu, (letter) => `u${letter.codePointAt(0)?.toString(16)}`) || "column"
  );
}

/** It depends on the header alone, so that no other edit changes it. */
function suffix(header: string): string {
  return /^[^A-Z]*_[^a-z_]+$/.test(header) && /^[\w-]+$/.test(header)
    ? "upper"
    : createHash("sha1").update(header).digest("hex").slice(0, 4);
}

export interface FieldName {
  readonly header: string;
  readonly field: string;
  readonly hasSuffix: boolean;
}

/** What `\Field` calls each column. Where two meet, one that is already in lower case keeps its name. */
export function fieldNames(headers: readonly string[]): FieldName[] {
  const counts = new Map<string, number>();
  for (const name of headers.map(folded)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set(counts.keys());
  return headers.map((header) => {
    let field = folded(header);
    const hasSuffix = counts.get(field) !== 1 && field !== header;
    if (hasSuffix) while (taken.has(field)) field += `_${suffix(header)}`;
    taken.add(field);
    return { header, field, hasSuffix };
  });
}
