import { FormulaError } from "../formula-error.js";
import type { Formula, Sign } from "../nodes.js";
import { Refusal } from "../refusal.js";
import { standardTex } from "../rewrite/standard-tex.js";
import { remembering } from "../write/remembering.js";
import { katexTree } from "./katex.js";
import { readTree } from "./tree.js";

/** A formula that was read, and where in its TeX each printed digit stands. */
export interface ParsedPattern {
  readonly tex: string;
  readonly formula: Formula;
  readonly digits: ReadonlyMap<number, Sign>;
}

const MOST_SHAPES = 2000;
const shapes = new Map<string, ParsedPattern>();

function readShape(tex: string, display: boolean): ParsedPattern {
  const digits = new Map<number, Sign>();
  const formula = readTree(katexTree(tex, display), display, (sign, { loc }) => {
    if (loc?.lexer.input === tex) digits.set(loc.start, sign);
  });
  return { tex, formula, digits };
}

/** Puts the digits of `tex` into a known shape. Fails if another digit differs, as in a length or in `\ce`. */
function refill(shape: ParsedPattern, tex: string): boolean {
  for (let at = 0; at < tex.length; at++) {
    const sign = shape.digits.get(at);
    if (sign) sign.character = tex.charAt(at);
    else if (tex[at] !== shape.tex[at]) return false;
  }
  return true;
}

/**
 * Reads a formula into standard TeX and pieces, or throws a `FormulaError`. A class's formulas differ mostly
 * in their digits, so they share one shape: its pieces are good only until the next call.
 */
export function parseFormula(typed: string, display: boolean): { tex: string; shape: ParsedPattern } {
  try {
    const tex = standardTex(typed, display, "katex");
    const key = `${display}${tex.replace(/\d/g, "0")}`;
    const known = shapes.get(key);
    if (known && refill(known, tex)) return { tex, shape: known };
    const shape = readShape(tex, display);
    if (shapes.size >= MOST_SHAPES) shapes.clear();
    shapes.set(key, shape);
    return { tex, shape };
  } catch (thrown) {
    throw thrown instanceof Refusal ? new FormulaError(typed, thrown.message) : thrown;
  }
}

const check = remembering((tex, display) => {
  parseFormula(tex, display);
  return "";
});

/** Throws a `FormulaError` if any format would refuse this formula. */
export function checkFormula(tex: string, display: boolean): void {
  check(tex, display);
}
