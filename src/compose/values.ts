// Turns whatever an author can show into the document model.

import { resolve } from "node:path";
import type { Block, Figure, Inline } from "../document/content.js";
import { plain } from "../document/inline.js";
import type { Style } from "../document/sheet.js";
import { listSeparator } from "../numbers/notation.js";
import { describe } from "../support/arguments.js";
import { InputError } from "../support/errors.js";
import { joined } from "../support/lists.js";
import { amountIn } from "../wording/amount.js";
import { bareText } from "../wording/bare-text.js";
import { fillTex } from "../wording/fill-tex.js";
import { bareNumber, refuseValue } from "../wording/showable.js";
import { isKind, isSnippet, type Markdown, printedOf, type Showable, type Tex } from "../wording/snippets.js";
import { numberInline, quantityInlines } from "./amounts.js";
import { type Flow, type ReadWording, toBlocks, toInlines } from "./flow.js";
import { readLatex } from "./latex/latex.js";
import type { Numbered } from "./latex/numbering.js";
import { readMarkdown } from "./markdown/markdown.js";
import { withCurlyQuotes } from "./typography-quotes.js";

/** Hears what goes into wording, for `check`. */
export interface Listener {
  doubt(message: string): void;
  formula(formula: Pick<Tex, "strings" | "values">): void;
  /** A value outside a formula. */
  value(value: Showable): void;
}

export interface Setting {
  readonly style: Style;
  /** Where images are looked for. */
  readonly folder: string;
  readonly listener?: Listener;
  /** Lets equations and footnotes be numbered through all of a problem's wording. */
  readonly numbered?: Numbered;
  /** Makes the blank for an answer, in wording that may have one. */
  readonly blankOf?: (answer: string) => Inline;
}

function placed(figure: Figure, { folder }: Setting): Figure {
  const { source } = figure;
  if (source.type !== "file") return figure;
  if (/^https?:/.test(source.path)) {
    throw new InputError(
      `The image ${source.path} is on the web. Save it beside the problem file, and give its name.`,
    );
  }
  return { ...figure, source: { type: "file", path: resolve(folder, source.path) } };
}

/** Whether a value is a number or a piece of a formula, rather than words. */
function isNumber(value: Showable): boolean {
  const printed = printedOf(value);
  if (typeof printed === "string") return /^[-+]?[\d.,]+$/.test(printed);
  return (
    typeof printed === "number" ||
    typeof printed === "bigint" ||
    isKind(printed, "amount") ||
    isKind(printed, "tex")
  );
}

function prosePieces(
  { strings, values }: Pick<Markdown, "strings" | "values">,
  { fill, doubts }: ReadWording,
  setting: Setting,
): Flow[] {
  const { listener, style } = setting;
  for (const doubt of doubts) listener?.doubt(doubt);
  const at = (place: number): Showable => values[place] as Showable;
  const pieces = fill({
    pieces: (place) => flowOf(at(place), setting),
    text: (place) => {
      listener?.value(at(place));
      return bareText(at(place));
    },
    tex: (parts, places) => {
      const formula = { strings: parts, values: places.map(at) };
      listener?.formula(formula);
      return fillTex(formula, style);
    },
    latex: (parts, places) =>
      prosePieces(
        { strings: parts, values: places.map(at) },
        readLatex(parts, style, setting.numbered),
        setting,
      ),
    image: (path, alt, width) =>
      placed(
        { type: "figure", alt, ...(width !== undefined && { width }), source: { type: "file", path } },
        setting,
      ),
  });
  const [only, second] = pieces;
  if (second || only?.type !== "paragraph") return pieces;
  // A single paragraph runs on in the sentence around it, with the spaces at its ends.
  const space = (has: boolean | undefined): Inline[] => (has ? [plain(" ")] : []);
  return [
    ...space(/^\s/.test(strings[0] ?? "")),
    ...only.content,
    ...space(/\s$/.test(strings.at(-1) ?? "")),
  ];
}

