import { sameMembers } from "../../algebra/compare/equivalence.js";
import type { Sameness } from "../../algebra/compare/sampling.js";
import { realValueAt } from "../../algebra/evaluate/evaluate.js";
import { alternativesOf, type Expression } from "../../algebra/expression.js";
import { unlabelled } from "../../algebra/read/labels.js";
import { entriesOf, inside, meansEmpty, splitOutside } from "../../algebra/read/lists.js";
import { type Interpretation, meaningsOf, spelt, unlessUnreadable } from "../../algebra/read/readings.js";
import type { Vocabulary } from "../../algebra/read/tokens.js";
import { refuse } from "../../algebra/read/unreadable.js";
import { toText } from "../../algebra/write/text.js";
import type { Style } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import { listSeparator } from "../../numbers/notation.js";
import { checkOptions, describe, need } from "../../support/arguments.js";
import type { Showable, Tex } from "../../wording/snippets.js";
import { tex } from "../../wording/templates.js";
import { ANSWER_OPTIONS, type Answer, type AnswerOptions, type AnswerSpace } from "../answer.js";
import type { FormulaLike } from "../formula/declare.js";
import {
  Collection,
  entryAsGiven,
  entryFingerprint,
  entryOf,
  faultOfEntry,
  hasValue,
  type MeantEntry,
  meantEntry,
  printedEntry,
  sameEntry,
} from "../formula/entries.js";
import { shareOf, understood } from "../formula/meanings.js";
import { typeset } from "../formula/printing.js";
import { isFormulaLike } from "../formula/template.js";
import type { NumericOptions } from "../number/numeric.js";
import type { RawKey } from "../raw-key.js";
import type { Asking, Credit, Doubt, Understood } from "../response.js";

export interface SetOfOptions
  extends AnswerOptions<MeantEntry[]>,
    Pick<NumericOptions, "decimals" | "sigfigs" | "tolerance"> {}

type Members = readonly Expression[];

const MOST_MEMBERS = 60;
const JOINING_WORD = /,?\s(?:or|and|oder|und|ou|et|o|y)\s/iy;

/** `{2, 3}`, `3; 2`, `x = 2 or x = 3`, `1 ± √2`, `none`. */
function readMembers(typed: string, vocabulary: Vocabulary): Interpretation<Members>[] {
  const whole = spelt(typed);
  const text = inside(unlabelled(whole)) ?? whole;
  if (meansEmpty(unlabelled(whole))) return [{ given: [], isRival: false }];
  const stretches = vocabulary.known?.includes("y") ? [text] : splitOutside(text, JOINING_WORD);
  const cuts = stretches.map((stretch) => entriesOf(unlabelled(stretch), vocabulary.mark));
  const ways = cuts.some(({ length }) => length > 1) ? [0, 1] : [0];
  const found = ways.map((way) => {
    const entries = cuts.flatMap((cut) => cut[way] ?? cut[0] ?? []);
    if (entries.length > MOST_MEMBERS) refuse("It has too many members.");
    return unlessUnreadable(() =>
      meaningsOf(vocabulary, (read) => entries.flatMap((entry) => alternativesOf(read(unlabelled(entry))))),
    );
  });
  const [usual, other] = found.flatMap((each) => ("unreadable" in each ? [] : [each]));
  if (!usual) return refuse(found.map((each) => ("unreadable" in each ? each.unreadable : ""))[0] ?? "");
  // Where the comma is the decimal mark, {2,3} is as likely one number as two.
  const isEven = vocabulary.mark === "," && /^[^,\s]*\d,\d[^,\s]*$/.test(text);
  return [...usual, ...(other ?? []).map(({ given }, index) => ({ given, isRival: isEven && index === 0 }))];
}

/** Numbers in rising order, and each member once. */
function inOrder(entries: readonly Answer[]): Answer[] {
  if (!entries.every(hasValue)) return [...entries];
  const distinct = [...new Map(entries.map((entry) => [entry.identity, entry])).values()];
  const values = new Map(
    distinct.map((entry) => [entry, entry.number?.value ?? realValueAt(entryAsGiven(entry))]),
  );
  return [...values.values()].some(Number.isNaN)
    ? distinct
    : distinct.sort((a, b) => (values.get(a) ?? 0) - (values.get(b) ?? 0));
}

export class SetAnswer extends Collection<Members, MeantEntry[]> {
  readonly kind = "set";

