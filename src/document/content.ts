// Wording after Markdown has been read: plain data that every output format is written from.
// Every `text` is literal, never markup, so each writer must escape it.

export type Inline =
  | { readonly type: "text" | "code"; readonly text: string }
  | { readonly type: "math"; readonly tex: string }
  | { readonly type: "strong" | "emphasis" | "strike"; readonly content: readonly Inline[] }
  | { readonly type: "link"; readonly url: string; readonly content: readonly Inline[] }
  | { readonly type: "break" };

export type Block =
  | { readonly type: "paragraph" | "heading"; readonly content: readonly Inline[] }
  | { readonly type: "formula"; readonly tex: string }
  | { readonly type: "listing"; readonly text: string; readonly language: string }
  | { readonly type: "quote"; readonly blocks: readonly Block[] }
  | { readonly type: "rule" }
  | List
  | Table
  | Figure;

export interface List {
  readonly type: "list";
  /** The first item's number; a list without one has bullets. */
  readonly start?: number;
  readonly items: readonly (readonly Block[])[];
}

export type Cell = readonly Inline[];

export interface Table {
  readonly type: "table";
  readonly header?: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
  /** One for each column. */
  readonly align: readonly ("left" | "center" | "right")[];
}

export interface Figure {
  readonly type: "figure";
  readonly alt: string;
  /** In centimetres. A writer never lets a figure exceed the text's width. */
  readonly width?: number;
  readonly source:
    | { readonly type: "file"; readonly path: string }
    | { readonly type: "svg"; readonly markup: string }
    | { readonly type: "plot"; readonly plot: Plot };
}

export type Point = readonly [x: number, y: number];

/** A plot whose functions have already been sampled. */
export interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly grid: boolean;
  readonly series: readonly Series[];
}

export interface Axis {
  readonly label?: string;
  readonly range?: readonly [min: number, max: number];
  /** Between ticks and grid lines; chosen to suit the size unless given. */
  readonly step?: number;
}

export type Series =
  /** A `y` that is not finite leaves a gap in a line. */
  | { readonly type: "line" | "dots"; readonly points: readonly Point[]; readonly label?: string }
  | { readonly type: "bars"; readonly bars: readonly (readonly [label: string, height: number])[] }
  | { readonly type: "histogram"; readonly values: readonly number[] };
