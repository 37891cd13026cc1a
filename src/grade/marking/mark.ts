// Marks one problem of one student's.

import type { Answer } from "../../answers/answer.js";
import type { Style } from "../../document/sheet.js";
import type { Mistake } from "../../dsl/mistakes.js";
import { ProblemFault } from "../../variants/problem-fault.js";
import type { Question, Task } from "../papers.js";
import type { Response } from "../responses/cells.js";
import { allOrNothing } from "./all-or-nothing.js";
import { doubtOfCell } from "./changed-cells.js";
import { carriedValue, checkCarry, isAccepted, mistakesOf } from "./declared.js";
import { earning, type Judgement, judgeText, type Scheme, unsettled } from "./judge.js";
import { questionText } from "./question-text.js";

/** What the instructor settled: the points, or what the student meant, and perhaps a comment. */
export interface Ruling {
  readonly points: number | undefined;
  readonly readAs: string;
  readonly comment: string;
}

export interface Mark extends Judgement {
  readonly question: Question;
  readonly task: Task;
  /** As typed. */
  readonly response: string;
  /** Whether a ruling for the whole class settled it. */
  readonly isRuledWithClass?: boolean;
}

/** What a ruling for the whole class has under "read as" for text that changes nothing. */
export const IGNORE = "ignore";

const BLANK: Judgement = { verdict: "blank", points: 0, comment: "" };

function judgeBlank(answer: Answer): Judgement {
  const doubt = answer.doubtOfBlank?.();
  return doubt ? unsettled(doubt.doubt) : BLANK;
}

function judgeResponse(answer: Answer, response: Response | undefined, scheme: Scheme): Judgement {
  if (!response) return { verdict: "unsettled", points: undefined, comment: "" };
  const { text, doubt } = response;
  if (doubt) return unsettled(doubt);
  if (text === "") return judgeBlank(answer);
  const judgement = judgeText(answer, text, { ...scheme, ...response });
  if (judgement.verdict === "right") return judgement;
  // A dash stands for no answer, unless it is the key.
  if (/^[-–—]$/.test(text)) return judgeBlank(answer);
  const changed = judgement.points ? undefined : doubtOfCell(text, answer);
  return changed ? unsettled(changed) : judgement;
}

function overruled(answer: Answer, judgement: Judgement, { points, comment }: Ruling): Judgement {
  if (points === undefined) return { ...judgement, comment: comment || judgement.comment };
  const share = points >= answer.points ? 1 : points / answer.points;
  return { ...earning(answer, share, comment, judgement.given), points };
}

/** Marks the response again with its doubted text as ruled. The ruling's points are the most that it earns. */
function ruledWithClass(answer: Answer, rest: string, ruling: Ruling, scheme: Scheme): Judgement {
  const text = `${rest} ${ruling.readAs.toLowerCase() === IGNORE ? "" : ruling.readAs}`.trim();
  // With nothing left to mark, all of these students wrote the same.
  if (text === "" || ruling.points === 0)
    return overruled(answer, BLANK, { ...ruling, points: ruling.points ?? 0 });
  const judgement = judgeText(answer, text, scheme);
  const isCapped = (judgement.points ?? 0) > (ruling.points ?? Number.POSITIVE_INFINITY);
  return overruled(answer, judgement, isCapped ? ruling : { ...ruling, points: undefined });
}

/** The number that a response was taken for, where the key is one. */
export function numberGiven({ given, question: { answer } }: Mark): number | undefined {
  return given !== undefined && answer.number ? Number(answer.meant(given)) : undefined;
}

/** The TeX of what a response was taken to be, where a student could be in doubt. */
export function texGiven({ given, question: { answer } }: Mark, style: Style): string | undefined {
  return given === undefined ? undefined : answer.showGiven?.(given, style);
}

/** What a task's questions are marked with. `earlier` is filled with the student's answers as they are marked. */
function schemesOf(
  { variant, questions }: Task,
  earlier: ReadonlyMap<string, unknown>,
  style: Style,
): (question: Question) => Scheme {
  let mistakes: Map<string, Mistake[]> | undefined;
  let wording: string | undefined;
  return ({ name, answer }) => ({
    style,
    wording() {
      wording ??= questionText(variant);
      return wording;
    },
    mistakes() {
      mistakes ??= mistakesOf(variant);
      return mistakes.get(name) ?? [];
    },
    isAccepted: (given) => isAccepted(variant, answer, given),
    isCarried(given) {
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
    },
  });
}

/** The marks for a task's questions, in order. A student's own ruling comes before one for the class. */
export function markTask(
  task: Task,
  responses: ReadonlyMap<string, Response>,
  rulingOn: (question: Question, response: string) => Ruling | undefined,
  style: Style,
  classRulingOn?: (question: Question, doubted: string) => Ruling | undefined,
): Mark[] {
  const earlier = new Map<string, unknown>();
  const schemeOf = schemesOf(task, earlier, style);
  const marks = task.questions.map((question): Mark => {
    const { name, answer, column } = question;
    const [response, scheme] = [responses.get(column), schemeOf(question)];
    const own = rulingOn(question, response?.text ?? "");
    let judgement = judgeResponse(answer, own?.readAs ? { text: own.readAs } : response, scheme);
    const { doubted } = judgement;
    const shared = doubted && own?.points === undefined ? classRulingOn?.(question, doubted.text) : undefined;
    const isRuledWithClass = Boolean(shared && (shared.readAs || shared.points !== undefined));
    if (doubted && shared && isRuledWithClass)
      judgement = ruledWithClass(answer, doubted.rest, shared, scheme);
    if (own) judgement = overruled(answer, judgement, own);
    const { given } = judgement;
    if (given !== undefined) earlier.set(name, given);
    return { ...judgement, question, task, response: response?.text ?? "", isRuledWithClass };
  });
  return task.variant.problem.allOrNothing ? allOrNothing(marks, style) : marks;
}
