// A formula as we understand it. Whatever can be said in these terms, every format can print.

/** TeX's classes of atoms, which decide the space between neighbours. */
export type Role = "ord" | "op" | "bin" | "rel" | "open" | "close" | "punct" | "inner";
export type MathSize = "display" | "text" | "script" | "scriptscript";
export type Alphabet = "normal" | "rm" | "it" | "bf" | "sf" | "tt" | "bb" | "cal" | "scr" | "frak";

export interface Sign {
  kind: "sign";
  role: Role;
  character: string;
  alphabet: Alphabet;
  bold: boolean;
}

export interface MathText {
  kind: "words";
  role: Role;
  text: string;
  family: "rm" | "sf" | "tt";
  bold: boolean;
  italic: boolean;
}

export interface Scripts {
  kind: "scripts";
  role: Role;
  base: MathNode[];
  above?: MathNode[];
  below?: MathNode[];
  /** `before` is for isotopes; `limits` of a sum and `stacked` labels stand over and under the base. */
  place: "after" | "before" | "limits" | "stacked";
}

export interface MathTable {
  kind: "table";
  role: Role;
  layout: "matrix" | "array" | "cases" | "lines" | "stack";
  rows: { cells: MathNode[][]; extraGap: number; tag?: MathNode[] }[];
  /** Gaps are in em. */
  columns: { align: "l" | "c" | "r"; before: number; after: number }[];
  /** How many rules stand before each row or column, and after the last. */
  rowRules: number[];
  columnRules: number[];
  rowGap: number;
}

export type Decoration = "overline" | "underline" | "boxed" | "cancel" | "bcancel" | "xcancel";

/** A piece that takes part in spacing. Lengths are in em. */
export type Atom =
  | Sign
  | MathText
  | Scripts
  | MathTable
  | ({ role: Role } & (
      | { kind: "group"; body: MathNode[] }
      | { kind: "fraction"; top: MathNode[]; bottom: MathNode[]; bar: boolean; continued: boolean }
      | { kind: "root"; body: MathNode[]; index: MathNode[] }
      | { kind: "fenced"; left: string; right: string; body: MathNode[] }
      | { kind: "bracket"; character: string; height: number | "middle" }
      | { kind: "accent"; mark: string; wide: boolean; body: MathNode[] }
      | { kind: "decorated"; decoration: Decoration; body: MathNode[] }
      | { kind: "brace"; over: boolean; body: MathNode[]; label: MathNode[] }
      | { kind: "arrow"; character: string; above: MathNode[]; below: MathNode[] }
      | { kind: "phantom"; keeps: "width" | "height" | "both"; body: MathNode[] }
      | { kind: "overlap"; align: "left" | "center" | "right"; body: MathNode[] }
      | { kind: "rule"; width: number; height: number; raised: number }
    ));

export type MathNode =
  | Atom
  | { kind: "space"; width: number }
  | { kind: "sized"; size: MathSize; body: MathNode[] }
  | { kind: "coloured"; colour: string; body: MathNode[] };

export interface Formula {
  body: MathNode[];
  tag: MathNode[] | undefined;
}

/** The size of scripts on something of this size. */
export function scriptSize(size: MathSize): MathSize {
  return size === "display" || size === "text" ? "script" : "scriptscript";
}

/** The size of a fraction's two halves. */
export function fractionSize(size: MathSize): MathSize {
  return size === "display" ? "text" : scriptSize(size);
}

/** The pieces of a row, looking through changes of size and colour. */
export function flattened(row: readonly MathNode[]): Exclude<MathNode, { kind: "sized" | "coloured" }>[] {
  return row.flatMap((piece) =>
    piece.kind === "sized" || piece.kind === "coloured" ? flattened(piece.body) : [piece],
  );
}

/** TeX's rule that an operator with nothing to join, as in `-3`, is an ordinary sign. Changes the row. */
export function settleRoles(row: MathNode[]): MathNode[] {
  const atoms = flattened(row).filter((piece) => piece.kind !== "space");
  for (const [at, atom] of atoms.entries()) {
    if (atom.role !== "bin") continue;
    const [before, after] = [atoms[at - 1]?.role ?? "open", atoms[at + 1]?.role ?? "close"];
    if (!/ord|close|inner/.test(before) || /rel|close|punct/.test(after)) atom.role = "ord";
  }
  return row;
}

/** Pieces that count as one atom. A lone sign or word needs no group around it. */
export function asGroup(body: MathNode[], role: Role): MathNode[] {
  const [only] = body;
  if (body.length !== 1 || !only || !("role" in only) || only.role === "op" || only.kind === "fenced") {
    return [{ kind: "group", role, body }];
  }
  only.role = role;
  return body;
}
