// What the kinds of answer share.
import { InputError } from "../support/errors.js";
import { need } from "./arguments.js";
import { bareText } from "./bare-text.js";
import { isSnippet, Made, type Markdown, type Tex } from "./snippets.js";

export interface AnswerOptions {
  /** What the answer is worth; 1 unless given. */
  readonly points?: number;
  /** Stands before the answer space on the sheet, in place of the answer's name. */
  readonly label?: string | Tex | Markdown;
}

export interface FractionOptions extends AnswerOptions {
  /** Such as `"min"` or `"m/s^2"`. A student's answer in a compatible unit is converted. */
  readonly unit?: string | Tex;
}

/** What every answer has. */
export abstract class AnswerBase extends Made {
  readonly points: number;
  readonly label: AnswerOptions["label"];

  constructor({ points = 1, label }: AnswerOptions) {
    super();
    need(Number.isFinite(points) && points >= 0, "`points`", "a number that is not negative", points);
    this.points = points;
    this.label = label;
  }
}

/** An answer that is a number, perhaps with a unit. */
export abstract class Quantity extends AnswerBase {
  abstract readonly value: number;
  abstract readonly shown: string;
  readonly unit: FractionOptions["unit"];

  constructor(options: FractionOptions) {
    super(options);
    const { unit } = options;
    const isUnit = unit === undefined || typeof unit === "string" || (isSnippet(unit) && unit.kind === "tex");
    need(isUnit, "`unit`", 'text, such as "m/s^2"', unit);
    if (typeof unit === "string" && (unit.includes("\\") || unit.includes("$", unit.indexOf("$") + 1))) {
      throw new InputError(
        `The unit "${unit}" holds TeX. Write it plainly ("µm", "Ω", "m/s^2") or as tex\`...\`.`,
      );
    }
    this.unit = unit || undefined;
  }

  override valueOf(): number {
    return this.value;
  }

  override toString(): string {
    return this.unit === undefined ? this.shown : `${this.shown} ${bareText(this.unit)}`;
  }
}
