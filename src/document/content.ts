// Wording after Markdown has been read: plain data that every output format is written from.
// Every `text` is literal, never markup, so each writer must escape it.
import type { Plot } from "./plot.js";

export type Inline =
  | { readonly type: "text" | "code"; readonly text: string }
  | { readonly type: "math"; readonly tex: string }
  | { readonly type: "strong" | "emphasis" | "strike"; readonly content: readonly Inline[] }
  | { readonly type: "underline" | "raised" | "lowered"; readonly content: readonly Inline[] }
  | { readonly type: "link"; readonly url: string; readonly content: readonly Inline[] }
  | { readonly type: "picture"; readonly figure: Figure }
  | { readonly type: "break" }
  | Blank;

/** A rule to write on, in the midst of wording. */
export interface Blank {
  readonly type: "blank";
  /** The name of the answer that is written here, if one is. */
  readonly answer?: string;
  /** That answer's letter among the problem's parts. */
  readonly letter?: string;
  /** On solutions and feedback: the right answer. */
  readonly filled?: readonly Inline[];
}

export type Block =
  | { readonly type: "paragraph" | "heading"; readonly content: readonly Inline[] }
  | { readonly type: "formula"; readonly tex: string }
  | { readonly type: "listing"; readonly text: string; readonly language: string }
  | { readonly type: "quote" | "centered"; readonly blocks: readonly Block[] }
  | { readonly type: "rule" }
  | List
  | Table
  | Figure;

export interface List {
  readonly type: "list";
  /** The first item's number; a list without one has bullets. */
  readonly start?: number;
  /** Each item's own label, in place of numbers or bullets. */
  readonly labels?: readonly (readonly Inline[])[];
  readonly items: readonly (readonly Block[])[];
}

export type Cell = readonly Inline[];

export interface Table {
  readonly type: "table";
  readonly header?: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
  /** One for each column. */
  readonly align: readonly Side[];
  readonly spans?: readonly Span[];
}

export type Side = "left" | "center" | "right";

/** A cell that covers others, which stay in their rows, empty. Row 0 is the header, if there is one. */
export interface Span {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
  readonly align?: Side;
}

export interface Figure {
  readonly type: "figure";
  readonly alt: string;
  /** In centimetres. A writer never lets a figure exceed the text's width. */
  readonly width?: number;
  /** In centimetres, once a figure in a line has been laid out. */
  readonly height?: number;
  readonly source:
    | { readonly type: "file"; readonly path: string }
    | { readonly type: "svg"; readonly markup: string }
    | { readonly type: "plot"; readonly plot: Plot };
}
