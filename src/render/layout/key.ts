import type { Table } from "../../document/content.js";
import { formulasIn, plain } from "../../document/inline.js";
import type { Sheet, Style } from "../../document/sheet.js";
import { FormulaError } from "../../math/formula-error.js";
import { bandsOf } from "./bands.js";
import { faultIn } from "./blame.js";
import { footerOf, type Handout } from "./handout.js";
import { type KeyColumn, printedColumn, titlesOver } from "./key-columns.js";
import { SHORT } from "./page-breaks.js";

/** The width of the key's sideways page, in ems of its small type. */
const KEY_LINE = 78;
/** A key with more answers than this is set in stretches, so that memory stays bounded. */
const ANSWERS_AT_ONCE = 2400;
/** A name or an answer of up to this many ems stays on one line, so that a class of 30 fits on a page. */
const UNBROKEN = 18;

/** Collects the answers from each student's solutions, and lays them out as students by answers. */
export class AnswerKey {
  readonly #students: Sheet["student"][] = [];
  readonly #problems: Map<string, Map<string, KeyColumn>>;

  constructor(problemIds: readonly string[]) {
    this.#problems = new Map(problemIds.map((id) => [id, new Map()]));
  }

  add({ student, problems }: Sheet): void {
    const row = this.#students.push(student) - 1;
    for (const { id, file, number, title, parts } of problems) {
      const columns = this.#problems.get(id) ?? new Map<string, KeyColumn>();
      this.#problems.set(id, columns);
      for (const { name, letter, label, answer = [], unit, unitIsBefore, lines } of parts) {
        // An answer that a person marks has no key.
        if (lines) continue;
        const column = columns.get(name) ?? { problem: id, file, title, name, entries: new Map() };
        columns.set(name, column);
        column.entries.set(row, { number: `${number}${letter}`, label, answer, unit, unitIsBefore });
      }
    }
  }

  /** One handout, or for a very large class one for each stretch of students. */
  *handouts({ title, words }: Style): Generator<Handout> {
    const columns = this.#columns().map((column) => printedColumn(column, words));
    const named = this.#students.some(({ name }) => name);
    const labels = named ? [words.name, words.id] : [words.id];
    const { titles, spans } = titlesOver(this.#columns(), labels.length);
    const stretches = Math.ceil((this.#students.length * (columns.length + 2)) / ANSWERS_AT_ONCE) || 1;
    const size = Math.ceil(this.#students.length / stretches);
    for (let stretch = 0; stretch < stretches; stretch++) {
      const first = stretch * size;
      const rows = this.#students
        .slice(first, first + size)
        .map(({ name, id }, index) => [
          ...(named ? [name, id] : [id]).map((label) => [plain(label)]),
          ...columns.map(({ cell }) => cell(first + index)),
        ]);
      const table: Table = {
        type: "table",
        header: titles,
        rows: [[...labels.map((label) => [plain(label)]), ...columns.map(({ header }) => header)], ...rows],
        align: [...labels.map(() => "left" as const), ...columns.map(() => "right" as const)],
        spans,
      };
      const key = stretches > 1 ? `${words.key} (${stretch + 1}/${stretches})` : words.key;
      yield {
        title: [title, key].filter(Boolean).join(" – "),
        points: "",
        footer: footerOf(key, title),
        sections: bandsOf(table, KEY_LINE, { labels: labels.length, headRows: 2, narrowest: UNBROKEN }).map(
          (band, index) => ({
            pieces: [band],
            short: band.lines <= SHORT,
            newPage: index > 0 && band.lines > SHORT,
          }),
        ),
      };
    }
  }

  /** For a formula in the key that cannot be printed, the error that says whose answer it is. */
  explain(thrown: unknown): unknown {
    if (!(thrown instanceof FormulaError)) return thrown;
    for (const { problem: id, file, title, entries } of this.#columns()) {
      for (const [row, { label, answer, unit }] of entries) {
        const student = this.#students[row];
        if (student && formulasIn([...title, ...label, ...answer, ...unit]).includes(thrown.tex)) {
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
