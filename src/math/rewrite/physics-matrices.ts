import { refuse } from "../refusal.js";
import { CLOSERS, inside, type Rewrite, rewrites, star } from "./rewrite.js";

const MATRIX_BRACKETS: Readonly<Record<string, string>> = { p: "(", P: "(", b: "[", v: "|" };

const matrix: Rewrite = (tokens, command) => {
  star(tokens);
  const opener =
    tokens.take(/ ?[([|{]/y)?.trim() ??
    refuse(`${command} lacks its entries. Write ${command}(a & b \\\\ c & d).`);
  const name = command.startsWith("\\s") ? "smallmatrix" : "matrix";
  const body = `\\begin{${name}}${inside(opener, tokens)}\\end{${name}}`;
  const left = command.endsWith("det") ? "|" : (MATRIX_BRACKETS[command.at(-5) ?? ""] ?? opener);
  return left === "{" ? body : `\\left${left}${body}\\right${CLOSERS[left]}`;
};

const MOST_ROWS = 10;

function entries(rows: number, columns: number, entry: (row: number, column: number) => string): string {
  if (![rows, columns].every((count) => count >= 1 && count <= MOST_ROWS))
    refuse(`A matrix needs from 1 to ${MOST_ROWS} rows and columns here. Write its entries out.`);
  const line = (row: number): string =>
    Array.from({ length: columns }, (_, column) => entry(row, column)).join("&");
  return Array.from({ length: rows }, (_, row) => line(row)).join("\\\\");
}

const diagonal: Rewrite = (tokens, command) => {
  const other = tokens.option() ?? (command === "\\imat" ? "0" : "");
  const given = tokens.argument(command).split(",");
  const size = command === "\\imat" ? Number(given) : given.length;
  return entries(size, size, (row, column) => {
    if (column !== (command === "\\admat" ? size - 1 - row : row)) return other;
    return command === "\\imat" ? "1" : (given[row] ?? "");
  });
};

const uniform: Rewrite = (tokens, command) => {
  const isIndexed = star(tokens);
  const entry = command === "\\zmat" ? "0" : tokens.argument(command);
  const [rows, columns] = [Number(tokens.argument(command)), Number(tokens.argument(command))];
  return entries(rows, columns, (row, column) =>
    isIndexed ? `{${entry}}_{${rows > 1 ? row + 1 : ""}${columns > 1 ? column + 1 : ""}}` : entry,
  );
};

const PAULI = ["1&0\\\\0&1", "0&1\\\\1&0", "0&-i\\\\i&0", "1&0\\\\0&-1"];

const pauli: Rewrite = (tokens, command) =>
  PAULI["0123 xyz".indexOf(tokens.argument(command)) % 4] ??
  refuse(`${command} takes 0, 1, 2, 3, x, y or z.`);

export const PHYSICS_MATRICES = [
  ...rewrites("pmat", pauli),
  ...rewrites("mqty pmqty Pmqty bmqty vmqty smqty spmqty sbmqty svmqty mdet smdet", matrix),
  ...rewrites("imat dmat admat", diagonal),
  ...rewrites("xmat zmat", uniform),
];
