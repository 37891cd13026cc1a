// The rest of the grammar: functions, relations, and `and`, `or` and lists of them.

import {
  applied,
  combined,
  type Expression,
  isRelation,
  isRelationSign,
  isStatement,
  literal,
  minus,
  over,
  raised,
  subexpressionsOf,
  unbracketed,
} from "../expression.js";
import { ValueParser } from "./parse-value.js";
import { refuse } from "./unreadable.js";
import { TRIGONOMETRIC, TWO_ARGUMENTS } from "./words.js";

/** The `x` of `x = ...`. */
function subjectOf(part: Expression | undefined): string | undefined {
  return part?.type === "=" && part.parts[0].type === "name" ? part.parts[0].name : undefined;
}

/** `x = 1 or 2` is `x = 1 or x = 2`. */
function eitherOf(parts: readonly Expression[]): Expression {
  const [first] = parts;
  if (first?.type !== "=") return combined("or", parts);
  return combined(
    "or",
    parts.map((part) => (isStatement(part) ? part : { type: "=", parts: [first.parts[0], part] })),
  );
}

/** Refuses a statement where a value belongs, as in `2(x = 1)`, and a value where a statement does. */
function checkSense(whole: Expression): void {
  for (const piece of subexpressionsOf(whole)) {
    if (!("parts" in piece) || piece.type === "brackets") continue;
    const parts = piece.parts.filter(({ type }) => type !== "slot");
    const isLogic =
      piece.type === "and" || piece.type === "not" || (piece.type === "or" && isStatement(piece));
    if (
      isLogic
        ? !parts.every(isStatement)
        : parts.some((part) => isStatement(part) || unbracketed(part).type === "or")
    )
      refuse("It mixes values with equations or inequalities.");
  }
}

export class FormulaParser extends ValueParser {
  /** Whether a bare `log` has the key's own base, 10. */
  isLogSettled = false;

  whole(): Expression {
    const parts = [this.enclosed()];
    while (this.skips(",") || this.skips(";")) parts.push(this.enclosed());
    if (this.peek().type !== "end") this.unexpected();
    const whole = parts.length === 1 ? (parts[0] as Expression) : this.#listed(parts);
    checkSense(whole);
    return whole;
  }

  /** `x = 1, x = 2` are alternatives, and `x = 1, y = 2` hold together. */
  #listed(parts: readonly Expression[]): Expression {
    if (!parts.every(isStatement)) return eitherOf(parts);
    if (parts.every((part) => subjectOf(part) && subjectOf(part) === subjectOf(parts[0])))
      return eitherOf(parts);
    const isUsuallyBoth = parts.every(({ type }) => type === "=" || type === "!=");
    return combined(isUsuallyBoth === this.takes("connective") ? "or" : "and", parts);
  }

  protected enclosed(): Expression {
    const parts = [this.#conjunction()];
    while (this.skips("or")) parts.push(this.#conjunction());
    return eitherOf(parts);
  }

  #conjunction(): Expression {
    const parts = [this.#relation()];
    while (this.skips("and")) parts.push(this.#relation());
    // "x = 1 and x = 2" lists two solutions.
    const subject = subjectOf(parts[0]);
    const isList = parts.every((part) => !isStatement(part) || (subject && subjectOf(part) === subject));
    return isList && !parts.some(({ type }) => type === "slot") ? eitherOf(parts) : combined("and", parts);
  }

  /** `1 < x <= 2` is two relations that both hold. */
  #relation(): Expression {
    if (this.skips("not")) return { type: "not", parts: [this.nested(() => this.#relation())] };
    let left = this.sum();
    const links: Expression[] = [];
    for (let { text } = this.peek(); isRelationSign(text); { text } = this.peek()) {
      this.take();
      const right = this.sum();
      links.push({ type: text, parts: [left, right] });
      left = right;
    }
    return links.some(isRelation) ? combined("and", links) : left;
  }

  protected call(name: string): Expression {
    if (name === "frac") return over(this.atom(), this.atom());
    if (name === "choose" && this.sees("{")) return applied(name, this.atom(), this.atom());
    const index = name === "sqrt" && this.sees("[") ? unbracketed(this.atom()) : undefined;
    if (index && !this.seesFactor()) return applied(name, index);
    const base = name === "log" && this.skips("_") ? unbracketed(this.atom()) : undefined;
    const power = this.skips("^") ? unbracketed(this.signed(() => this.atom())) : undefined;
    const listed = this.#arguments(name);
    // Programs differ on whether log(2, x) has its base first or last.
    if (name === "log" && listed.length === 2 && this.takes("base first")) listed.reverse();
    const parts = [...listed, ...(index ? [index] : []), ...(base ? [base] : [])];
    const call = this.#named(index ? "root" : name, parts);
    if (!power) return call;
    const isInverse = JSON.stringify(power) === JSON.stringify(minus(literal(1)));
    return isInverse && TRIGONOMETRIC.includes(name) ? applied(`a${name}`, ...parts) : raised(call, power);
  }

  #named(name: string, parts: Expression[]): Expression {
    if (name === "log" && parts.length === 1)
      return applied(!this.isLogSettled && this.takes("logarithm") ? "ln" : "log", ...parts);
    if (name === "log10") return this.#named("log", [...parts, literal(10)]);
    if (name === "cbrt") return this.#named("root", [...parts, literal(3)]);
    if (name === "root" && parts.length === 1) return applied("sqrt", ...parts);
    const count = TWO_ARGUMENTS.includes(name) ? 2 : 1;
    if (parts.length !== count) refuse(`${name} takes ${count === 1 ? "one argument" : "two arguments"}.`);
    return applied(name, ...parts);
  }

  #arguments(name: string): Expression[] {
    if (this.sees("|") || this.sees("{") || this.sees("[")) return [unbracketed(this.atom())];
    if (!this.skips("(")) return [this.signed(() => this.#bareArgument(name))];
    return this.closedBy("(", () => {
      const parts = [this.sum()];
      while (this.skips(",") || this.skips(";")) parts.push(this.sum());
      return parts;
    });
  }

  /** The `2x` of `sin 2x`. It ends before the next function, so that `sin x cos x` is a product. */
  #bareArgument(name: string): Expression {
    const isRoot = name === "sqrt" || name === "cbrt";
    const factors = [this.power()];
    for (;;) {
      const { type, text, isSpaced } = this.peek();
      const isStarred = this.sees("*") && this.peek(1).type === "name";
      if (!isStarred && (!this.seesFactor() || type === "function" || type === "number")) break;
      const isVariable = type === "slot" || (type === "name" && text !== "e" && text !== "i");
      const isRepeated = factors.some((factor) => factor.type === "name" && factor.name === text);
      const usuallyGoesOn = !isRoot && isVariable && !isRepeated;
      if (usuallyGoesOn === this.takes(isRoot && isVariable && !isSpaced ? "root" : "argument")) break;
      this.skips("*");
      factors.push(this.power());
    }
    const top = combined("product", factors);
    const isFraction = !isRoot && this.sees("/") && this.peek(1).type === "number";
    if (!isFraction || !this.takes("fraction in argument")) return top;
    this.take();
    return over(top, this.atom());
  }
}
