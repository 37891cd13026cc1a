import type { Cell, Inline, Table } from "../../document/content.js";
import { formulasIn, plain, strong } from "../../document/inline.js";
import type { Sheet, Style } from "../../document/sheet.js";
import { FormulaError } from "../../math/formula-error.js";
import { bandsOf } from "./bands.js";
import { faultIn } from "./blame.js";
import { footerOf, type Handout } from "./handout.js";
import { SHORT } from "./page-breaks.js";

/** The width of the key's sideways page, in ems of its small type. */
const KEY_LINE = 78;
/** A key with more answers than this is set in stretches, so that memory stays bounded. */
const ANSWERS_AT_ONCE = 2400;
const BREAK: Inline = { type: "break" };

interface KeyEntry {
  /** As on this student's sheet: `3`, `3b`. */
  readonly number: string;
  readonly answer: Cell;
  readonly unit: Cell;
}

interface KeyColumn {
  readonly problem: string;
  readonly file: string;
  readonly part: string;
  /** By the student's row; students without this problem leave holes. */
  readonly entries: Map<number, KeyEntry>;
}

/** Collects the answers from each student's solutions, and lays them out as students by answers. */
export class AnswerKey {
  readonly #students: Sheet["student"][] = [];
  readonly #problems: Map<string, Map<string, KeyColumn>>;

  constructor(problemIds: readonly string[]) {
    this.#problems = new Map(problemIds.map((id) => [id, new Map()]));
  }

  add({ student, problems }: Sheet): void {
    const row = this.#students.push(student) - 1;
    for (const { id, file, number, parts } of problems) {
      const columns = this.#problems.get(id) ?? new Map<string, KeyColumn>();
      this.#problems.set(id, columns);
      for (const { name, letter, answer = [], unit } of parts) {
        const column = columns.get(name) ?? { problem: id, file, part: letter && name, entries: new Map() };
        columns.set(name, column);
        column.entries.set(row, { number: `${number}${letter}`, answer: answer.map(onOneLine), unit });
      }
    }
  }

  /** One handout, or for a very large class one for each stretch of students. */
  *handouts({ title, words }: Style): Generator<Handout> {
    const columns = this.#columns().map(printed);
    const named = this.#students.some(({ name }) => name);
    const labels = named ? [words.name, words.id] : [words.id];
    const stretches = Math.ceil((this.#students.length * (columns.length + 2)) / ANSWERS_AT_ONCE) || 1;
    const size = Math.ceil(this.#students.length / stretches);
    for (let stretch = 0; stretch < stretches; stretch++) {
      const first = stretch * size;
      const table: Table = {
        type: "table",
        header: [...labels.map((label) => [plain(label)]), ...columns.map(({ header }) => header)],
        rows: this.#students
          .slice(first, first + size)
          .map(({ name, id }, index) => [
            ...(named ? [name, id] : [id]).map((label) => [plain(label)]),
            ...columns.map(({ cell }) => cell(first + index)),
          ]),
        align: [...labels.map(() => "left" as const), ...columns.map(() => "right" as const)],
      };
      const key = stretches > 1 ? `${words.key} (${stretch + 1}/${stretches})` : words.key;
      yield {
        title: [title, key].filter(Boolean).join(" – "),
        points: "",
        footer: footerOf(key, title),
        sections: bandsOf(table, KEY_LINE, labels.length).map((band) => ({
          pieces: [band],
          short: band.lines <= SHORT,
        })),
      };
    }
  }

  /** For a formula in the key that cannot be printed, the error that says whose answer it is. */
  explain(thrown: unknown): unknown {
    if (!(thrown instanceof FormulaError)) return thrown;
    for (const { problem: id, file, entries } of this.#columns()) {
      for (const [row, { answer, unit }] of entries) {
        const student = this.#students[row];
        if (student && formulasIn([...answer, ...unit]).includes(thrown.tex)) {
          return faultIn({ student, problem: { id, file } }, thrown.message);
        }
      }
    }
    return thrown;
  }

  #columns(): KeyColumn[] {
    return [...this.#problems.values()].flatMap((parts) => [...parts.values()]);
  }
}

/** `3/4`: stacked, its digits would be too small to read in the key's type. */
function onOneLine(inline: Inline): Inline {
  const [, sign, top, bottom] =
    (inline.type === "math" && /^(-?)\\frac\{(\d+)\}\{(\d+)\}$/.exec(inline.tex)) || [];
  return bottom ? plain(`${sign && "−"}${top}/${bottom}`) : inline;
}

/** What all students share, be it the number or the unit, is said once in the header. */
function printed({ problem, part, entries }: KeyColumn): { header: Cell; cell(row: number): Cell } {
  const all = [...entries.values()];
  const shared = <T>(values: T[]) =>
    new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
  const number = shared(all.map((entry) => entry.number));
  const unit = shared(all.map((entry) => entry.unit));
  const lines: Cell[] = [
    number ? [plain(number)] : [],
    // With spaces, a long id wraps instead of widening its column.
    ...[problem, part].map((name) => (name ? [plain(name.replace(/[-_]/g, " "))] : [])),
    unit?.length ? [plain("("), ...unit, plain(")")] : [],
  ];
  return {
    header: lines.filter((line) => line.length > 0).flatMap((line, at) => (at ? [BREAK, ...line] : line)),
    cell(row) {
      const entry = entries.get(row);
      if (!entry) return [];
      return [
        ...(number ? [] : [strong(plain(`[${entry.number}]`)), plain("\u00a0")]),
        ...entry.answer,
        ...(unit || entry.unit.length === 0 ? [] : [plain("\u00a0"), ...entry.unit]),
      ];
    },
  };
}
