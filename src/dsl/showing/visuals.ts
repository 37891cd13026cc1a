import type { Figure } from "../../document/content.js";
import { checkOptions, isRecord, need } from "../../support/arguments.js";
import { amountIn } from "../../wording/amount.js";
import { bareText } from "../../wording/bare-text.js";
import { Made, type Showable, type Visual } from "../../wording/snippets.js";

class Shown extends Made {}

function visual(fields: Visual): Visual {
  return Object.assign(new Shown(), fields);
}

type ShownRow = readonly Showable[];

/**
 * A table, from rows or from records. The first row is the header unless it holds a number, or
 * `header` says otherwise.
 * @example table([["t (s)", ...times], ["x (m)", ...places]])
 */
export function table(
  rows: readonly ShownRow[] | readonly Readonly<Record<string, Showable>>[],
  options: { header?: boolean } = {},
): Visual {
  checkOptions("table", options, ["header"]);
  need(
    Array.isArray(rows) && rows.length > 0,
    "table",
    "a list of rows, as in table([[1, 2], [3, 4]])",
    rows,
  );
  const fields = isRecord(rows[0]) ? Object.keys(rows[0]) : undefined;
  const grid: ShownRow[] = fields ? [fields, ...rows.map((row) => fields.map((field) => row[field]))] : rows;
  const first = grid[0] ?? [];
  for (const row of grid) {
    need(Array.isArray(row), "table", "each row in square brackets", row);
    need(row.length === first.length, "table", `${first.length} cells in every row`, row.length);
  }
  const hasNumber = first.some((cell) => typeof cell === "number" || amountIn(cell));
  return visual({ kind: "table", rows: grid, header: options.header ?? (!hasNumber && grid.length > 1) });
}

/**
 * A block of program code, shown exactly as given.
 * @example code(`print(${a} // ${b})`, "python")
 */
export function code(text: string, language = ""): Visual {
  need(typeof text === "string", "code", "text", text);
  return visual({ kind: "code", text, language });
}

export interface FigureOptions {
  /** What the figure shows, for readers who cannot see it. */
  readonly alt: string;
  /** In centimetres. */
  readonly width?: number;
}

export function figure(where: string, { alt, width }: FigureOptions, source: Figure["source"]): Visual {
  need(typeof alt === "string" && alt !== "", where, 'a description, as in { alt: "A right triangle" }', alt);
  need(
    width === undefined || (Number.isFinite(width) && width > 0),
    "`width`",
    "a number of centimetres",
    width,
  );
  return visual({ kind: "figure", figure: { type: "figure", alt, width, source } });
}

/**
 * A PNG, JPEG or SVG file from beside the problem file. Without a width, `![alt](file)` does the same.
 * @example image("circuit.png", { alt: "Two resistors in series", width: 6 })
 */
export function image(file: string, options: FigureOptions): Visual {
  need(typeof file === "string", "image", "a file's name", file);
  checkOptions("image", options, ["alt", "width"]);
  return figure("image", options, { type: "file", path: file });
}

/**
 * A drawing made from the parameters. Values in `${...}` stay text; pieces drawn in a loop go in as
 * a list of `shape`s.
 * @example svg({ alt: "A circle" })`<svg viewBox="0 0 20 20"><circle cx="10" cy="10" r="${r}"/></svg>`
 */
export function svg(options: FigureOptions): (source: TemplateStringsArray, ...values: SvgValue[]) => Visual {
  checkOptions("svg", options, ["alt", "width"]);
  return (source, ...values) =>
    figure("svg", options, { type: "svg", markup: shape(source, ...values).markup.trim() });
}

/** A piece of an `svg` drawing. */
export interface Shape {
  readonly markup: string;
}

type SvgValue = Showable | Shape | readonly Shape[];

function toMarkup(value: SvgValue): string {
  if (Array.isArray(value)) return value.map(toMarkup).join(" ");
  if (typeof value === "object" && value !== null && "markup" in value) return value.markup;
  return bareText(value as Showable).replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * A piece of an `svg` drawing.
 * @example xs.map((x) => shape`<circle cx="${x}" cy="5" r="1"/>`)
 */
export function shape(source: TemplateStringsArray, ...values: SvgValue[]): Shape {
  return {
    markup: source.raw.reduce(
      (markup, after, index) => markup + toMarkup(values[index - 1] as SvgValue) + after,
    ),
  };
}
