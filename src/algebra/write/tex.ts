// A formula as TeX, in the form that it has.

import {
  type Call,
  type Expression,
  isRelation,
  type Relation,
  subexpressionsOf,
  unbracketed,
} from "../expression.js";
import { GREEK, TRIGONOMETRIC } from "../read/words.js";
import { isCompound, isLoose, toText } from "./text.js";

/** What differs between languages. */
export interface TexNotation {
  /** The TeX of a bare number that is not whole. */
  readonly number: (digits: string) => string;
  readonly and: string;
  readonly or: string;
}

const RELATIONS = { "=": "=", "!=": "\\ne", "<": "<", "<=": "\\le", ">": ">", ">=": "\\ge" };
const BUILT_IN = "sin cos tan sec csc cot sinh cosh tanh coth arcsin arccos arctan exp ln log min max".split(
  " ",
);
const FENCES: Readonly<Record<string, readonly [string, string]>> = {
  abs: ["|", "|"],
  floor: ["\\lfloor ", "\\rfloor "],
  ceil: ["\\lceil ", "\\rceil "],
};

function nameTex(name: string): string {
  if (name === "infinity") return "\\infty ";
  const [, stem = name, lowered, primes = ""] = /^([a-zA-Z]+)_?(\w+)?('*)$/.exec(name) ?? [];
  const word = (text: string): string =>
    Object.hasOwn(GREEK, text) ? `\\${text} ` : /^[a-zA-Z]{2,}$/.test(text) ? `\\mathrm{${text}}` : text;
  return word(stem) + (lowered ? `_{${word(lowered.replaceAll("_", ""))}}` : "") + primes;
}

function operatorTex(name: string): string {
  const full =
    name === "sign"
      ? "sgn"
      : name.replace(/^a(?=sin|cos|tan|sec|csc|cot)/, name.endsWith("h") ? "ar" : "arc");
  return BUILT_IN.includes(full) ? `\\${full}` : `\\operatorname{${full}}`;
}

class TexWriter {
  /** In an exponent, a stacked fraction would be too small to read. */
  #isRaised = false;

  constructor(readonly notation: TexNotation) {}

  #fenced(inner: Expression, [open, close] = ["(", ")"] as readonly [string, string]): string {
    const tex = this.of(unbracketed(inner));
    // A bare bar is not known to open, so a minus sign after it would be spaced as a subtraction.
    const grows = /\\frac|\\binom/.test(tex) || open === "|";
    return grows ? `\\left${open}${tex}\\right${close}` : open + tex + close;
  }

  #fencedIf(needsThem: boolean, expression: Expression): string {
    return needsThem ? this.#fenced(expression) : this.of(expression);
  }

  #product(factors: readonly Expression[]): string {
    return factors
      .map((factor, index) => {
        const isSlashed = this.#isRaised && factor.type === "quotient";
        const tex = this.#fencedIf(isLoose(factor) || isSlashed, factor);
        const first = subexpressionsOf(factor).find(({ type }) => type !== "power" && type !== "product");
        const startsWithDigit = first?.type === "number" || /^(\d|\\frac)/.test(tex);
        const before = factors[index - 1];
        if (!before) return tex;
        return startsWithDigit || (before.type === "number" && isCompound(before)) ? ` \\cdot ${tex}` : tex;
      })
      .join("");
  }

  #power(base: Expression, exponent: Expression): string {
    const wasRaised = this.#isRaised;
    this.#isRaised = true;
    const raised = `^{${this.of(unbracketed(exponent))}}`;
    this.#isRaised = wasRaised;
    if (base.type === "call" && TRIGONOMETRIC.includes(base.name) && /^\^\{\d+\}$/.test(raised))
      return this.#call(base, raised);
    return this.#fencedIf(isCompound(base) || (base.type === "call" && !FENCES[base.name]), base) + raised;
  }

  #call({ name, parts }: Call, raised = ""): string {
    const [first, second] = parts as [Expression, Expression | undefined];
    if (FENCES[name]) return this.#fenced(first, FENCES[name]);
    if (name === "factorial" || name === "degrees")
      return this.#fencedIf(isCompound(first), first) + (name === "degrees" ? "^{\\circ}" : "!");
    if (name === "sqrt") return `\\sqrt{${this.of(first)}}`;
    if (name === "conj") return `\\overline{${this.of(first)}}`;
    if (name === "root" && second) return `\\sqrt[{${this.of(second)}}]{${this.of(first)}}`;
    if (name === "choose" && second) return `\\binom{${this.of(first)}}{${this.of(second)}}`;
    if (second && name !== "log")
      return `${operatorTex(name)}\\left(${this.of(first)},\\ ${this.of(second)}\\right)`;
    const operator = operatorTex(name) + (second ? `_{${this.of(second)}}` : "") + raised;
    return operator + this.#fencedIf(first.type !== "call" || first.name !== "abs", first);
  }

  /** `a < x and x < b` is written `a < x < b`. */
  #connected(word: "and" | "or", parts: readonly Expression[]): string {
    return parts
      .map((part, index) => {
        const before = parts[index - 1];
        const direction = ({ type }: Relation): string => type.charAt(0);
        if (!before) return this.#fencedIf(part.type === "or", part);
        const isChained =
          word === "and" && isRelation(before) && isRelation(part) && direction(before) === direction(part);
        if (isChained && toText(before.parts[1]) === toText(part.parts[0]))
          return ` ${RELATIONS[part.type]} ${this.of(part.parts[1])}`;
        return ` \\text{ ${this.notation[word]} } ${this.#fencedIf(part.type === "or", part)}`;
      })
      .join("");
  }

  of(expression: Expression): string {
    switch (expression.type) {
      case "number":
        return /^\d+$/.test(expression.digits) ? expression.digits : this.notation.number(expression.digits);
      case "name":
        return nameTex(expression.name);
      case "slot":
        return "?";
      case "brackets":
        return this.#fenced(expression);
      case "minus":
      case "plusMinus":
        return (
          (expression.type === "minus" ? "-" : "\\pm ") +
          this.#fencedIf(isLoose(expression.parts[0]), expression.parts[0])
        );
      case "sum":
        return expression.parts
          .map((term, index) => {
            const tex = this.#fencedIf(term.type === "sum", term);
            if (index === 0) return tex;
            return term.type === "minus"
              ? ` - ${tex.slice(1)}`
              : term.type === "plusMinus"
                ? ` ${tex}`
                : ` + ${tex}`;
          })
          .join("");
      case "product":
        return this.#product(expression.parts);
      case "quotient": {
        const [top, bottom] = expression.parts.map(unbracketed) as [Expression, Expression];
        if (!this.#isRaised) return `\\frac{${this.of(top)}}{${this.of(bottom)}}`;
        return `${this.#fencedIf(isLoose(top), top)}/${this.#fencedIf(isCompound(bottom) && bottom.type !== "power", bottom)}`;
      }
      case "power":
        return this.#power(...expression.parts);
      case "call":
        return this.#call(expression);
      case "not":
        return `\\neg ${this.#fenced(expression.parts[0])}`;
      case "and":
      case "or":
        return this.#connected(expression.type, expression.parts);
      default:
        return expression.parts.map((side) => this.of(side)).join(` ${RELATIONS[expression.type]} `);
    }
  }
}

export function toTex(expression: Expression, notation: TexNotation): string {
  // A command needs its space only before a letter.
  return new TexWriter(notation).of(expression).replace(/(\\[a-zA-Z]+) (?=[_^}'\\)!/]| |$)/g, "$1");
}
