// Cuts plainly spelt text into numbers, names, functions and signs.

import type { DecimalMark } from "../../numbers/notation.js";
import { readDigits } from "../../numbers/reading-digits.js";
import { isConstantName } from "../expression.js";
import type { Takes } from "./forks.js";
import { JOINT } from "./spelling.js";
import { refuse } from "./unreadable.js";
import { connectiveOf, GREEK, TWO_ARGUMENTS, wordAt } from "./words.js";

export interface FormulaToken {
  readonly type: "number" | "name" | "function" | "sign" | "slot" | "end";
  readonly text: string;
  /** Whether a space stands before it. */
  readonly isSpaced: boolean;
}

/** What a text is read beside. */
export interface Vocabulary {
  readonly mark: DecimalMark;
  /** The key's variables and functions. An author's own formula has none to go by. */
  readonly known?: readonly string[];
}

/** Stands for a template's value. */
export const SLOT = "\ue000";

const DIGITS = /(?:[1-9]\d{0,2}(?: \d{3})+(?![\d/])|\d+)(?:[.,]\d+)*(?:\.(?![.\d]))?|\.\d+/y;
const POINT_DIGITS = /\d+(?:\.\d+)?|\.\d+/y;
const TIMES_TEN = /[eE][+-]?\d{1,3}(?![\d^]|[.,]\d)/y;
const LETTERS = /[a-zA-Z]+/y;
const SUBSCRIPT = /\u200c?\s*_\s*(?:\{\s*(\w+)\s*\}|\((\w+)\)|(\d+|[a-zA-Z]+))/y;
const SIGN = /\*\*|\+\/-|\+-|[<>!=]=|=[<>]|<>|&&|[-+*/:^_()[\]{}|,;!<>=±∓°%]/y;
const SAME_SIGNS = new Map(
  Object.entries({
    "**": "^",
    "+/-": "±",
    "==": "=",
    "=<": "<=",
    "=>": ">=",
    "<>": "!=",
    ":": "/",
    "&&": "and",
  }),
);

class Cutter {
  readonly tokens: FormulaToken[] = [];
  readonly #known: readonly string[];
  /** For each open bracket, whether it holds arguments that commas part. */
  readonly #open: boolean[] = [];
  #at = 0;
  #isSpaced = false;

  constructor(
    readonly text: string,
    readonly vocabulary: Vocabulary,
    readonly takes: Takes,
  ) {
    this.#known = vocabulary.known ?? [];
    while (this.#at < text.length) this.#next(text.charAt(this.#at));
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #add(type: FormulaToken["type"], text: string): void {
    this.tokens.push({ type, text, isSpaced: this.#isSpaced });
    this.#isSpaced = false;
  }

  #next(character: string): void {
    if (character <= " " || character === JOINT || character === SLOT) {
      this.#at++;
      if (character === SLOT) this.#add("slot", "");
      else if (character !== JOINT) this.#isSpaced = true;
    } else if (character === "." || (character >= "0" && character <= "9")) this.#number();
    else {
      const letters = this.#match(LETTERS)?.[0];
      const connective = letters && connectiveOf(letters, this.#known);
      if (connective) this.#add("sign", connective);
      else if (letters) this.#words(letters);
      else this.#sign(this.#match(SIGN)?.[0] ?? refuse(`"${character}" has no meaning in a formula.`));
    }
  }

  #sign(sign: string): void {
    const last = this.tokens.at(-1);
    if (sign === "+-") {
      const isFirst = !last || (last.type === "sign" && "=({,;".includes(last.text));
      this.#add("sign", isFirst || this.takes("plus minus") ? "±" : "-");
      return;
    }
    if ("([{".includes(sign)) this.#open.push(last?.type === "function" && TWO_ARGUMENTS.includes(last.text));
    else if (")]}".includes(sign)) this.#open.pop();
    this.#add("sign", SAME_SIGNS.get(sign) ?? sign);
  }

  #number(): void {
    const { mark } = this.vocabulary;
    const commaParts = this.#open.at(-1) && (mark === ".") !== this.takes("comma");
    const typed = this.#match(commaParts ? POINT_DIGITS : DIGITS)?.[0] ?? refuse("A point stands alone.");
    const [usual, other] = /^\d+$/.test(typed) ? [{ decimal: typed }] : readDigits(typed, mark);
    const { decimal } = (other && this.takes("digits") ? other : usual) ?? refuse(`${typed} is no number.`);
    const start = this.#at;
    const power = this.#match(TIMES_TEN)?.[0] ?? "";
    if (/^e[+-]/.test(power) && this.takes(decimal.includes(".") ? "decimal times ten" : "times ten")) {
      this.#at = start;
      this.#add("number", decimal);
    } else this.#add("number", decimal + power.toLowerCase().replace("+", ""));
  }

  #words(letters: string): void {
    const known = this.#known;
    let strangers = 0;
    for (let start = 0; start < letters.length; ) {
      let word = wordAt(letters, start, known);
      // With an a in the key, `asin x` may be a times sin x.
      const letter = /^[aA](?=sin|cos|tan|sec|csc|cot)/.exec(letters.slice(start))?.[0] ?? "";
      const mayBeProduct = this.vocabulary.known ? known.includes(letter) : letter === "A";
      const isLikelyProduct =
        letter === "A" || (!known.includes(word.text) && known.includes(word.text.slice(1)));
      if (mayBeProduct && isLikelyProduct !== this.takes("inverse"))
        word = { type: "name", text: letter, length: 1 };
      start += word.length;
      if (word.type === "function") this.#function(word.text);
      else if (start < letters.length) this.#add("name", this.#asKnown(word.text));
      else this.#lastName(word.text);
      if (word.length === 1 && !this.#isKnown(this.tokens.at(-1)?.text ?? "")) strangers++;
    }
    const isCalled = this.text.charAt(this.#at) === "(";
    // `In` is ln, misread from print.
    const isWord = letters.length > 2 || isCalled || letters === "In";
    if (
      this.vocabulary.known ? strangers > 1 && isWord : strangers > 2 && isCalled && /^[a-z]+$/.test(letters)
    )
      refuse(`"${letters}" is no function or variable that is known here.`);
  }

  #function(name: string): void {
    const base = name === "log" ? this.#match(/\d+(?=\s*\()|10(?= )/y)?.[0] : undefined;
    this.#add("function", base === "10" ? "log10" : name);
    if (base === undefined || base === "10") return;
    this.#add("sign", "_");
    this.#add("number", base);
  }

  #isKnown(name: string): boolean {
    return this.#known.includes(name) || isConstantName(name);
  }

