// Marks one problem of one student's.
import type { Style, Verdict } from "../document/sheet.js";
import type { Mistake } from "../dsl/mistakes.js";
import { isQuantity } from "../dsl/showable.js";
import type { Answer } from "../dsl/snippets.js";
import { withoutNoise } from "../numbers/rounding.js";
import { ProblemFault } from "../variants/problem-fault.js";
import { type Given, isKey, isValue } from "./accepting.js";
import { carriedValue, checkCarry, mistakesOf } from "./declared.js";
import type { Question, Task } from "./papers.js";
import type { Meaning } from "./reading/meaning.js";
import { understand } from "./reading/understand.js";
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
  /** What the response was taken to mean. */
  readonly given?: Given;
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
  readonly isCarried: (given: Given) => boolean;
}

function earning(answer: Answer, share: number, comment: string, given?: Given): Judgement {
  const verdict = share === 1 ? "right" : share > 0 ? "partly" : "wrong";
  return { verdict, points: withoutNoise(answer.points * share), comment, given };
}

function unsettled(doubt: string): Judgement {
  return { verdict: "unsettled", points: 0, comment: "", doubt };
}

/** What is wrong with the significant figures of a right value, if they are marked. */
function judgeFigures(answer: Answer, meaning: Meaning, style: Style): Judgement | undefined {
  const required = answer.kind === "numeric" ? answer.requiredSigfigs : undefined;
  if (required === undefined || meaning.kind !== "amount" || Number(meaning.decimal) === 0) return undefined;
  const { figures = 0, mostFigures = 0 } = meaning;
  if (figures === required) return undefined;
  return figures < required && required <= mostFigures
    ? unsettled(
        `The value is right, but its zeros leave open whether it has ${required} significant figures.`,
      )
    : earning(answer, 0, `${style.words.wrongFigures} ${required}.`, meaning);
}

function judge(answer: Answer, meaning: Meaning, { style, mistakes, isCarried }: Scheme): Judgement {
  if (isKey(answer, meaning)) return judgeFigures(answer, meaning, style) ?? earning(answer, 1, "", meaning);
  if (isCarried(meaning))
    return judgeFigures(answer, meaning, style) ?? earning(answer, 1, style.words.carried, meaning);
  const [best] = mistakes()
    .filter(({ value }) => isValue(answer, meaning, value))
    .sort((a, b) => b.credit - a.credit);
  return earning(answer, best?.credit ?? 0, best?.feedback ?? "", meaning);
}

function judgeResponse(answer: Answer, response: Response | undefined, scheme: Scheme): Judgement {
  if (!response) return { verdict: "unsettled", points: undefined, comment: "" };
  if (response.doubt) return unsettled(response.doubt);
  const isDash = /^[-–—]$/.test(response.text) && !isKey(answer, { kind: "words", text: response.text });
  if (response.text === "" || isDash) return { verdict: "blank", points: 0, comment: "" };
  const understood = understand(response.text, answer, scheme.style);
  if ("unreadable" in understood) return unsettled(understood.unreadable);
  if ("wrongUnit" in understood) return earning(answer, 0, scheme.style.words.wrongUnit);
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

/** The marks for a task's questions, in order. */
export function markTask(
  task: Task,
  responses: ReadonlyMap<string, Response>,
  rulingOn: (question: Question, response: string) => Ruling | undefined,
  style: Style,
): Mark[] {
  const { variant, questions } = task;
  const earlier = new Map<string, Given>();
  let mistakes: Map<string, Mistake[]> | undefined;
  const isCarried = ({ name, answer }: Question, given: Given): boolean => {
    if (earlier.size === 0 || !Object.hasOwn(variant.problem.carry, name)) return false;
    checkCarry(variant, questions);
    try {
      const value = carriedValue(variant, questions, name, earlier);
      return (
        value != null && (typeof value !== "string" || !isQuantity(answer)) && isValue(answer, given, value)
      );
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
    if (given) earlier.set(name, given);
    return { verdict, points, comment, doubt, given, question, task, response: response?.text ?? "" };
  });
}
