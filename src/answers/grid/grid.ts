// Vectors and matrices: one answer, marked entry by entry.

import type { Sameness } from "../../algebra/compare/sampling.js";
import { type Expression, minus } from "../../algebra/expression.js";
import { toText } from "../../algebra/write/text.js";
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { listSeparator } from "../../numbers/notation.js";
import { describe } from "../../support/arguments.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable, Tex } from "../../wording/snippets.js";
import type { Answer, AnswerSpace } from "../answer.js";
import {
  allSame,
  Collection,
  entryAsGiven,
  entryFingerprint,
  entryOf,
  faultOfEntry,
  meantEntry,
  printedEntry,
  sameEntry,
} from "../formula/entries.js";
import { shareOf, understood } from "../formula/meanings.js";
import { typeset } from "../formula/printing.js";
import { isFormulaLike } from "../formula/template.js";
import { Quantity } from "../number/quantity.js";
import type { RawKey } from "../raw-key.js";
import type { Asking, Credit, Doubt, Understood } from "../response.js";
import { formatOf, type GridOptions, gridTex } from "./look.js";
import { type GivenRows, readGridRows } from "./read.js";

/** An author's `accept` looks only at what the key leads them to expect: its size, and numbers for numbers. */
function isShapedLike(key: readonly (readonly Answer[])[], meant: readonly unknown[]): boolean {
  const [own, given] = [key.flat(), meant.flat()];
  return (
    meant.length === key.length &&
    given.length === own.length &&
    own.every((entry, index) => !entry.number || typeof given[index] === "number")
  );
}

/** `Meant` is a list for a vector, and a list of rows for a matrix. */
export class GridAnswer<Meant = unknown> extends Collection<GivenRows, Meant> {
  readonly rows: readonly (readonly Answer[])[];

  constructor(
    readonly kind: "vector" | "matrix",
    values: readonly (readonly unknown[])[],
    private readonly settings: GridOptions<never>,
  ) {
    const format = formatOf(settings);
    const rows = values.map((row) => row.map((value) => entryOf(kind, value, format)));
    const { accept } = settings;
    super(
      rows.flat(),
      typeof accept === "function"
        ? { ...settings, accept: (given) => isShapedLike(rows, given) && accept(given) }
        : settings,
      settings.unit || undefined,
    );
    this.rows = rows;
  }

  protected copy(): GridAnswer<Meant> {
    return new GridAnswer(this.kind, this.rows, this.settings);
  }

  get #size(): { rows: number; columns: number } {
    return { rows: this.rows.length, columns: this.rows[0]?.length ?? 0 };
  }

  #written(rows: readonly (readonly string[])[], separator = ", "): string {
    if (this.kind === "vector") return `(${rows.flat().join(separator)})`;
    return `[${rows.map((row) => `[${row.join(separator)}]`).join(separator)}]`;
  }

  get shown(): string {
    return this.#written(this.rows.map((row) => row.map(({ shown }) => shown)));
  }

  get printed(): Tex {
    return gridTex(
      this.rows.map((row) => row.map(printedEntry)),
      this.settings,
    );
  }

  space(style: Style): AnswerSpace {
    const example = this.#written(
      this.kind === "vector"
        ? [["a", "b", "…"]]
        : [
            ["a", "b"],
            ["c", "d"],
          ],
      `${listSeparator(style.decimalMark)} `,
    );
    return { grid: this.#size, hint: this.hint(style.words.hintGrid.replace("#", example), style) };
  }

  rawKey(): RawKey {
    const keys = this.rows.map((row) => row.map((entry) => this.marked(entry).rawKey()));
    const rows = keys.map((row) =>
      row.flatMap((key) => (key.type === "number" ? [{ ...key, unit: this.unit }] : [])),
    );
    return rows.flat().length === this.entries.length
      ? { type: "grid", rows }
      : { type: "symbolic", what: `a ${this.kind}`, text: this.shown };
  }

  read(typed: string, { style }: Asking): Understood<GivenRows> {
    const wantsNumber = (row: number, column: number): boolean => {
      const entry = this.rows[row]?.[column];
      return entry instanceof Quantity && !entry.allowsExpression && !this.settings.allowExpression;
    };
    const asked = { ...this.#size, unit: this.unit === undefined ? "" : bareText(this.unit), wantsNumber };
    return understood(
      () => readGridRows(typed, asked, this.vocabulary(typed, style)),
      (given) => this.compare(given) === 1,
      (given) =>
        this.#written(
          given.map((row) => row.map(toText)),
          "; ",
        ),
    );
  }

  /** For each entry, or `undefined` if the size is wrong. */
  #verdicts(given: GivenRows): Sameness[] | undefined {
    const { rows, columns } = this.#size;
    if (given.length !== rows || given[0]?.length !== columns) return undefined;
    return given.flat().map((entry, index) => sameEntry(this.marked(this.entries[index] as Answer), entry));
  }

  compare(given: GivenRows): number | Doubt {
    return shareOf(allSame(this.#verdicts(given) ?? ["different"]));
  }

  override faultOfForm(given: GivenRows, style: Style): Credit | Doubt | undefined {
    const entries = given.flat();
    return this.entries
      .map((entry, index) => entries[index] && faultOfEntry(entry, entries[index], style))
      .find(Boolean);
  }

  #another(value: Showable): GridAnswer | undefined {
    const other: unknown =
      typeof value === "object" && "toAnswer" in value ? (value.toAnswer as () => unknown)() : value;
    if (other instanceof GridAnswer) return other;
    if (!Array.isArray(other) || other.length === 0 || !other.flat().every(isFormulaLike)) return undefined;
    return new GridAnswer(
      this.kind,
      other.map((row) => [row].flat()),
      this.settings,
    );
  }

  isValue(given: GivenRows, value: Showable): boolean {
    const other = this.#another(value);
    return (
      other?.isSound === true && other.entries.length === given.flat().length && other.compare(given) === 1
    );
  }

  override refuseMistake(name: string, value: Showable): string | undefined {
    return this.#another(value)
      ? undefined
      : `"${name}" is a ${this.kind}, so its mistake needs one too, not ${describe(value)}.`;
  }

  keyAsGiven(): GivenRows {
    return this.rows.map((row) => row.map(entryAsGiven));
  }

  meant(given: GivenRows): Meant {
    const rows = given.map((row) => row.map(meantEntry));
    return (this.kind === "vector" ? rows.flat() : rows) as Meant;
  }

  describeSlip(given: GivenRows, words: Words): string | undefined {
    const turned = (given[0] ?? []).map((_, column) => given.map((row) => row[column] as Expression));
    if (this.compare(turned) === 1) return words.slipTransposed;
    if (this.compare(given.map((row) => row.map(minus))) === 1) return words.slipSign;
    const wrong = this.#verdicts(given)?.filter((verdict) => verdict !== "same");
    return !wrong ? words.slipSize : wrong.length === 1 ? words.slipOneEntry : undefined;
  }

  override showGiven(given: GivenRows, style: Style): string {
    const { strings } = gridTex(
      given.map((row) => row.map(() => 0)),
      this.settings,
    );
    const entries = given.flat().map((entry) => typeset(entry, style));
    return strings.map((before, index) => before + (entries[index] ?? "")).join("");
  }

  fingerprint(given: GivenRows): string {
    return given.map((row) => row.map(entryFingerprint).join(" ")).join(";");
  }
}
