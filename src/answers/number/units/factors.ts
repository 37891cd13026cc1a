// Takes a written unit apart into words and their powers: `J/(kg·K)`, `metres per second squared`.
import { normalised } from "../../../numbers/reading.js";
import { meaningsOf, unitNameKey } from "./dictionary.js";

export interface Factor {
  /** Or a number, as in `mg/100 mL`. */
  readonly word: string;
  /** As written on the word itself. If the word is several symbols, it belongs to the last. */
  readonly own: number;
  /** What a slash or the power of a bracket adds. */
  readonly outer: number;
}

const PER = ["per", "pro", "je", "par", "por"];
const POWER_BEFORE = new Map(Object.entries({ square: 2, sq: 2, cubic: 3, cu: 3 }));
const POWER_AFTER = new Map(
  Object.entries({
    squared: 2,
    carre: 2,
    carree: 2,
    cuadrado: 2,
    cuadrada: 2,
    quadrat: 2,
    cubed: 3,
    cube: 3,
    cubico: 3,
    cubica: 3,
  }),
);
const SHORT_SCALES = new Map(Object.entries({ k: "thousand", m: "million", b: "billion" }));
const MOST_TOKENS = 24;
const LONGEST_NAME = 3;

function withoutTex(unit: string): string {
  return unit
    .replace(/\^\{?\\circ\}? ?|\\degree ?/g, "°")
    .replace(/\\mu ?/g, "µ")
    .replace(/\\Omega/g, "Ω")
    .replace(/\\(mathrm|text|textrm|operatorname|rm)\b|[{}]|\\(?=[%$])/g, "")
    .replace(/\\cdot|\\[,;! ]|~/g, " ");
}

/** A unit with one spelling for each sign. */
export function tidyUnit(unit: string): string {
  const scale = (_: string, letter: string): string => ` ${SHORT_SCALES.get(letter.toLowerCase())} `;
  return normalised(withoutTex(unit))
    .replace(/μ/g, "µ")
    .replace(/\*\*/g, "^")
    .replace(/\^ ?\(([-+]?\d)\)/g, "^$1")
    .replace(
      /° ?([CFK])(?!\p{L})|(?<!\p{L})([CF])°/giu,
      (_, after, before) => `°${(after ?? before).toUpperCase()}`,
    )
    .replace(/(?<![\p{L}.])(?:\p{L}\.){2,}\p{L}?\.?$/gu, (dotted) => dotted.replaceAll(".", ""))
    .replace(/(?<=\p{Sc}) ?([kKmMB])$/u, scale)
    .replace(/^([kKM])(?= ?\p{Sc})/u, scale)
    .replace(/ an? (?=second|minute|hour|day|week|month|year)| à l'| a la /giu, "/")
    .replace(/(?<!\p{L})(?:p ?\.?a\.?|annually)$/u, "per year")
    .replace(/ (?:au|al|zum) (?=carr|cua|cub|quad)/giu, " ")
    .trim();
}

// A word with its power, a number, or a sign.
const TOKEN =
  /(?<word>cm[Hh]2[Oo]|H2O|[HNOF]2|[A-Z]{1,2}\$(?<![kKM]\$)|°?\p{L}+|[\p{Sc}%‰°'"]|[)\]])(?: ?\^ ?(?<raised>[-+]?\d)|(?<attached>-\d|(?<!['"])[1-4]))?(?![\d^])|(?<other>\d+|[/([])|[ *·⋅∙•×.-]/guy;

interface Token {
  readonly text: string;
  readonly power: number;
}

function tokensOf(unit: string): Token[] | undefined {
  const found = [...unit.matchAll(TOKEN)];
  if (found.reduce((length, [text]) => length + text.length, 0) < unit.length) return undefined;
  const tokens = found.flatMap(({ groups: { word, raised, attached, other } = {} }) => {
    const text = word ?? other;
    return text === undefined ? [] : { text, power: Number(raised ?? attached ?? 1) };
  });
  return tokens.length <= MOST_TOKENS ? withLongNames(tokens) : undefined;
}

/** Joins the words of names such as `degrees Celsius`, `mm Hg` and `per cent`. */
function withLongNames(tokens: readonly Token[]): Token[] {
  for (let length = Math.min(LONGEST_NAME, tokens.length); length > 1; length--) {
    const words = tokens.slice(0, length);
    const text = words.map((token) => token.text).join(" ");
    // These are left apart, for the sake of `metres per second squared`. No name holds a slash or a bracket.
    if (/ per (?!million|billion)|[/()[\]%$€"']/i.test(text)) continue;
    const isName = words.slice(0, -1).every(({ power }) => power === 1) && meaningsOf(text).length > 0;
    if (isName) return [{ text, power: words.at(-1)?.power ?? 1 }, ...withLongNames(tokens.slice(length))];
  }
  return tokens[0] ? [tokens[0], ...withLongNames(tokens.slice(1))] : [];
}

/** Reads up to a closing bracket. Whatever follows a slash is below the line, as people mean it in `J/kg K`. */
function product(tokens: Token[]): Factor[] | undefined {
  const factors: Factor[] = [];
  let [side, next, isWanting] = [1, 1, false];
  while (tokens[0] && !/^[)\]]$/.test(tokens[0].text)) {
    const { text, power } = tokens.shift() as Token;
    const [name, last] = [unitNameKey(text), factors.at(-1)];
    const wasWanting: boolean = isWanting;
    isWanting = text === "/" || PER.includes(name) || POWER_BEFORE.has(name);
    if (POWER_BEFORE.has(name)) next = POWER_BEFORE.get(name) ?? 1;
    else if (isWanting && wasWanting) return undefined;
    else if (isWanting) side = -1;
    else if (POWER_AFTER.has(name) && last)
      factors.splice(-1, 1, { ...last, own: POWER_AFTER.get(name) ?? 1 });
    else if (/^[([]$/.test(text)) {
      const [inner, closing] = [product(tokens), tokens.shift()];
      if (!inner?.length || !closing) return undefined;
      factors.push(...inner.map((each) => ({ ...each, outer: each.outer * side * closing.power })));
    } else if (/^\d/.test(text)) {
      // Only `1/s` and `L/100 km` hold a number.
      const isInPlace = wasWanting ? /^10+$/.test(text) : text === "1" && !last && tokens[0]?.text === "/";
      if (!isInPlace) return undefined;
      factors.push({ word: text, own: 1, outer: side });
    } else {
      factors.push({ word: text, own: power * next, outer: side });
      next = 1;
    }
  }
  return isWanting ? undefined : factors;
}

/** `undefined` if the text does not have the shape of a unit. Its words may still be unknown. */
export function factorsOf(unit: string): Factor[] | undefined {
  const tokens = tokensOf(tidyUnit(unit));
  const factors = tokens && product(tokens);
  return factors?.length && tokens?.length === 0 ? factors : undefined;
}
