// What a problem asks for, as it stands on a sheet.
import type { Answer, ChoiceOption } from "../answers/answer.js";
import { optionLetter } from "../answers/choice/letters.js";
import type { Inline } from "../document/content.js";
import { plain } from "../document/inline.js";
import type { Option, Part, Style } from "../document/sheet.js";
import { currencyPlace } from "../numbers/money.js";
import { numberToText } from "../numbers/notation.js";
import { inFull, round } from "../numbers/rounding.js";
import type { AskedPart } from "../variants/parts.js";
import { amountIn } from "../wording/amount.js";
import { isLeadingUnit } from "../wording/fill-tex.js";
import { amountInline, unitInline } from "./amounts.js";
import { toBlocks } from "./flow.js";
import { asProse, flowOf, inlinesOf, type Setting } from "./values.js";

/** `0.125` as it is, but `0.33` for a third. */
export function pointsText(points: number, style: Style): string {
  const exact = round(points, 3);
  return numberToText(inFull(Math.abs(exact - points) < 1e-9 ? exact : round(points, 2)), style);
}

/** `1 point`, `2.5 points`. French has the singular below 2. */
export function showPoints(points: number, style: Style): string {
  const text = pointsText(points, style);
  const isOne = text === "1" || (points < 2 && /^fr\b/i.test(style.locale));
  return `${text} ${isOne ? style.words.point : style.words.points}`;
}

/** An answer's name as a label: `x1` as a symbol, `topSpeed` as "top speed". */
export function nameAsLabel(name: string): Inline {
  const [, letter, index] = /^([a-zA-Z])_?(\d*)$/.exec(name) ?? [];
  if (letter) return { type: "math", tex: index ? `${letter}_{${index}}` : letter };
  const words = name
    .replace(/_/g, " ")
    .replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);
  return { type: "text", text: words };
}

function unitOf(answer: Answer, style: Style): Pick<Part, "unit" | "unitIsBefore"> {
  const { unit } = answer;
  const currency = amountIn(answer)?.currency;
  if (currency === undefined)
    return { unit: unit === undefined ? [] : [unitInline(unit, style)], unitIsBefore: isLeadingUnit(unit) };
  const { sign, isBefore } = currencyPlace(currency, style.locale);
  return { unit: [plain(sign)], unitIsBefore: isBefore };
}

/** The right answer, without its unit. */
export function keyInlines(answer: Answer, setting: Setting): Inline[] {
  const amount = amountIn(answer);
  if (amount) return [amountInline(amount, setting.style)];
  const isNone = answer.options?.every(({ correct }) => !correct);
  return isNone ? [plain(setting.style.words.none)] : inlinesOf(answer, setting);
}

/** All of a part but its question. Unless `isShown`, nothing in it tells the answer. */
export function answerFields(
  { name, letter, answer, question }: AskedPart,
  setting: Setting,
  isShown: boolean,
): Omit<Part, "text"> {
  const { style } = setting;
  const { choices, ...space } = answer.space(style);
  const option = ({ content, correct, explanation }: ChoiceOption, place: number): Option => ({
    letter: optionLetter(place),
    content: toBlocks(flowOf(asProse(content, setting), setting)),
    ...(isShown && { correct }),
    ...(isShown &&
      explanation !== undefined && { explanation: toBlocks(flowOf(asProse(explanation, setting), setting)) }),
  });
  const plainLabel = letter && question === undefined ? nameAsLabel(name) : plain(style.words.answer);
  return {
    name,
    letter,
    points: letter && showPoints(answer.points, style),
    label: answer.label === undefined ? [plainLabel] : inlinesOf(answer.label, setting),
    ...space,
    ...unitOf(answer, style),
    ...(choices && { choices: { selectAll: choices.selectAll, options: choices.options.map(option) } }),
    ...(isShown && { answer: keyInlines(answer, setting) }),
  };
}