  /** `X` may be meant for the key's x, an engineer's `j` for its i, and any letter for a Greek one. */
  #asKnown(name: string): string {
    if (this.#isKnown(name) || !this.vocabulary.known) return name;
    const meant = name === "j" && !this.#known.includes("J") ? "i" : name.toLowerCase();
    const twin =
      [...this.#known, "e"].find((each) => each.toLowerCase() === meant) ??
      this.#known.find((each) => each !== "pi" && Object.hasOwn(GREEK, each) && !this.text.includes(each));
    return twin && this.takes("capital") ? twin : name;
  }

  /** The name that ends a run of letters, with its subscript, digits and primes. */
  #lastName(stem: string): void {
    const known = this.#known;
    const start = this.#at;
    const [, braced, bracketed, bare] = this.#match(SUBSCRIPT) ?? [];
    let lowered = braced ?? bracketed ?? bare;
    // In `v_xt`, the key says where the subscript ends.
    const fitting = bare && known.find((name) => name.includes("_") && `${stem}_${bare}`.startsWith(name));
    if (fitting && /^\D/.test(bare) && !known.includes(`${stem}_${bare}`)) {
      lowered = fitting.slice(stem.length + 1);
      this.#at -= bare.length - lowered.length;
    }
    const digits = lowered || isConstantName(stem) ? undefined : this.#match(/\d+(?![.,]?\d)/y)?.[0];
    let name = stem + (digits ?? "");
    if (lowered) name = known.includes(stem + lowered) ? stem + lowered : `${stem}_${lowered}`;
    else if (digits && !known.includes(name)) {
      if (known.includes(`${stem}_${digits}`))
        name = this.takes("digit after letter") ? `${stem}_${digits}` : name;
      else if (known.includes(stem) && this.vocabulary.known) {
        // `x2` is x times 2, or a square that lost its raised digit.
        this.#at = start;
        this.#add("name", stem);
        if (this.takes("digit after letter")) this.#add("sign", "^");
        return;
      }
    }
    const isTimes = name === "x" && !known.includes("x") && this.tokens.at(-1)?.type === "number";
    if (/^x(10)?$/.test(name) && /^\s*10\s*\^/.test(this.text.slice(start)) && (isTimes || name !== "x")) {
      this.#at = start;
      this.#add("sign", "*");
    } else this.#add("name", this.#asKnown(name + (this.#match(/'+/y)?.[0] ?? "")));
  }
}

export function tokensOf(text: string, vocabulary: Vocabulary, takes: Takes): FormulaToken[] {
  return new Cutter(text, vocabulary, takes).tokens;
}
