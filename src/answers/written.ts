import { checkOptions, isWhole, need } from "../support/arguments.js";
import { Answer, type AnswerOptions, type AnswerSpace } from "./answer.js";
import type { RawKey } from "./raw-key.js";
import type { Doubt, Understood } from "./response.js";

export interface WrittenOptions extends Omit<AnswerOptions, "accept"> {
  /** How many ruled lines the sheet has for it; 6 unless given. */
  readonly lines?: number;
}

/** As many as fit on one page. */
const MOST_LINES = 25;
const FOR_A_PERSON = "A written answer, for you to mark.";

/** An answer that the instructor marks. It has no key, so no response ever equals it. */
export class WrittenAnswer extends Answer<string, string> {
  readonly kind = "written";
  readonly shown = "";
  readonly printed = "";
  readonly madeOf = [];
  readonly tellsApart = "never";

  constructor(
    readonly lines: number,
    options: WrittenOptions,
  ) {
    super(options);
  }

  space(): AnswerSpace {
    return { lines: this.lines };
  }

  rawKey(): RawKey {
    return { type: "written", lines: this.lines };
  }

  read(): Understood<string> {
    return { unreadable: FOR_A_PERSON };
  }

  compare(): Doubt {
    return { doubt: FOR_A_PERSON };
  }

  /** It may well have been handed in on paper. */
  override doubtOfBlank(): Doubt {
    return { doubt: FOR_A_PERSON };
  }

  isValue(): boolean {
    return false;
  }

  override refuseMistake(name: string): string {
    return `"${name}" is marked by you, so it has no mistakes to foresee. Remove them.`;
  }

  override refuseCarry(name: string): string {
    return `"${name}" is marked by you, so nothing can be carried into it. Remove its \`carry\`.`;
  }

  keyAsGiven(): string {
    return "";
  }

  meant(given: string): string {
    return given;
  }

  describeSlip(): undefined {
    return undefined;
  }
}

/**
 * An answer that you mark yourself: ruled lines on the sheet, and a row in review.csv.
 * @example written({ points: 4, lines: 8 })
 */
export function written(options: WrittenOptions = {}): WrittenAnswer {
  checkOptions("written", options, ["points", "lines", "label"]);
  const { lines = 6 } = options;
  need(isWhole(lines, 1, MOST_LINES), "`lines`", `a whole number from 1 to ${MOST_LINES}`, lines);
  return new WrittenAnswer(lines, options);
}
