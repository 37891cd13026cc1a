import type { Role } from "../../nodes.js";

/** Typst's classes, as far as they bear on spacing. */
export type TypstClass = "normal" | "large" | "binary" | "relation" | "opening" | "closing" | "punctuation";

export const CLASS_FOR: Readonly<Record<Role, TypstClass>> = {
  ord: "normal",
  inner: "normal",
  op: "large",
  bin: "binary",
  rel: "relation",
  open: "opening",
  close: "closing",
  punct: "punctuation",
};

/** Everyday signs that Typst puts in these classes unasked. Any other sign is told its class. */
export const NATURALLY: Readonly<Record<TypstClass, RegExp>> = {
  normal: /[a-zA-Z0-9Α-ω./∞′]/,
  large: /[∑∏∫]/,
  binary: /[×⋅÷∪∩]/,
  relation: /[=<>≤≥≠≈≡∈→⇒]/,
  opening: /[([{⟨]/,
  closing: /[)\]}⟩]/,
  punctuation: /[,;]/,
};

const ORDER: readonly Role[] = ["ord", "op", "bin", "rel", "open", "close", "punct", "inner"];

/** The TeXbook's table, page 170, in 18ths of an em. Scripts keep only the spaces that are negative here. */
const TEX_GAPS: Readonly<Record<Role, readonly number[]>> = {
  ord: [0, -3, 4, 5, 0, 0, 0, 3],
  op: [-3, -3, 0, 5, 0, 0, 0, 3],
  bin: [4, 4, 0, 0, 4, 0, 0, 4],
  rel: [5, 5, 0, 0, 5, 0, 0, 5],
  open: [0, 0, 0, 0, 0, 0, 0, 0],
  close: [0, -3, 4, 5, 0, 0, 0, 3],
  punct: [3, 3, 0, 3, 3, 3, 3, 3],
  inner: [3, -3, 4, 5, 3, 0, 3, 3],
};

/** The space that TeX puts between two atoms, in 18ths of an em. */
export function texGap(left: Role, right: Role, inScript: boolean): number {
  const gap = TEX_GAPS[left][ORDER.indexOf(right)] ?? 0;
  return inScript && gap > 0 ? 0 : Math.abs(gap);
}

/** The space that Typst puts between two neighbours of its own accord, in 18ths of an em. */
export function typstGap(left: TypstClass, right: TypstClass, inScript: boolean): number {
  const either = (wanted: TypstClass) => left === wanted || right === wanted;
  if (right === "punctuation") return 0;
  if (left === "punctuation" && !inScript) return 3;
  if (left === "opening" || right === "closing" || (left === "relation" && right === "relation")) return 0;
  if (either("relation") && !inScript) return 5;
  if (either("binary") && !inScript) return 4;
  return either("large") && right !== "opening" ? 3 : 0;
}

/** The atom last written in a row: its role in TeX, and the class that Typst sees at its right end. */
export interface Neighbour {
  role?: Role;
  seen?: TypstClass;
  /** Whether a space was written since. Typst then adds none of its own. */
  spaced?: boolean;
}

/** Code, and the classes that Typst sees at its two ends where they are not `normal`. */
export type Spaced = readonly [code: string, first?: TypstClass, last?: TypstClass];
