// The grammar of a value, from a sum down to a number. It keeps the form that was typed.

import { applied, combined, type Expression, literal, minus, over, raised, symbol } from "../expression.js";
import type { Takes } from "./forks.js";
import type { FormulaToken } from "./tokens.js";
import { refuse } from "./unreadable.js";

/** How deep brackets, powers and functions may lie within each other. */
const DEEPEST = 60;
const END: FormulaToken = { type: "end", text: "", isSpaced: true };
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };

const isWhole = ({ type, text }: FormulaToken): boolean => type === "number" && /^\d+$/.test(text);

export abstract class ValueParser {
  #at = 0;
  #depth = 0;
  #slots = 0;
  /** Whether the innermost open bracket is a bar, which the next bar after a value then closes. */
  #isInBars = false;

  constructor(
    readonly tokens: readonly FormulaToken[],
    readonly takes: Takes,
  ) {}

  /** What may stand between brackets. */
  protected abstract enclosed(): Expression;
  /** A function and its argument. */
  protected abstract call(name: string): Expression;

  protected peek(ahead = 0): FormulaToken {
    return this.tokens[this.#at + ahead] ?? END;
  }

  protected take(): FormulaToken {
    return this.tokens[this.#at++] ?? END;
  }

  protected sees(sign: string): boolean {
    const { type, text } = this.peek();
    return text === sign && type === "sign";
  }

  protected skips(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.#at++;
    return true;
  }

  protected unexpected(): never {
    const { type, text } = this.peek();
    return refuse(type === "end" ? "It ends too soon." : `"${text || "A value"}" is out of place.`);
  }

  protected nested<Result>(read: () => Result): Result {
    if (++this.#depth > DEEPEST) refuse("It is nested too deeply.");
    const result = read();
    this.#depth--;
    return result;
  }

  protected sum(): Expression {
    const terms: Expression[] = [];
    do terms.push(this.signed(() => this.#term()));
    while (this.sees("+") || this.sees("-") || this.sees("±") || this.sees("∓"));
    return combined("sum", terms);
  }

  protected signed(read: () => Expression): Expression {
    const rest = (): Expression => this.nested(() => this.signed(read));
    if (this.skips("+")) return rest();
    if (this.skips("-")) return minus(rest());
    if (this.skips("±")) return { type: "plusMinus", parts: [rest()] };
    return this.skips("∓") ? minus({ type: "plusMinus", parts: [rest()] }) : read();
  }

  /** Whether a factor follows with no sign before it. */
  protected seesFactor(): boolean {
    const { type, text } = this.peek();
    if (type !== "sign") return type !== "end";
    return text === "|" ? !this.#isInBars : Object.hasOwn(CLOSERS, text);
  }

  #term(): Expression {
    let factors = [this.#mixedNumber() ?? this.power()];
    for (;;) {
      if (this.skips("*")) factors.push(this.signed(() => this.power()));
      else if (this.skips("/"))
        factors = [
          over(
            combined("product", factors),
            this.signed(() => this.#denominator()),
          ),
        ];
      else if (!this.seesFactor()) return combined("product", factors);
      else if (this.peek().type === "number" && factors.at(-1)?.type === "number") this.unexpected();
      else factors.push(this.power());
    }
  }

  /** `2 1/3` */
  #mixedNumber(): Expression | undefined {
    const [whole, top, slash, bottom] = [this.peek(), this.peek(1), this.peek(2), this.peek(3)];
    if (slash.text !== "/" || ![whole, top, bottom].every(isWhole) || +top.text >= +bottom.text)
      return undefined;
    this.#at += 4;
    const sum = combined("sum", [literal(whole.text), over(literal(top.text), literal(bottom.text))]);
    return { type: "brackets", parts: [sum] };
  }

  #denominator(): Expression {
    const factors = [this.power()];
    while (this.seesFactor() && this.peek().type !== "number") {
      const { isSpaced, text } = this.peek();
      // Nobody reads dy/dx as (dy/d) x.
      const [only] = factors;
      const isDifferential = factors.length === 1 && only?.type === "name" && only.name === "d" && !isSpaced;
      if (!isDifferential && !this.takes(isSpaced || text === "i" ? "spaced denominator" : "denominator"))
        break;
      factors.push(this.power());
    }
    return combined("product", factors);
  }

  protected power(): Expression {
    let base = this.atom();
    for (let count = 0; this.sees("!") || this.sees("°") || this.sees("%"); count++) {
      const { text } = this.take();
      if (count > 0) refuse(`A second "${text}" is not understood.`);
      base = text === "%" ? over(base, literal(100)) : applied(text === "!" ? "factorial" : "degrees", base);
    }
    if (!this.skips("^")) return base;
    return raised(
      base,
      this.nested(() => this.signed(() => this.#exponent(base))),
    );
  }

  #exponent(base: Expression): Expression {
    const isBare = this.peek().type !== "sign";
    const factors = [this.power()];
    if (!isBare) return factors[0] as Expression;
    const isGrowth =
      base.type === "name" ? base.name === "e" : base.type === "number" && base.digits !== "10";
    while (this.peek().type === "name" && !this.peek().isSpaced && this.peek().text !== "e") {
      if (!this.takes(isGrowth ? "exponent" : "plain exponent")) break;
      factors.push(this.power());
    }
    const top = combined("product", factors);
    const isFraction = this.sees("/") && !this.peek().isSpaced && isWhole(this.peek(1));
    if (!isFraction || !this.takes("fraction in exponent")) return top;
    this.take();
    return over(top, this.atom());
  }

  protected atom(): Expression {
    const { type, text } = this.peek();
    if (type === "end" || (type === "sign" && !Object.hasOwn(CLOSERS, text))) return this.unexpected();
    this.take();
    if (type === "number") return literal(text);
    if (type === "name") return symbol(text);
    if (type === "slot") return { type: "slot", place: this.#slots++ };
    if (type === "function") return this.nested(() => this.call(text));
    const inner = this.closedBy(text, () => (text === "|" ? this.sum() : this.enclosed()));
    if (text === "|") return applied("abs", inner);
    // TeX's braces group without being seen.
    return text === "{" ? inner : { type: "brackets", parts: [inner] };
  }

  /** Reads what follows `opener`, and then the bracket that closes it. */
  protected closedBy<Result>(opener: string, read: () => Result): Result {
    const wasInBars = this.#isInBars;
    this.#isInBars = opener === "|";
    const inner = this.nested(read);
    this.#isInBars = wasInBars;
    if (this.skips(CLOSERS[opener] ?? "")) return inner;
    return this.peek().type === "end" ? refuse(`A "${opener}" is never closed.`) : this.unexpected();
  }
}
