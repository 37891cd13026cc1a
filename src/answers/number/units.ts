// Compares the unit that a student typed with the key's, and converts between them.
import { createRequire } from "node:module";
import type Qty from "js-quantities";

/** How a number in the typed unit becomes one in the key's, the likelier way first. */
export type Conversions = readonly ((value: number) => number)[];

/** `case`: the two differ only in capitals, yet convert, as mW and MW do. */
export type UnitVerdict =
  | "same"
  | "unknown"
  | "other dimension"
  | { readonly conversions: Conversions; readonly differsBy: "case" | "size" };

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(€|euros?|eur)$/i, "€"],
  [/^(\$|dollars?|usd)$/i, "$"],
  [/^(£|gbp)$/i, "£"],
  [/^(percent|per cent|prozent)$/i, "%"],
  [/^(°|degs?|degrees?|grad)$/i, "deg"],
  [/^(° ?c|deg(rees?)? ?c(elsius)?|celsius)$/i, "degC"],
  [/^(° ?f|deg(rees?)? ?f(ahrenheit)?|fahrenheit)$/i, "degF"],
  [/^(K|° ?K|[Kk]elvins?)$/, "degK"],
  [/^(Minuten?|minutos?)$/i, "min"],
  [/^(Sekunden?|secondes?|segundos?)$/i, "s"],
  [/^(Stunden?|Std|heures?|horas?)$/i, "h"],
];
const TEMPERATURE = /^deg[CFK]$/;

function respelt(name: string): string {
  return SPELLINGS.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

function withoutTex(unit: string): string {
  return unit
    .replace(/\^\{?\\circ\}? ?|\\degree ?/g, "°")
    .replace(/\\mu ?/g, "μ")
    .replace(/\\Omega/g, "Ω")
    .replace(/\\(mathrm|text|textrm|operatorname)|[{}]|\\(?=[%$])/g, "")
    .replace(/\\cdot|\\[,;! ]|~/g, " ");
}

/** A unit as a product of powers, which is all that the library reads: `J/(kg K)` is `J kg^-1 degK^-1`. */
function asProduct(unit: string): string {
  const text = withoutTex(unit.replaceAll("²", "^2").replaceAll("³", "^3").normalize("NFKC"))
    .replace(/ per (?!cent)/g, "/")
    .replace(/\^\((-?\d)\)/g, "^$1")
    .replace(/\b(square|sq\.?|cubic) (\p{L}+)/gu, (_, power, name) => `${name}^${power === "cubic" ? 3 : 2}`)
    .replace(/\b(k?N)m\b/, "$1 m")
    .replace(/(?<=\p{L})°/gu, " °")
    .trim();
  if (respelt(text) !== text) return respelt(text);
  // Whatever follows a slash is below the line, as people mean it in `J/kg K`.
  return text
    .split("/")
    .flatMap((side, at) =>
      side.split(/[\s*·⋅.()]+/).flatMap((factor) => {
        const [, name = factor, written = "1"] = /^(.+?)\^?([-−]?\d)$/.exec(factor) ?? [];
        const power = Number(written.replace("−", "-")) * (at === 0 ? 1 : -1);
        return name === "" || name === "1" ? [] : `${respelt(name)}${power === 1 ? "" : `^${power}`}`;
      }),
    )
    .join(" ");
}

let library: typeof Qty | undefined;

function quantity(value: number, unit: string): Qty | undefined {
  // Marking cannot wait for an `import`, and most classes never need the library.
  library ??= createRequire(import.meta.url)("js-quantities") as typeof Qty;
  // `Meters` is a name with a capital, where `Mm` is a symbol.
  for (const spelling of [unit, unit.replace(/\b[A-Z][a-z]{4,}/g, (name) => name.toLowerCase())]) {
    try {
      return library(value, spelling);
    } catch {}
  }
  return undefined;
}

/** 20 °C is 293.15 K as a temperature, and 20 K as a rise in temperature. */
function asTemperature(from: string, to: string): Conversions[number] {
  const scale = (unit: string): string => unit.replace("deg", "temp");
  // Through degrees above 0 °C, where the library would refuse a value below absolute zero.
  const [zero = 0, hundred = 0] = [0, 100].map((at) => quantity(at, scale(from))?.to(scale(to)).scalar);
  return (value) => zero + (value * (hundred - zero)) / 100;
}

function compare(typed: string, wanted: string): UnitVerdict {
  const [from, to] = [asProduct(typed), asProduct(wanted)];
  const singular = (unit: string): string => unit.toLowerCase().replace(/(?<=\p{L}{3})e?s?$/u, "");
  if (from === to || (TEMPERATURE.test(to) && ["deg", to.slice(3)].includes(from))) return "same";
  const [given, key] = [quantity(1, from), quantity(1, to)];
  if (!given || !key || !given.isCompatible(key)) {
    if (singular(from) === singular(to)) return "same";
    return given && key ? "other dimension" : "unknown";
  }
  const factor = given.to(key).scalar;
  const bySize = (value: number): number => value * factor;
  if (TEMPERATURE.test(from) && TEMPERATURE.test(to))
    return { conversions: [asTemperature(from, to), bySize], differsBy: "size" };
  if (Math.abs(factor - 1) < 1e-12) return "same";
  return { conversions: [bySize], differsBy: from.toLowerCase() === to.toLowerCase() ? "case" : "size" };
}

const verdicts = new Map<string, UnitVerdict>();
const MOST_REMEMBERED = 10_000;

/** How a typed unit stands to the key's. Neither is empty. */
export function compareUnits(typed: string, wanted: string): UnitVerdict {
  if (typed === wanted) return "same";
  const pair = `${typed}\0${wanted}`;
  const verdict = verdicts.get(pair) ?? compare(typed, wanted);
  if (verdicts.size < MOST_REMEMBERED) verdicts.set(pair, verdict);
  return verdict;
}
