import { WORDS, type Words } from "../document/words.js";
import { checkOptions, checkSwitches, isRecord, isWhole, need } from "../support/arguments.js";
import { checkSpace, isProblem, type Problem, type Wording } from "./problem.js";

/** Each student gets `count` of the problems in `from`. */
export interface PickGroup {
  readonly count: number;
  readonly from: readonly string[];
}

export interface SetDefinition {
  /** Heads every sheet; the set's name unless given. */
  readonly title?: string;
  /** The course's name, shown above the title. */
  readonly course?: string;
  /** Another seed gives everyone other numbers and starts another record. Take a new one each term. */
  readonly seed?: string | number;
  /** The problems by id, for a set in one file. */
  readonly problems?: Readonly<Record<string, Problem>>;
  /** Groups of which each student gets only some. Everyone gets the problems that no group names. */
  readonly pick?: readonly PickGroup[];
  /** Gives each student the problems in an order of their own. */
  readonly shuffle?: boolean;
  /** Such as `"de"` or `"en-US"`. Sets the decimal mark and the language of the fixed words. */
  readonly locale?: string;
  /** A4 unless given, or unless the locale is of the US or Canada. */
  readonly paper?: "a4" | "letter" | "A4" | "Letter";
  /** Stands above the first problem. */
  readonly instructions?: Wording;
  /** Your own fixed words: `{ problem: "Exercise" }`. */
  readonly words?: Partial<Words>;
  /** Centimetres of room for working, for every problem that does not say otherwise. */
  readonly space?: number;
  /** Groups the digits of numbers from 10,000 on. */
  readonly grouping?: boolean;
  /** `false` leaves out the note on how far to round. */
  readonly precision?: boolean;
}

/** What `defineProblemSet` makes. */
export interface ProblemSet {
  readonly kind: "set";
  readonly definition: SetDefinition;
}

const OPTIONS = [
  "title",
  "course",
  "seed",
  "problems",
  "pick",
  "shuffle",
  "locale",
  "paper",
  "instructions",
  "words",
  "space",
  "grouping",
  "precision",
];

/**
 * A set's title and settings, exported as default by its `index.ts`; or, with `problems`, a whole set in one file.
 * @example export default defineProblemSet({ title: "Problem set 4", shuffle: true });
 */
export function defineProblemSet(definition: SetDefinition): ProblemSet {
  checkOptions("defineProblemSet", definition, OPTIONS);
  const { title = "", course = "", seed = "", problems = {}, pick = [] } = definition;
  const { locale = "en", paper = "a4", words = {} } = definition;
  need(typeof title === "string", "`title`", "text", title);
  need(typeof course === "string", "`course`", "text", course);
  need(typeof seed === "string" || Number.isFinite(seed), "`seed`", 'text, such as "spring-2027"', seed);
  checkSwitches(definition, ["shuffle", "grouping", "precision"]);
  checkSpace(definition.space);
  need(
    /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(locale),
    "`locale`",
    'a tag such as "de" or "en-US"',
    locale,
  );
  need(/^(a4|letter)$/i.test(paper), "`paper`", '"a4" or "letter"', paper);
  checkOptions("`words`", words, Object.keys(WORDS.en));
  for (const word of Object.values(words))
    need(typeof word === "string", "`words`", "text for each word", word);
  need(isRecord(problems), "`problems`", "problems by id, as in { pool: problem({ ... }) }", problems);
  for (const [id, each] of Object.entries(problems))
    need(isProblem(each), `"${id}"`, "to be problem({ ... })", each);
  need(Array.isArray(pick), "`pick`", 'a list, as in [{ count: 1, from: ["pool", "tank"] }]', pick);
  for (const group of pick) {
    checkOptions("`pick`", group, ["count", "from"]);
    const { count, from } = group;
    need(
      Array.isArray(from) && from.every((id) => typeof id === "string"),
      "`from`",
      "a list of problem ids",
      from,
    );
    need(isWhole(count, 1, from.length), "`count`", `a whole number from 1 to ${from.length}`, count);
  }
  return { kind: "set", definition };
}

export function isProblemSet(value: unknown): value is ProblemSet {
  return isRecord(value) && value.kind === "set";
}
