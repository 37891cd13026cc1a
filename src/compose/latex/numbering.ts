// Equations, figures, tables and footnotes are numbered through a problem, whose wording is several templates.
import type { LatexFilling } from "./pieces.js";

export type Counts = Record<"equation" | "figure" | "table" | "footnote", number>;

/** A number as it prints, which depends on the problem's earlier wording. */
export type Numeral = (filling: LatexFilling) => string;

/** What a problem's wording has numbered so far, and the number of each `\label` in it. */
export interface Numbered {
  readonly counts: Counts;
  readonly labels: Map<string, string>;
}

export function noneNumbered(): Numbered {
  return { counts: noCounts(), labels: new Map() };
}

function noCounts(): Counts {
  return { equation: 0, figure: 0, table: 0, footnote: 0 };
}

/** What one template numbers and labels. */
export class Numbering {
  readonly counts = noCounts();
  readonly labels = new Map<string, Numeral>();
  /** What a `\label` here would stand for. */
  current: Numeral | undefined;
  #subequations: { whole: Numeral; count: number } | undefined;

  next(kind: keyof Counts): Numeral {
    const group = kind === "equation" ? this.#subequations : undefined;
    const count = group ? ++group.count : ++this.counts[kind];
    return group
      ? (filling) => group.whole(filling) + numeral("alph", count)
      : (filling) => String(filling.earlier[kind] + count);
  }

  label(name: string, number = this.current): void {
    if (number) this.labels.set(name.trim(), number);
  }

  /** Reads something in which `\label` stands for `number`. */
  within<T>(number: Numeral | undefined, read: () => T): T {
    const outer = this.current;
    this.current = number;
    const result = read();
    this.current = outer;
    return result;
  }

  /** Reads equations that share a number: 1a, 1b. */
  subequations<T>(read: () => T): T {
    const whole = this.next("equation");
    this.#subequations = { whole, count: 0 };
    const result = this.within(whole, read);
    this.#subequations = undefined;
    return result;
  }
}

const ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
const ROMAN_TENS = ["", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx", "xc"];

/** A count in one of LaTeX's styles: `arabic`, `alph`, `Alph`, `roman` or `Roman`. */
export function numeral(style: string, count: number): string {
  if (style === "arabic" || count < 1 || count > 99) return String(count);
  const lower = /alph/i.test(style)
    ? String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26))
    : `${ROMAN_TENS[Math.floor(count / 10)]}${ROMAN_UNITS[count % 10]}`;
  return /^[AR]/.test(style) ? lower.toUpperCase() : lower;
}

const ENGLISH = { figure: "Figure", table: "Table", proof: "Proof" };
const OWN_WORDS: Readonly<Record<string, typeof ENGLISH>> = {
  de: { figure: "Abbildung", table: "Tabelle", proof: "Beweis" },
  fr: { figure: "Figure", table: "Tableau", proof: "Démonstration" },
  es: { figure: "Figura", table: "Tabla", proof: "Demostración" },
};

/** A word that LaTeX supplies itself, in the set's language. */
export function suppliedWord(kind: keyof typeof ENGLISH, locale: string): string {
  return (OWN_WORDS[locale.slice(0, 2).toLowerCase()] ?? ENGLISH)[kind];
}