/** The pieces of any value that can stand in `${...}`. */
export function flowOf(shown: Showable, setting: Setting, isOneOfMany = false): Flow[] {
  const value = printedOf(shown);
  const { style, listener } = setting;
  if (Array.isArray(value)) {
    const items = value.map((item) => flowOf(item, setting, true));
    const isBlock = items.some((item) => toBlocks(item).some(({ type }) => type !== "paragraph"));
    const separator = plain(`${listSeparator(style.decimalMark)} `);
    return items.flatMap((item, index) =>
      isBlock ? toBlocks(item) : index === 0 ? item : [separator, ...item],
    );
  }
  listener?.value(value);
  if (typeof value === "number" || typeof value === "bigint") return [numberInline(bareNumber(value), style)];
  if (typeof value === "boolean") return [plain(style.words[`${value}`])];
  if (typeof value === "string") {
    if (/\bNaN\b|\[object Object\]/.test(value)) refuseValue(value);
    return joined(value.split(/\r?\n/), (line, index): Inline[] =>
      index === 0 ? [plain(line)] : [{ type: "break" }, plain(line)],
    );
  }
  if (!isSnippet(value)) return refuseValue(value);
  switch (value.kind) {
    case "amount":
      return quantityInlines(value, style);
    case "md": {
      const circumstances = {
        numbers: value.values.map(isNumber),
        isOneOfMany,
        locale: style.locale,
        macros: style.macros,
      };
      return prosePieces(value, readMarkdown(value.strings, circumstances), setting);
    }
    case "latex":
      return prosePieces(value, readLatex(value.strings, style, setting.numbered), setting);
    case "blank":
      if (setting.blankOf) return [setting.blankOf(value.answer)];
      throw new InputError("A blank can stand only in `text`, `parts` or `solution`. Move it there.");
    case "tex":
      listener?.formula(value);
      return [{ type: "math", tex: fillTex(value, style) }];
    case "code":
      return [{ type: "listing", text: value.text.replace(/^\n|\s+$/g, ""), language: value.language }];
    case "figure":
      return [placed(value.figure, setting)];
    case "table": {
      const rows = value.rows.map((row) => row.map((cell) => inlinesOf(cell, setting)));
      const body = value.rows.slice(value.header ? 1 : 0);
      const align = (value.rows[0] ?? []).map((_, column) =>
        body.some((row) => typeof row[column] === "number" || amountIn(row[column])) ? "right" : "left",
      );
      return [
        value.header
          ? { type: "table", header: rows[0], rows: rows.slice(1), align }
          : { type: "table", rows, align },
      ];
    }
  }
}

/** A title, an option or the like, which is typed as a plain string. One that may be code keeps its quotes. */
export function asProse<Given>(given: Given, { style }: Setting): Given | string {
  const isProse = typeof given === "string" && !/[=;_\\{}[\]]|\w\(|^(["']).*\1$/.test(given);
  return isProse ? withCurlyQuotes(given, style.locale) : given;
}

export function inlinesOf(value: Showable, setting: Setting): Inline[] {
  if (value === "") return [];
  return joined(toBlocks(toInlines(flowOf(value, setting))), (block) =>
    block.type === "paragraph" ? block.content : [],
  );
}

/** What a plain template makes of TeX: `\f`, `\t` and `\b` become control characters, and dollars stay. */
export const LOOKS_LIKE_TEX =
  /[\f\v\b]|[\t\r](?:imes|ext|heta|an|ight|ho)|\\[a-zA-Z]{2}|\$(?=\S)(?:[^$\s]+|[^$]*[=^_+][^$]*\S)\$/;

/** A whole stretch of wording, such as what `text` returns. */
export function blocksOf(wording: unknown, setting: Setting): Block[] {
  if (typeof wording === "string") {
    if (LOOKS_LIKE_TEX.test(wording)) {
      throw new InputError(
        "This is a plain string, so its TeX is not read. Write it as md`...`, with md before the first backtick.",
      );
    }
    if (
      /\bundefined\b(?=\s*[-+*/=]?\s*\d)|[=+*/] ?(undefined|-?Infinity)\b|\d\.\d*(0{9}|9{9})\d/.test(wording)
    ) {
      throw new InputError(
        `This plain string holds a badly written value: ${describe(wording.trim())}. Write it as md\`...\`.`,
      );
    }
    return wording
      .split(/\n\s*\n/)
      .flatMap((paragraph) => toBlocks(flowOf(asProse(paragraph.replace(/\s+/g, " "), setting), setting)));
  }
  if (!isSnippet(wording))
    throw new InputError(`It gave ${describe(wording)}, not wording. Write it as in ({ a }) => md\`...\`.`);
  return toBlocks(flowOf(wording, setting));
}
