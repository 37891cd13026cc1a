// Whether a student can reach the key from what the sheet shows.

import type { Answer } from "../answers/answer.js";
import { tolerantKeyOf } from "../answers/answer.js";
import type { LoadedProblem } from "../course/loaded.js";
import type { Style } from "../document/sheet.js";
import type { Values } from "../dsl/problem.js";
import { round } from "../numbers/rounding.js";
import { isWithin } from "../numbers/tolerance.js";
import { listed } from "../support/phrases.js";
import type { Random } from "../support/random.js";
import type { Steps } from "../support/watchdog.js";
import { call } from "../variants/calling.js";
import { drawKey, nextDraw } from "../variants/draws.js";
import { type Draw, ProblemFault } from "../variants/problem-fault.js";
import { named, toAnswer } from "../variants/results.js";
import { evaluate, type Variant } from "../variants/variant.js";
import type { Findings } from "./findings.js";
import { questionOf } from "./wording.js";
import { WordingListener } from "./wording-slips.js";

/** Whether `given`, as a key would print it, is marked right for `key`. */
function isRight(given: Answer | undefined, key: Answer): boolean {
  if (key.options || given?.shown === key.shown) return true;
  if (given && !key.number) return key.agreesWith(given);
  const [number, right] = [tolerantKeyOf(given), tolerantKeyOf(key)];
  return Boolean(number && right && isWithin(number.shown, right.value, right.tolerance));
}

const CHANGES_TRIED = 200;
const ENOUGH_UNSEEN_CHANGES = 60;

/** The parameters that can change without any change to the question. */
function* hiddenParameters(
  problem: LoadedProblem,
  variants: readonly Variant[],
  style: Style,
  random: Random,
): Steps<string[]> {
  const hidden: string[] = [];
  for (const name of Object.keys(variants[0]?.draw ?? {})) {
    let [unseen, isShown] = [0, false];
    for (let tries = 0; tries < CHANGES_TRIED && unseen < ENOUGH_UNSEEN_CHANGES && !isShown; tries++) {
      yield;
      const variant = variants[tries % variants.length] as Variant;
      const { [name]: _, ...others } = variant.draw;
      const draw = nextDraw(problem, random, others);
      const changed = drawKey(draw) === drawKey(variant.draw) ? "same" : evaluate(problem, draw);
      if (typeof changed === "string") continue;
      isShown = questionOf(changed, style) !== questionOf(variant, style);
      unseen++;
    }
    if (unseen > 0 && !isShown) hidden.push(name);
  }
  return hidden;
}

/** What a value may have been rounded to on the sheet; itself if it is shown exactly; `undefined` if it is not shown. */
function asShown(value: unknown, shown: readonly string[], draw: Draw): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => asShown(item, shown, draw));
    return items.includes(undefined) ? undefined : items;
  }
  if (typeof value !== "number") return undefined;
  if (shown.some((bare) => Number(bare) === value)) return value;
  const rounded = shown.filter((bare) => {
    const [digits = "", power = "0"] = bare.split("e");
    const decimals = digits.includes(".")
      ? digits.length - digits.indexOf(".") - 1
      : digits.replace(/(?<=[1-9])0+$/, "").length - digits.length;
    return round(value, decimals - Number(power)) === Number(bare);
  });
  // A parameter that lies close by is shown for its own sake, unless there is one more such number.
  const taken = Object.values(draw).filter((drawn) => drawn !== value);
  const [own] = rounded
    .map(Number)
    .filter((number, _, all) => !taken.includes(number) || all.filter((each) => each === number).length > 1);
  return own;
}

function solvedFrom(variant: Variant, replaced: Values): Record<string, unknown> {
  const { problem, draw } = variant;
  const { derive, solve } = problem.steps;
  const start = Object.fromEntries(
    Object.keys(draw).map((name) => [name, replaced[name] ?? variant.values[name]]),
  );
  const derived = derive ? named(call(problem, "derive", derive, start, draw), "") : {};
  return solve ? named(call(problem, "solve", solve, { ...start, ...derived, ...replaced }, draw), "") : {};
}

const NEARLY_ALWAYS = 0.95;

/** Works each variant from the rounded values on its sheet. Returns whether any misses its key. */
function* findRoundedInputs(
  sheets: readonly { variant: Variant; shown: string[] }[],
  findings: Findings,
): Steps<boolean> {
  const readings = sheets.map(
    ({ variant, shown }) =>
      new Map(
        Object.entries(variant.values).map(([name, value]) => [name, asShown(value, shown, variant.draw)]),
      ),
  );
  // One match may be chance; a value that is shown has one on nearly every sheet.
  const names = [...(readings[0]?.keys() ?? [])].filter(
    (name) =>
      readings.filter((reading) => reading.get(name) !== undefined).length >= NEARLY_ALWAYS * sheets.length &&
      readings.some(
        (reading, index) =>
          reading.get(name) !== undefined &&
          String(reading.get(name)) !== String(sheets[index]?.variant.values[name]),
      ),
  );
  let isFound = false;
  for (const [index, { variant }] of names.length > 0 ? sheets.entries() : []) {
    const replaced = Object.fromEntries(
      names.map((name) => [name, readings[index]?.get(name) ?? variant.values[name]]),
    );
    const solved = solvedFrom(variant, replaced);
    for (const [name, key] of Object.entries(variant.answers)) {
      const isNumber = tolerantKeyOf(key) && Number.isFinite(Number(solved[name]));
      if (!isNumber || isRight(toAnswer(name, solved[name]), key)) continue;
      isFound = true;
      const what = `The sheet shows ${listed(names)} rounded, and working from it misses the key for "${name}". Round in \`derive\` and solve with the rounded value, or allow a tolerance.`;
      findings.warn("text", what, variant.draw);
    }
    yield;
  }
  return isFound;
}

/** Checks some of a problem's variants for a key that does not follow from the sheet. */
export function* checkSolvable(
  problem: LoadedProblem,
  variants: readonly Variant[],
  style: Style,
  random: Random,
  findings: Findings,
): Steps<void> {
  if (variants.length === 0 || !(problem.steps.text || problem.steps.parts)) return;
  try {
    const hidden = yield* hiddenParameters(problem, variants, style, random);
    for (const name of hidden) {
      findings.warn(
        "text",
        `The question never shows "${name}", nor anything that depends on it. Put \${${name}} into it, or remove the parameter.`,
      );
    }
    const sheets = [];
    for (const variant of variants) {
      const listener = new WordingListener(() => {});
      sheets.push({ variant, question: questionOf(variant, style, listener), shown: listener.shown });
      yield;
    }
    if ((yield* findRoundedInputs(sheets, findings)) || hidden.length > 0) return;

    const seen = new Map<string, Variant>();
    for (const { variant, question } of sheets) {
      const twin = seen.get(question) ?? variant;
      seen.set(question, twin);
      for (const [name, key] of Object.entries(variant.answers)) {
        if (isRight(twin.answers[name], key)) continue;
        const what = `Two variants read the same but differ in "${name}" (${key.shown} and ${twin.answers[name]?.shown}), so working from the sheet misses the key. Show what is left out, or show it less rounded.`;
        findings.warn("text", what, variant.draw);
        return;
      }
    }
  } catch (thrown) {
    if (!(thrown instanceof ProblemFault)) throw thrown;
    // Values that were changed or rounded here are not always ones that a student can get.
  }
}
