// Looks one word up in the vocabulary.
import { addTo } from "../../../support/lists.js";
import { plainWords } from "../../../support/text.js";
import { JOINABLE, PREFIXES, type Prefix, VOCABULARY } from "./vocabulary.js";

/** One meaning of a unit. */
export interface Measure {
  /** In words, for the author. */
  readonly name: string;
  /** In the base units. */
  readonly size: number;
  /** The power of each base unit. */
  readonly powers: Readonly<Record<string, number>>;
  /** For a scale of temperature: how many of its degrees its zero is above absolute zero. */
  readonly zero?: number;
}

export const ONE: Measure = { name: "", size: 1, powers: {} };

export function times(a: Measure, b: Measure, power = 1): Measure {
  const powers = { ...a.powers };
  for (const [base, own] of Object.entries(b.powers)) powers[base] = (powers[base] ?? 0) + own * power;
  const raised = Math.abs(power) === 1 ? b.name : `${b.name}^${Math.abs(power)}`;
  return {
    name: `${a.name} ${power < 0 ? "per " : ""}${raised}`.trim(),
    size: a.size * b.size ** power,
    powers,
  };
}

/** A thing that is counted, and the same left out. */
export function countOf(name: string): Measure[] {
  return [
    { name, size: 1, powers: { [name]: 1 } },
    { ...ONE, name },
  ];
}

/** A name without capitals, accents and the `s` of a plural. */
export function unitNameKey(name: string): string {
  return name
    .split(/[_ ]/)
    .map((word) => (plainWords(word).join("") || word).replace(/(?<=..[^s])s$/, ""))
    .join("_");
}

interface Dictionary {
  readonly symbols: Map<string, Measure[]>;
  readonly lowerSymbols: Map<string, Measure[]>;
  readonly names: Map<string, Measure[]>;
  /** The measures that take prefixes. */
  readonly metric: Set<Measure>;
}

function defined(what: readonly string[], name: string, { symbols }: Dictionary): Measure[] {
  const [kind] = what;
  const zero = name === "kelvin" ? 0 : what.includes("from") ? Number(what.at(-1)) : undefined;
  if (kind === "count") return countOf(name);
  if (kind === "base") return [{ name, size: 1, powers: { [name]: 1 }, zero }];
  const product = what.slice(0, what.includes("from") ? -2 : undefined).reduce((sofar, factor) => {
    const [symbol = "", power = factor.startsWith("/") ? -1 : 1] = factor.replace("/", "").split("^");
    return times(sofar, symbols.get(symbol)?.[0] ?? { ...ONE, size: Number(symbol) }, Number(power));
  }, ONE);
  return [{ ...product, name, zero }];
}

function prefixed(measure: Measure, { power, names }: Prefix): Measure {
  return { ...measure, name: names[0] + measure.name, size: measure.size * 10 ** power };
}

function build(): Dictionary {
  const all: Dictionary = {
    symbols: new Map(),
    lowerSymbols: new Map(),
    names: new Map(),
    metric: new Set(),
  };
  const addSymbol = (symbol: string, measure: Measure): void => {
    addTo(all.symbols, symbol, measure);
    addTo(all.lowerSymbols, symbol.toLowerCase(), measure);
  };
  for (const row of VOCABULARY.flatMap((table) => table.trim().split("\n"))) {
    const [what = [], symbols = [], names = [], taken = []] = row
      .split("|")
      .map((cell) => cell.replace("SI", "G M k m µ n p").split(" ").filter(Boolean));
    for (const measure of defined(what, names[0]?.replaceAll("_", " ") ?? "", all)) {
      if (taken.length > 0) all.metric.add(measure);
      for (const name of new Set(names.map(unitNameKey))) addTo(all.names, name, measure);
      for (const symbol of symbols) addSymbol(symbol, measure);
      for (const prefix of PREFIXES.filter(({ signs }) => taken.includes(signs[0] ?? ""))) {
        const scaled = prefixed(measure, prefix);
        for (const sign of prefix.signs) for (const symbol of symbols) addSymbol(sign + symbol, scaled);
      }
    }
  }
  return all;
}

let built: Dictionary | undefined;

function dictionary(): Dictionary {
  built ??= build();
  return built;
}

function byPlainName(word: string): Measure[] {
  const key = unitNameKey(word);
  const singulars = ["", /(?<=.{3})e$/, /(?<=.{3})n$/, /(?<=.{3})en$/].map((ending) =>
    key.replace(ending, ""),
  );
  return singulars.map((singular) => dictionary().names.get(singular)).find(Boolean) ?? [];
}

/** By a name, perhaps after a prefix: `kilowatts`, `kilo ohm`, `kOhm`, `msec`. */
function byName(word: string): Measure[] {
  const found = byPlainName(word);
  if (found.length > 0) return found;
  const plain = plainWords(word).join(" ");
  return PREFIXES.flatMap((prefix) => {
    const name = prefix.names.find((each) => plain.startsWith(each));
    // `m sec` is a product, but `k ohm` is not.
    const sign = prefix.signs.find(
      (each) => word.replace(/^K/, "k").startsWith(each) && (word[1] !== " " || prefix.power > 0),
    );
    const rest = name ? plain.slice(name.length) : sign && word.length > 3 ? word.slice(1) : "";
    const measures = rest ? byPlainName(rest.trim()).filter((each) => dictionary().metric.has(each)) : [];
    return measures.map((measure) => prefixed(measure, prefix));
  });
}

/** What a word means as it stands, the likeliest first. `sqft` and `Kubikmeter` count too. */
export function meaningsOf(word: string): Measure[] {
  const found = dictionary().symbols.get(word) ?? byName(word);
  const [, square, rest] = /^(?:(sq|quadrat)|cu|kubik)(\p{L}+)$/iu.exec(word) ?? [];
  if (found.length > 0 || !rest) return found;
  const lengths = meaningsOf(rest).filter(({ powers }) => JSON.stringify(powers) === '{"metre":1}');
  return lengths.map((length) => times(ONE, length, square ? 2 : 3));
}

/** What it would mean with other capitals, or without a plural's `s`. */
export function looseMeaningsOf(word: string): Measure[] {
  const { lowerSymbols } = dictionary();
  const lower = word.toLowerCase();
  return lowerSymbols.get(lower) ?? lowerSymbols.get(lower.replace(/(?<=..)s$/, "")) ?? [];
}

/** The ways to part a word into two to four different symbols. */
export function partingsOf(word: string, before: readonly string[] = []): string[][] {
  if (word === "") return before.length > 1 ? [[...before]] : [];
  if (before.length === 4) return [];
  return JOINABLE.filter((symbol) => word.startsWith(symbol) && !before.includes(symbol)).flatMap((symbol) =>
    partingsOf(word.slice(symbol.length), [...before, symbol]),
  );
}
