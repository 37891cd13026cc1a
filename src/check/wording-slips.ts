// Wording that reads badly or wrongly for some numbers.

import { type Listener, LOOKS_LIKE_TEX } from "../compose/values.js";
import type { Block } from "../document/content.js";
import type { SheetProblem } from "../document/sheet.js";
import { inlinesInBlocks } from "../document/walk.js";
import { inFull } from "../numbers/rounding.js";
import { amountIn } from "../wording/amount.js";
import { fillTex } from "../wording/fill-tex.js";
import { isKind, printedOf, type Showable, type Tex } from "../wording/snippets.js";
import { slotsOf } from "../wording/tex-slots.js";
import { wordingByKey } from "./wording-stretches.js";

const TWO_SIGNS =
  'Two signs meet, as in "+ -3". Write ${signed(b)} in place of the sign and the number, or ${paren(b)}.';
const COEFFICIENT_ONE =
  'A coefficient of 1 is printed, as in "1x". Write ${polynomial([a, b])}, or draw with .except(1, -1).';
const NEGATIVE_BASE = 'A negative number is raised to a power, and "-3^2" means -(3^2). Write ${paren(b)}^2.';

const RUN_TOGETHER =
  'Two numbers run together, so that 2 times 35 reads "235" and 2 times -11 "2-11". Put \\cdot between them, and write ${paren(b)}.';
const IDLE_POWER =
  'A power of 1 or 0 is printed, as in "x^1". Write it with expr`...`, or draw with .except(0, 1).';
const SUM_AS_BASE =
  'A power follows a sum and sits on its last term alone, as in "x + 2^2". Put the sum between brackets.';
const MATH_AS_TEXT =
  "A string in a formula is printed as upright text, though it looks like mathematics. Write it as tex`...`.";

