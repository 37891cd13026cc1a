// What a template sees.

import type { Seat } from "../../assign/assign.js";
import { variantsOf } from "../../assign/student-variants.js";
import { composeInstructions, composeSheet } from "../../compose/sheet.js";
import { TIE } from "../../compose/typography.js";
import type { LoadedSet } from "../../course/loaded.js";
import type { Block, Inline } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import type { Option, Part, Sheet, SheetProblem, Style } from "../../document/sheet.js";
import { fieldsOf } from "../../variants/fields.js";
import type { Variant } from "../../variants/variant.js";
import { amount, amountIn, isFraction } from "../../wording/amount.js";
import { printedOf, type Showable } from "../../wording/snippets.js";
import type { Origin } from "../layout/blame.js";
import { keyAndUnit, separated } from "../layout/labels.js";
import { columnName, type ProblemColumns, rosterHeaders } from "../tables/columns.js";
import { type Scope, scope } from "./scope.js";

/** Wording that is written in the template's own format when a tag asks for it. */
export class Worded {
  constructor(
    readonly content: { readonly blocks: readonly Block[] } | { readonly inlines: readonly Inline[] },
    readonly origin?: Origin,
  ) {}
}

// Empty wording is "", so that {{#if title}} works.
const blocks = (content: readonly Block[], origin?: Origin): Worded | "" =>
  content.length > 0 ? new Worded({ blocks: content }, origin) : "";
const inlines = (content: readonly Inline[], origin: Origin): Worded | "" =>
  content.length > 0 ? new Worded({ inlines: content }, origin) : "";

/** As in the table: without a unit, and a fraction on one line. */
function bare(value: Showable): unknown {
  if (Array.isArray(value)) return value.map(bare);
  const number = amountIn(value);
  if (!number) return printedOf(value);
  return isFraction(number) ? number.shown : amount(number.value, number.shown);
}

function labelled(label: string, [first, ...rest]: readonly Block[]): Block[] {
  if (first?.type === "paragraph")
    return [{ type: "paragraph", content: [plain(`${label} `), ...first.content] }, ...rest];
  return [{ type: "paragraph", content: [plain(label)] }, ...(first ? [first] : []), ...rest];
}

/** The whole question, so that a template that prints only `text` loses no part and no option. */
function wholeQuestion({ text, dataFile, parts }: SheetProblem, { words }: Style): Block[] {
  const ofPart = ({ letter, text: own, label, choices }: Part): Block[] => [
    ...(letter && (own.length > 0 || choices)
      ? labelled(`(${letter})`, own.length > 0 ? own : [{ type: "paragraph", content: label }])
      : own),
    ...(choices?.selectAll ? labelled(words.selectAll, []) : []),
    ...(choices?.options.flatMap((option) => labelled(`${option.letter})`, option.content)) ?? []),
  ];
  return [
    ...text,
    ...(dataFile ? labelled(`${words.dataFile}: ${dataFile}`, []) : []),
    ...parts.flatMap(ofPart),
  ];
}

function answerWithUnit(part: Part): Inline[] {
  const { key, unit } = keyAndUnit(part);
  return separated([key, unit], TIE);
}

