import type { Macros } from "../../document/sheet.js";
import { InputError } from "../../support/errors.js";
import { FormulaError } from "../formula-error.js";
import { checkFormula } from "../read/parse.js";
import { expanded, TokenFault } from "./expand.js";
import type { MacroTable } from "./macro.js";
import { readPreamble } from "./preamble.js";
import { betweenMarks, isWord, type TexToken, textOf, tokensOf, withMarks } from "./token-stream.js";

type WrittenOut = ReturnType<Macros["inFormula"]>;

const tables = new WeakMap<Macros["files"], MacroTable>();
const finished = new WeakSet<readonly string[]>();
const MOST_REMEMBERED = 5000;

/** What these macros.tex define. They are read on first use. */
export function macroTable(files: Macros["files"]): MacroTable {
  let table = tables.get(files);
  if (!table) {
    table = new Map();
    for (const { file, text } of files) readPreamble(text, table, file);
    tables.set(files, table);
  }
  return table;
}

/** Marks a formula whose macros are written out already: a second time, two that swap names would swap back. */
export function asWrittenOut(strings: readonly string[]): readonly string[] {
  finished.add(strings);
  return strings;
}

/** A reason, put down to the macro that brought the token, if one did. */
export function blamingMacro(reason: string, { from }: TexToken): string {
  return from ? `The macro ${from} cannot be printed. ${reason}` : reason;
}

/** The command among these that a formula was refused for. */
export function refusedToken(reason: string, tokens: readonly TexToken[]): TexToken | undefined {
  const named = /^\\[a-zA-Z@]+|(?<=^The environment ")[^"]*/.exec(reason)?.[0];
  return tokens.find(({ text }) => text === named || text === `\\begin{${named}}`);
}

/** The writers see only what a macro stands for, so they could not say which one is at fault. */
function checkMacrosIn(tokens: readonly TexToken[]): void {
  try {
    checkFormula(betweenMarks(textOf(tokens)).strings.join("{1}"), true);
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    const token = refusedToken(thrown.reason, tokens);
    const isUnknown = /not a known|not work in a formula/.test(thrown.reason);
    if (token?.from && isUnknown) throw new TokenFault(thrown.reason, token);
  }
}

function writtenOut(tex: string, table: MacroTable): WrittenOut {
  const typed = tokensOf(tex, false);
  if (!typed.some(({ text }) => text === "\\begin" || (text[0] === "\\" && table.has(text))))
    return betweenMarks(tex);
  try {
    const tokens = expanded(typed, table, true);
    if (tokens.some(({ text, from }) => from && (isWord(text) || text.includes("{")))) checkMacrosIn(tokens);
    return betweenMarks(textOf(tokens));
  } catch (thrown) {
    if (!(thrown instanceof TokenFault)) throw thrown;
    const formula = betweenMarks(tex).strings.join("…");
    throw new InputError(`In the formula $${formula}$: ${blamingMacro(thrown.message, thrown.token)}`);
  }
}

/** The macros of one set. Whatever is remembered goes with them, so no other set sees it. */
export function macrosOf(files: Macros["files"]): Macros {
  const known = new Map<string, WrittenOut>();
  return {
    files,
    inFormula(strings) {
      if (finished.has(strings)) return { strings, places: strings.slice(1).map((_, place) => place) };
      const tex = withMarks(strings);
      const result = known.get(tex) ?? writtenOut(tex, macroTable(files));
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(tex, result);
      return result;
    },
  };
}

const ARGUMENTS = /^(?:\*|\[[^\]\n]*\](?=\{)|\{(?:\\.|[^{}]|\{(?:\\.|[^{}]|\{[^{}]*\})*\})*\})*/;

/** If this text starts with one of the macros: the command and the arguments that follow it. */
export function macroUse(text: string, macros: Macros | undefined): string | undefined {
  const command = /^\\[a-zA-Z]+/.exec(text)?.[0];
  if (!command || !macros || !macroTable(macros.files).has(command)) return undefined;
  return command + ARGUMENTS.exec(text.slice(command.length))?.[0];
}
