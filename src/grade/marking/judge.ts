// What one response earns.

import type { Answer } from "../../answers/answer.js";
import type { Asking, Doubted } from "../../answers/response.js";
import type { Style, Verdict } from "../../document/sheet.js";
import type { Mistake } from "../../dsl/mistakes.js";
import { withoutNoise } from "../../numbers/rounding.js";

export interface Judgement {
  readonly verdict: Verdict;
  /** `undefined` if no column holds this answer. */
  readonly points: number | undefined;
  /** For the student. */
  readonly comment: string;
  /** For the instructor: why it is not settled. */
  readonly doubt?: string;
  /** The text that the doubt hangs on, if one ruling on it could serve the whole class. */
  readonly doubted?: Doubted;
  /** What the response was taken to mean, in the terms of its answer's kind. */
  readonly given?: unknown;
}

/** What a question is marked with, beyond its key. The functions are called only for a wrong answer. */
export interface Scheme extends Asking {
  readonly mistakes: () => readonly Mistake[];
  readonly isAccepted: (given: unknown) => boolean;
  readonly isCarried: (given: unknown) => boolean;
}

export function earning(answer: Answer, share: number, comment: string, given?: unknown): Judgement {
  const verdict = share === 1 ? "right" : share > 0 ? "partly" : "wrong";
  return { verdict, points: withoutNoise(answer.points * share), comment, given };
}

export function unsettled(doubt: string, doubted?: Doubted): Judgement {
  return { verdict: "unsettled", points: 0, comment: "", doubt, doubted };
}

/** For a right value: full points, unless the way that it is written is marked too. */
function judgeForm(answer: Answer, given: unknown, comment: string, style: Style): Judgement {
  const credit = answer.faultOfForm?.(given, style) ?? { share: 1, comment };
  if ("doubt" in credit) return { ...unsettled(credit.doubt), given };
  return earning(answer, credit.share, credit.comment, given);
}

function judgeMeaning(answer: Answer, given: unknown, scheme: Scheme): Judgement {
  const { style } = scheme;
  const share = answer.compare(given);
  if (share === 1 || scheme.isAccepted(given)) return judgeForm(answer, given, "", style);
  if (scheme.isCarried(given)) return judgeForm(answer, given, style.words.carried, style);
  const [best] = scheme
    .mistakes()
    .filter(({ value }) => answer.isValue(given, value))
    .sort((a, b) => b.credit - a.credit);
  if (typeof share === "number")
    return earning(answer, Math.max(share, best?.credit ?? 0), best?.feedback ?? "", given);
  // What the author foresaw is no near miss.
  return best ? earning(answer, best.credit, best.feedback, given) : { ...unsettled(share.doubt), given };
}

/** Judges a response that is not blank. */
export function judgeText(answer: Answer, text: string, scheme: Scheme): Judgement {
  const understood = answer.read(text, scheme);
  if ("unreadable" in understood) return unsettled(understood.unreadable, understood.doubted);
  const { meanings = [], doubt = "" } = "wrong" in understood ? (understood.unless ?? {}) : understood;
  const judged = meanings.map((meaning) => judgeMeaning(answer, meaning, scheme));
  const first = "wrong" in understood ? earning(answer, 0, understood.wrong) : judged.shift();
  // Doubt matters only where it could cost the student points.
  const mayEarnMore = ({ verdict, points = 0 }: Judgement): boolean =>
    points > (first?.points ?? 0) || (verdict === "unsettled" && first?.verdict === "wrong");
  if (!first || judged.some(mayEarnMore)) return unsettled(doubt, understood.doubted);
  // A doubt about the value itself is shared only by those who wrote the very same.
  const { doubted } = understood;
  return first.verdict === "unsettled" && doubted?.rest === "" ? { ...first, doubted } : first;
}
