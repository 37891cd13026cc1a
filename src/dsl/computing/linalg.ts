// Linear algebra on plain arrays: a vector is a list, and a matrix is a list of rows.
import { withoutNoise } from "../../numbers/rounding.js";
import { InputError } from "../../support/errors.js";
import { eliminate } from "./elimination.js";
import {
  inWholeUnits,
  NO_RESULT,
  type NumberRows,
  type Numbers,
  numbersIn,
  pairedNumbers,
  rowsIn,
} from "./inputs.js";

/** Among rounded numbers, a sum that is this much smaller than its terms stands for 0. */
const CANCELLED = 1e-14;

function sumOfProducts(u: Numbers, v: Numbers): number {
  const [first, second] = [inWholeUnits(u), inWholeUnits(v)];
  const terms = first.units.map((x, place) => x * (second.units[place] ?? 0));
  const sum = terms.reduce((total, term) => total + term, 0);
  const scale = first.scale * second.scale;
  if (terms.every(Number.isSafeInteger)) return sum / scale;
  return terms.some((term) => Math.abs(sum) < CANCELLED * Math.abs(term)) ? 0 : withoutNoise(sum / scale);
}

function columnsOf(rows: NumberRows): number[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? 0));
}

function sizeOf(rows: NumberRows): string {
  return `${rows.length} × ${rows[0]?.length}`;
}

function isVector(given: Numbers | NumberRows): given is Numbers {
  return Array.isArray(given) && !Array.isArray(given[0]);
}

/** A matrix as it is, or a vector as one column. */
function asRows(where: string, given: Numbers | NumberRows): number[][] {
  return isVector(given) ? columnsOf([numbersIn(where, given)]) : rowsIn(where, given);
}

function squareIn(where: string, given: NumberRows): number[][] {
  const rows = rowsIn(where, given);
  if (rows.length === rows[0]?.length) return rows;
  throw new InputError(`${where} needs a square matrix, and this one is ${sizeOf(rows)}.`);
}

/** A matrix times a matrix, or a vector on either side of one. */
export function multiply(a: NumberRows, b: NumberRows): number[][];
export function multiply(a: NumberRows, b: Numbers): number[];
export function multiply(a: Numbers, b: NumberRows): number[];
export function multiply(a: Numbers | NumberRows, b: Numbers | NumberRows): number[] | number[][] {
  if (isVector(a) && isVector(b))
    throw new InputError("linalg.multiply needs a matrix. For two vectors, write linalg.dot(u, v).");
  const [left, right] = [rowsIn("linalg.multiply", isVector(a) ? [a] : a), asRows("linalg.multiply", b)];
  if (left[0]?.length !== right.length) {
    throw new InputError(
      `linalg.multiply cannot multiply ${sizeOf(left)} by ${sizeOf(right)}. The first needs as many columns as the second has rows.`,
    );
  }
  const columns = columnsOf(right);
  const product = left.map((row) => columns.map((column) => sumOfProducts(row, column)));
  return isVector(a) || isVector(b) ? product.flat() : product;
}

export function transpose(a: NumberRows): number[][] {
  return columnsOf(rowsIn("linalg.transpose", a));
}

export function det(a: NumberRows): number {
  return eliminate(squareIn("linalg.det", a), []).determinant;
}

export function inverse(a: NumberRows): number[][] {
  const rows = squareIn("linalg.inverse", a);
  const identity = rows.map((row, place) => row.map((_, column) => (column === place ? 1 : 0)));
  const { solution } = eliminate(rows, identity);
  if (solution) return solution;
  throw new InputError(`This matrix has no inverse: its determinant is 0. ${NO_RESULT}`);
}

/** The `x` for which `multiply(a, x)` is `b`. */
export function solve(a: NumberRows, b: Numbers): number[];
export function solve(a: NumberRows, b: NumberRows): number[][];
export function solve(a: NumberRows, b: Numbers | NumberRows): number[] | number[][] {
  const [left, right] = [squareIn("linalg.solve", a), asRows("linalg.solve", b)];
  if (left.length !== right.length)
    throw new InputError(
      `linalg.solve has ${left.length} equations, so it needs as many right sides, not ${right.length}.`,
    );
  const { solution } = eliminate(left, right);
  if (solution) return isVector(b) ? solution.flat() : solution;
  throw new InputError(`This system has no single solution: its determinant is 0. ${NO_RESULT}`);
}

export function dot(u: Numbers, v: Numbers): number {
  return sumOfProducts(...pairedNumbers("linalg.dot", u, v));
}

export function cross(u: Numbers, v: Numbers): [number, number, number] {
  const [[a = 0, b = 0, c = 0], [x = 0, y = 0, z = 0]] = pairedNumbers("linalg.cross", u, v);
  if (u.length !== 3) throw new InputError(`linalg.cross needs vectors of 3 numbers, not of ${u.length}.`);
  return [sumOfProducts([b, -c], [z, y]), sumOfProducts([c, -a], [x, z]), sumOfProducts([a, -b], [y, x])];
}

/** A vector's length. */
export function norm(v: Numbers): number {
  const numbers = numbersIn("linalg.norm", v);
  return withoutNoise(Math.sqrt(sumOfProducts(numbers, numbers)));
}