const POWER_OF_VARIABLE =
  /(?:(?<!\\[a-zA-Z]*|_\{?)[a-df-zA-Z]|\\(?:alpha|beta|theta|lambda|omega|rho|sigma|mu))\s*\^\s*(\{\s*)?$/;
const LOOKS_LIKE_MATH =
  /^(?!.*[a-zA-Z]{4})(?:-?\d+[xyz]\b|.*[\w)] ?[+=<>] ?[\w(]|.*[a-z\d)] - [a-z\d(]|[xyz][\^_]|-[a-z]$)/;
const TERM_FOLLOWS =
  /^\s*(?:[a-zA-Z]{1,2}(?![a-zA-Z])|\\(?:sin|cos|tan|ln|log|exp|sqrt|pi|theta|lambda|vec)\b)/;
const LONG_DECIMAL = /\.0*\d{10}/;

function amountOf(value: Showable | undefined): number | undefined {
  if (typeof value === "number") return value;
  const amount = amountIn(value);
  return amount?.unit === undefined ? amount?.value : undefined;
}

/** The TeX of a number or a piece of a formula; nothing for any other value. */
function texOfValue(value: Showable | undefined): string {
  const isMath = typeof value === "number" || amountIn(value) || isKind(value && printedOf(value), "tex");
  return isMath
    ? fillTex({ strings: ["", ""], values: [value as Showable] }, ".").replace(/^\{(.*)\}$/, "$1")
    : "";
}

/** Whether a value and its neighbour, which are meant as a product, read as one number or as a difference. */
function runsTogether(before: string, value: Showable, after: string): boolean {
  const followsNumber = /(?<![\^_]\s*|\\[a-z]*frac\s*\d?)\d\s*$/.test(before);
  const followsTerm = followsNumber || /(?:(?<!\\[a-zA-Z]*)[a-zA-Z]|[\d)])$/.test(before);
  const leadsNumber = /^\s*\d/.test(after);
  if (!followsTerm && !leadsNumber) return false;
  const tex = texOfValue(value);
  // `signed` gives "- 3", which is meant as a difference.
  return (
    (followsTerm && /^-\S/.test(tex)) ||
    (followsNumber && /^(?:\d|\\frac\{\d+\}\{\d+\})/.test(tex)) ||
    (leadsNumber && /^-?[\d.]+$/.test(tex))
  );
}

function isSum(tex: string): boolean {
  let outside = tex;
  for (let inner = ""; inner !== outside; ) {
    inner = outside;
    outside = inner.replace(/\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|\|[^|]*\||\\begin.*\\end/, "#");
  }
  return /[^\s^_]\s*[-+]/.test(outside);
}

/** Listens to one variant's wording: reports its slips, and gathers the numbers that it shows. */
export class WordingListener implements Listener {
  readonly shown: string[] = [];

  constructor(readonly doubt: (message: string) => void) {}

  value(value: Showable): void {
    const amount = amountIn(value);
    if (amount) this.shown.push(amount.shown);
    else if (typeof value === "string" && LOOKS_LIKE_TEX.test(value)) {
      this.doubt("A plain string holds TeX, which is printed as typed. Write it as md`...` or tex`...`.");
    } else if (typeof value === "number") {
      const bare = inFull(value);
      this.shown.push(bare);
      if (LONG_DECIMAL.test(bare))
        this.doubt(`The number ${bare} is printed with all its digits. Write \${fixed(x, 2)} or the like.`);
    }
  }

  formula({ strings, values }: Pick<Tex, "strings" | "values">): void {
    slotsOf(strings).forEach((slot, index) => {
      const value = values[index] as Showable;
      const isTex = isKind(value, "tex");
      if (isTex) this.formula(value);
      else for (const each of [value].flat(3)) this.value(each as Showable);
      if (slot.mode !== "math") return;
      const amount = amountOf(value);
      const [before = "", after = ""] = [strings[index], strings[index + 1]];
      const power = (amount === 0 || amount === 1) && POWER_OF_VARIABLE.exec(before);
      if (power && (!power[1] || slot.enclosed)) this.doubt(IDLE_POWER);
      if (typeof value === "string" && LOOKS_LIKE_MATH.test(value)) this.doubt(MATH_AS_TEXT);
      if (slot.isArgument) return;
      const isAfterValue = index > 0 && before.trim() === "" && !slotsOf(strings)[index - 1]?.isArgument;
      if (runsTogether(isAfterValue ? texOfValue(values[index - 1]) : before, value, after))
        this.doubt(RUN_TOGETHER);
      if (isTex && slot.beforePower && isSum(texOfValue(value))) this.doubt(SUM_AS_BASE);
      const afterSign = /(?<![\^_])[+-]\s*$/.test(before);
      if (!afterSign && !slot.beforePower && Math.abs(amount ?? 0) !== 1) return;
      const start = isTex
        ? fillTex(value, ".").charAt(0)
        : (amountIn(value)?.shown ?? String(amount)).charAt(0);
      if (afterSign && (start === "-" || (start === "+" && before.trim() !== "-"))) this.doubt(TWO_SIGNS);
      if (slot.beforePower && start === "-") this.doubt(NEGATIVE_BASE);
      if (Math.abs(amount ?? 0) === 1 && TERM_FOLLOWS.test(after) && !/[\d./]$/.test(before))
        this.doubt(COEFFICIENT_ONE);
    });
  }

  composed(problem: SheetProblem): void {
    for (const [, blocks] of wordingByKey(problem)) this.prose(blocks);
  }

  /** The same slips where numbers stand in the text, outside any formula. */
  prose(blocks: readonly Block[]): void {
    for (const inline of inlinesInBlocks(blocks)) {
      if (inline.type !== "text" || !/\d/.test(inline.text)) continue;
      if (/(\+|(?<=[\w)] ?)[-−]) ?[-−]\d/.test(inline.text)) this.doubt(TWO_SIGNS);
      if (/(?<![\w.,])1[xyz]\b/.test(inline.text)) this.doubt(COEFFICIENT_ONE);
      if (/(?<![\w)])[-−]\d[\d.]*(?:[\^²³]|\*\*)/.test(inline.text)) this.doubt(NEGATIVE_BASE);
    }
  }
}