function problemScope(
  origin: Origin & { problem: SheetProblem },
  variant: Variant,
  style: Style,
  outer: Scope,
): Scope {
  const { problem } = origin;
  const optionScope = ({ letter, content, correct, explanation = [] }: Option): Scope =>
    scope(
      Object.entries({
        letter,
        text: blocks(content, origin),
        correct,
        explanation: blocks(explanation, origin),
      }),
      outer,
    );
  const partScope = (part: Part): Scope =>
    scope(
      Object.entries({
        name: part.name,
        letter: part.letter,
        label: inlines(part.label, origin),
        unit: inlines(part.unit, origin),
        unitIsBefore: part.unitIsBefore ?? false,
        hint: part.hint ?? "",
        grid: part.grid ? Array(part.grid.rows).fill(Array(part.grid.columns).fill("")) : "",
        lines: Array(part.lines ?? 0).fill(""),
        inWording: part.isInWording ?? false,
        options: part.choices?.options.map(optionScope) ?? [],
        points: variant.answers[part.name]?.points,
        answer: inlines(part.answer ?? [], origin),
        answerWithUnit: inlines(answerWithUnit(part), origin),
      }),
      outer,
    );
  const fields = {
    id: problem.id,
    number: problem.number,
    title: inlines(problem.title, origin),
    points: problem.points,
    text: blocks(wholeQuestion(problem, style), origin),
    space: problem.space ?? 0,
    newPage: problem.newPage ?? false,
    solution: blocks(problem.solution ?? [], origin),
    values: scope(
      Object.entries(variant.values).flatMap(([name, value]) => valueEntries(name, value, variant)),
    ),
    answers: scope(Object.entries(variant.answers).map(([name, answer]) => [name, bare(answer)])),
    parts: problem.parts.map(partScope),
  };
  return scope(Object.entries(fields), outer);
}

function valueEntries(name: string, value: unknown, { problem }: Variant): [string, unknown][] {
  return fieldsOf({ [name]: value }, problem).map(([field, cell]) => [field, bare(cell)]);
}

export function setScope(set: LoadedSet): Scope {
  const { title, course, locale, paper, words } = set.style;
  const instructions = blocks(composeInstructions(set));
  return scope(
    Object.entries({
      name: set.name,
      title,
      course,
      seed: set.seed,
      locale,
      paper,
      instructions,
      words: scope(Object.entries(words)),
    }),
  );
}

export interface ClassView {
  readonly set: LoadedSet;
  readonly columns: ProblemColumns;
  readonly rosterColumns: readonly string[];
}

/** The solutions, but with the wording of the questions, so that `{{text}}` never gives an answer away. */
function withOpenBlanks(sheetOf: (kind: Sheet["kind"]) => Sheet): Sheet {
  const solved = sheetOf("solutions");
  if (!solved.problems.some(({ parts }) => parts.some((part) => part.isInWording))) return solved;
  const problems = sheetOf("questions").problems.map(({ text, parts }, index) => {
    const problem = solved.problems[index] as SheetProblem;
    return {
      ...problem,
      text,
      parts: problem.parts.map((part, at) => ({ ...part, text: parts[at]?.text ?? [] })),
    };
  });
  return { ...solved, problems };
}

/** One student's names and values, and all of their wording, whose figures must be prepared. */
export function studentScope(
  { set, columns, rosterColumns }: ClassView,
  { student, given }: Seat,
  fileName: string,
): { scope: Scope; blocks: Block[] } {
  const variants = variantsOf(set, given);
  const sheet = withOpenBlanks((kind) => composeSheet(set, { ...student, fileName }, variants, kind));
  const cells = columns.cellsOf(variants);
  const others = rosterHeaders(rosterColumns, []).map(
    (header, index) => [header, student.cells[index]] as const,
  );
  const problems: Scope[] = [];
  const own = scope([
    ...columns.all.map(
      ([problem, name], index) => [columnName(problem, name), bare(cells[index] ?? "")] as const,
    ),
    ["student", scope([["id", student.id], ["name", student.name], ...others])],
    ["set", setScope(set)],
    ["points", sheet.points],
    ["problems", problems],
    ["preamble", PREAMBLE],
  ]);
  problems.push(
    ...sheet.problems.map((problem, index) =>
      problemScope({ student, problem }, variants[index] as Variant, set.style, own),
    ),
  );
  const all = sheet.problems.flatMap((problem) => [
    ...wholeQuestion(problem, set.style),
    ...problem.parts.flatMap(
      ({ choices }) => choices?.options.flatMap((option) => option.explanation ?? []) ?? [],
    ),
    ...(problem.solution ?? []),
  ]);
  return { scope: own, blocks: [...sheet.instructions, ...all] };
}

/** Stands for `{{preamble}}`, which is known only once the rest is filled in. */
export const PREAMBLE = Symbol("preamble");
