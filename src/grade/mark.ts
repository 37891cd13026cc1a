// Marks one problem of one student's.

import type { Answer } from "../answers/answer.js";
import type { Style, Verdict } from "../document/sheet.js";
import type { Mistake } from "../dsl/mistakes.js";
import { withoutNoise } from "../numbers/rounding.js";
import { ProblemFault } from "../variants/problem-fault.js";
import { carriedValue, checkCarry, mistakesOf } from "./declared.js";
import type { Question, Task } from "./papers.js";
import type { Response } from "./responses/cells.js";

/** What the instructor settled: the points, or what the student meant, and perhaps a comment. */
export interface Ruling {
  readonly points: number | undefined;
  readonly readAs: string;
  readonly comment: string;
}

interface Judgement {
  readonly verdict: Verdict;
  /** `undefined` if no column holds this answer. */
  readonly points: number | undefined;
  /** For the student. */
  readonly comment: string;
  /** For the instructor: why it is not settled. */
  readonly doubt?: string;
  /** What the response was taken to mean, in the terms of its answer's kind. */
  readonly given?: unknown;
}

export interface Mark extends Judgement {
  readonly question: Question;
  readonly task: Task;
  /** As typed. */
  readonly response: string;
}

/** What a question is marked with, beyond its key. Both are worked out only for a wrong answer. */
interface Scheme {
  readonly style: Style;
  readonly mistakes: () => readonly Mistake[];
  readonly isCarried: (given: unknown) => boolean;
}

const BLANK: Judgement = { verdict: "blank", points: 0, comment: "" };

function earning(answer: Answer, share: number, comment: string, given?: unknown): Judgement {
  const verdict = share === 1 ? "right" : share > 0 ? "partly" : "wrong";
  return { verdict, points: withoutNoise(answer.points * share), comment, given };
}

function unsettled(doubt: string): Judgement {
  return { verdict: "unsettled", points: 0, comment: "", doubt };
}

/** For a right value: full points, unless the way that it is written is marked too. */
function judgeForm(answer: Answer, given: unknown, comment: string, style: Style): Judgement {
  const credit = answer.faultOfForm?.(given, style) ?? { share: 1, comment };
  return "doubt" in credit ? unsettled(credit.doubt) : earning(answer, credit.share, credit.comment, given);
}

function judge(answer: Answer, given: unknown, { style, mistakes, isCarried }: Scheme): Judgement {
  const share = answer.compare(given);
  if (share === 1) return judgeForm(answer, given, "", style);
  if (isCarried(given)) return judgeForm(answer, given, style.words.carried, style);
  if (typeof share !== "number") return unsettled(share.doubt);
  const [best] = mistakes()
    .filter(({ value }) => answer.isValue(given, value))
    .sort((a, b) => b.credit - a.credit);
  return earning(answer, Math.max(share, best?.credit ?? 0), best?.feedback ?? "", given);
}

function judgeResponse(answer: Answer, response: Response | undefined, scheme: Scheme): Judgement {
  if (!response) return { verdict: "unsettled", points: undefined, comment: "" };
  if (response.doubt) return unsettled(response.doubt);
  if (response.text === "") return BLANK;
  const judgement = judgeText(answer, response.text, scheme);
  // A dash stands for no answer, unless it is the key.
  return /^[-–—]$/.test(response.text) && judgement.verdict !== "right" ? BLANK : judgement;
}

function judgeText(answer: Answer, text: string, scheme: Scheme): Judgement {
  const understood = answer.read(text, scheme);
  if ("unreadable" in understood) return unsettled(understood.unreadable);
  if ("wrong" in understood) return earning(answer, 0, understood.wrong);
  const [first = unsettled(understood.doubt), ...others] = understood.meanings.map((meaning) =>
    judge(answer, meaning, scheme),
  );
  // Doubt matters only where it could cost the student points.
  return others.some(({ points = 0 }) => points > (first.points ?? 0)) ? unsettled(understood.doubt) : first;
}

function overruled(answer: Answer, judgement: Judgement, { points, comment }: Ruling): Judgement {
  if (points === undefined) return { ...judgement, comment: comment || judgement.comment };
  const share = points >= answer.points ? 1 : points / answer.points;
  return { ...earning(answer, share, comment, judgement.given), points };
}

/** The number that a response was taken for, where the key is one. */
export function numberGiven({ given, question: { answer } }: Mark): number | undefined {
  return given !== undefined && answer.number ? Number(answer.meant(given)) : undefined;
}

/** The marks for a task's questions, in order. */
export function markTask(
  task: Task,
  responses: ReadonlyMap<string, Response>,
  rulingOn: (question: Question, response: string) => Ruling | undefined,
  style: Style,
): Mark[] {
  const { variant, questions } = task;
  const earlier = new Map<string, unknown>();
  let mistakes: Map<string, Mistake[]> | undefined;
  const isCarried = ({ name, answer }: Question, given: unknown): boolean => {
    if (earlier.size === 0 || !Object.hasOwn(variant.problem.carry, name)) return false;
    checkCarry(variant, questions);
    try {
      const value = carriedValue(variant, questions, name, earlier);
      return value != null && answer.isValue(given, value);
    } catch (thrown) {
      // It works for the right answers, so the student's lead nowhere, as a negative length would.
      if (thrown instanceof ProblemFault) return false;
      throw thrown;
    }
  };
  return questions.map((question) => {
    const { name, answer, column } = question;
    const response = responses.get(column);
    const ruling = rulingOn(question, response?.text ?? "");
    const judgement = judgeResponse(answer, ruling?.readAs ? { text: ruling.readAs } : response, {
      style,
      mistakes: () => {
        mistakes ??= mistakesOf(variant);
        return mistakes.get(name) ?? [];
      },
      isCarried: (given) => isCarried(question, given),
    });
    const { verdict, points, comment, doubt, given } = ruling
      ? overruled(answer, judgement, ruling)
      : judgement;
    if (given !== undefined) earlier.set(name, given);
    return { verdict, points, comment, doubt, given, question, task, response: response?.text ?? "" };
  });
}
