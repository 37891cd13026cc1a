import { refuse } from "../refusal.js";
import { angleTex, numberTex } from "./quantity-numbers.js";
import { type PerMode, unitTex } from "./quantity-units.js";
import type { Tokens } from "./tokens.js";

/** The commands of siunitx, and mhchem's `\pu`, which we write out ourselves. */
export const QUANTITY_COMMANDS = new Set(
  "SI qty si unit num ang SIrange qtyrange numrange SIlist qtylist numlist qtyproduct numproduct pu"
    .split(" ")
    .map((name) => `\\${name}`),
);

interface Options {
  perMode: PerMode;
  rangePhrase: string;
  /** Whether the number is math to be printed as typed, such as `2\pi`. */
  isMath: boolean;
}

/** Options that change how a quantity looks, and nothing that it says. */
const ONLY_STYLE =
  /^(group-[a-z-]+|detect-[a-z]+|inter-unit-product|(range|list)-units|mode|tight-spacing)=|^per-mode=reciprocal$/;

function readOptions(typed = ""): Options {
  const options: Options = { perMode: "power", rangePhrase: " to ", isMath: false };
  for (const option of typed.split(/,(?![^{]*\})/).filter((part) => part.trim())) {
    const [key, value = ""] = option.split("=").map((part) => part.trim());
    if (key === "per-mode" && (value === "power" || value === "symbol" || value === "fraction")) {
      options.perMode = value;
    } else if (key === "range-phrase") options.rangePhrase = value.replace(/^\{(.*)\}$/, "$1");
    else if (key === "parse-numbers") options.isMath = value === "false";
    else if (ONLY_STYLE.test(`${key}=${value}`)) continue;
    // An uncertainty typed with ± is always shown with ±.
    else if (!/^(separate-uncertainty(=true)?|uncertainty-mode=separate)$/.test(option.replaceAll(" ", ""))) {
      refuse(`The option "${option.trim()}" is not supported. Remove it; per-mode and range-phrase work.`);
    }
  }
  return options;
}

function quantity(number: string, unit: string): string {
  if (number.trim() === "") return unit;
  const gap = /^(°|\{\}'+|)$/.test(unit) ? "" : "\\,";
  return `${numberTex(number, unit !== "")}${gap}${unit}`;
}

function listTex(numbers: readonly string[], unit: string): string {
  return numbers
    .map((number) => `{${quantity(number, unit)}}`)
    .reduce((tex, item, at) => `${tex}\\text{${at === numbers.length - 1 ? " and " : ", "}}${item}`);
}

/** mhchem's way: `1.2e3 kJ mol-1`, with `//` for a fraction. */
function physicalUnit(typed: string): string {
  const number =
    /^(?:[-+−±\d.,{}() ]|\\pm|\\,|[eE](?=[-+{]*\d)|(?:\\times|\\cdot) *10\^)*/.exec(typed)?.[0] ?? "";
  const [top = "", bottom] = typed
    .slice(number.length)
    .replace(/(?<=[a-zA-Z])-?\d+/g, "^{$&}")
    .split("//")
    .map((part) => unitTex(part, "power"));
  return quantity(number, bottom === undefined ? top : `\\frac{${top}}{${bottom}}`);
}

/** Reads the arguments of one of `QUANTITY_COMMANDS` and returns what it means in plain TeX. */
export function quantityTex(command: string, tokens: Tokens): string {
  const { perMode, rangePhrase, isMath } = readOptions(tokens.option());
  const next = () => {
    if (tokens.take(/\s*\{/y)) return tokens.until("}");
    return refuse(`${command} lacks an argument in braces. A quantity is written \\qty{9.81}{m/s^2}.`);
  };
  const first = next();
  if (command === "\\pu") return physicalUnit(first);
  if (isMath && command === "\\num") return first;
  if (isMath && /^\\(SI|qty)$/.test(command)) return `${first}\\,${unitTex(next(), perMode)}`;
  if (command.endsWith("product")) {
    const unit = command === "\\numproduct" ? "" : unitTex(next(), perMode);
    return first
      .split("x")
      .map((factor) => `{${quantity(factor, unit)}}`)
      .join(" \\times ");
  }
  if (command === "\\num") return numberTex(first, false);
  if (command === "\\ang") return angleTex(first);
  if (command === "\\si" || command === "\\unit") return unitTex(first, perMode);
  if (command === "\\SI" || command === "\\qty") return quantity(first, unitTex(next(), perMode));
  if (command.endsWith("list"))
    return listTex(first.split(";"), command === "\\numlist" ? "" : unitTex(next(), perMode));
  const second = next();
  const unit = command === "\\numrange" ? "" : unitTex(next(), perMode);
  return `{${quantity(first, unit)}}\\text{${rangePhrase}}{${quantity(second, unit)}}`;
}