  constructor(
    entries: readonly Answer[],
    private readonly settings: SetOfOptions,
  ) {
    super(entries, settings);
  }

  protected copy(): SetAnswer {
    return new SetAnswer(this.entries, this.settings);
  }

  get shown(): string {
    return `{${this.entries.map(({ shown }) => shown).join(", ")}}`;
  }

  get printed(): Tex {
    return this.entries.length === 0 ? tex`\emptyset` : tex`\left\{${this.entries.map(printedEntry)}\right\}`;
  }

  space(style: Style): AnswerSpace {
    return {
      hint: this.hint(
        style.words.hintSet.replace("#", `{-17${listSeparator(style.decimalMark)} 31/9}`),
        style,
      ),
    };
  }

  rawKey(): RawKey {
    return { type: "symbolic", what: "a set", text: this.shown };
  }

  read(typed: string, { style }: Asking): Understood<Members> {
    return understood(
      () => readMembers(typed, this.vocabulary(typed, style)),
      (given) => this.compare(given) === 1,
      (given) => `{${given.map(toText).join("; ")}}`,
    );
  }

  #sameness(given: Members): Sameness {
    return sameMembers(this.entries, given, (entry, member) => sameEntry(this.marked(entry), member));
  }

  compare(given: Members): number | Doubt {
    const sameness = this.#sameness(given);
    // One number may lie within the tolerance of two members.
    if (sameness === "same" && given.length < this.entries.length)
      return { doubt: "It has fewer members than the key, whose members lie close together." };
    return shareOf(sameness);
  }

  override faultOfForm(given: Members, style: Style): Credit | Doubt | undefined {
    const pairs = this.entries.flatMap((entry) => given.map((member) => [entry, member] as const));
    return pairs
      .map(([entry, member]) => {
        const fault = faultOfEntry(entry, member, style);
        return fault && sameEntry(entry, member) === "same" ? fault : undefined;
      })
      .find(Boolean);
  }

  #another(value: Showable): SetAnswer | undefined {
    if (value instanceof SetAnswer) return value;
    const members = [value].flat();
    return members.every(isFormulaLike) ? setOf(members as FormulaLike[], this.settings) : undefined;
  }

  isValue(given: Members, value: Showable): boolean {
    const other = this.#another(value);
    return other?.isSound === true && other.compare(given) === 1;
  }

  override refuseMistake(name: string, value: Showable): string | undefined {
    return this.#another(value)
      ? undefined
      : `"${name}" is a set, so its mistake needs one too, not ${describe(value)}.`;
  }

  keyAsGiven(): Members {
    return this.entries.map(entryAsGiven);
  }

  meant(given: Members): MeantEntry[] {
    const members = [...new Set(given.map(meantEntry))];
    return members.every((member) => typeof member === "number") ? members.sort((a, b) => a - b) : members;
  }

  describeSlip(given: Members, words: Words): string | undefined {
    const matches = (entry: Answer, member: Expression): boolean => sameEntry(entry, member) === "same";
    if (given.every((member) => this.entries.some((entry) => matches(entry, member))))
      return words.slipMissing;
    return this.entries.every((entry) => given.some((member) => matches(entry, member)))
      ? words.slipExtra
      : undefined;
  }

  override showGiven(given: Members, style: Style): string {
    const members = given
      .map((member) => typeset(member, style))
      .join(`${listSeparator(style.decimalMark)}\\ `);
    return given.length === 0 ? "\\emptyset" : `\\left\\{${members}\\right\\}`;
  }

  fingerprint(given: Members): string {
    return [...new Set(given.map(entryFingerprint))].sort().join(";");
  }
}

/**
 * Numbers, fractions or formulas in any order. It may be empty.
 * @example setOf([2, fraction(1, 3), "sqrt(5)"])
 */
export function setOf(members: readonly FormulaLike[], options: SetOfOptions = {}): SetAnswer {
  checkOptions("setOf", options, [...ANSWER_OPTIONS, "decimals", "sigfigs", "tolerance"]);
  need(Array.isArray(members), "setOf", "its members in square brackets, as in setOf([2, 3])", members);
  const { decimals, sigfigs, tolerance } = options;
  return new SetAnswer(
    inOrder(members.map((member) => entryOf("setOf", member, { decimals, sigfigs, tolerance }))),
    options,
  );
}
