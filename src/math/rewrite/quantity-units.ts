import { nearest } from "../../support/phrases.js";
import { refuse } from "../refusal.js";
import { commandTable, SYMBOLS } from "../symbols.js";
import { Tokens } from "./tokens.js";

const PREFIXES = commandTable(`
  quecto:q ronto:r yocto:y zepto:z atto:a femto:f pico:p nano:n micro:µ milli:m centi:c deci:d deca:da deka:da
  hecto:h kilo:k mega:M giga:G tera:T peta:P exa:E zetta:Z yotta:Y ronna:R quetta:Q kibi:Ki mebi:Mi gibi:Gi tebi:Ti`);

const abbreviations = `
  fg pg ng ug mg g kg pm nm um mm cm dm m km as fs ps ns us ms s fmol pmol nmol umol mmol mol kmol pA nA uA mA A
  kA ul ml l hl uL mL L hL mHz Hz kHz MHz GHz THz mN N kN MN Pa kPa MPa GPa pV nV uV mV V kV W nW uW mW kW MW GW
  J uJ mJ kJ eV meV keV MeV GeV TeV kWh F fF pF nF uF mF H nH uH mH C nC uC mC K dB T mT uT`;

const UNITS = new Map([
  ...commandTable(`
    metre:m meter:m second:s gram:g kilogram:kg ampere:A kelvin:K mole:mol candela:cd becquerel:Bq coulomb:C
    farad:F gray:Gy hertz:Hz henry:H joule:J katal:kat lumen:lm lux:lx newton:N ohm:Ω pascal:Pa radian:rad
    siemens:S sievert:Sv steradian:sr tesla:T volt:V watt:W weber:Wb degreeCelsius:°C celsius:°C degree:°
    arcminute:′ arcsecond:″ astronomicalunit:au bel:B dalton:Da day:d decibel:dB electronvolt:eV hectare:ha
    hour:h litre:L liter:L minute:min neper:Np tonne:t percent:% %:% angstrom:Å bar:bar barn:b knot:kn mmHg:mmHg
    atomicmassunit:u bit:bit byte:B mohm:mΩ kohm:kΩ Mohm:MΩ
    Molar:M atm:atm atmosphere:atm torr:torr calorie:cal`),
  ...abbreviations
    .trim()
    .split(/\s+/)
    .map((name) => [`\\${name}`, name.replace(/^u/, "µ")] as const),
]);

const POWERS_BEFORE = commandTable("square:2 cubic:3");
const POWERS_AFTER = commandTable("squared:2 cubed:3");
const SIGNS = new Map(
  Object.entries({ µ: "\\text{µ}", μ: "\\text{µ}", "%": "\\%", "′": "{}'", "″": "{}''", Å: "\\text{Å}" }),
);

/** How `\per` is shown: as a negative power, a slash or a fraction. */
export type PerMode = "power" | "symbol" | "fraction";

interface Factor {
  symbol: string;
  power: string;
  divides: boolean;
}

function upright(symbol: string): string {
  return symbol.replace(/[a-zA-Z]+|./g, (part) =>
    /^[a-z]/i.test(part) ? `\\mathrm{${part}}` : (SIGNS.get(part) ?? part),
  );
}

function refuseUnit(command: string): never {
  const known = [...UNITS.keys(), ...PREFIXES.keys(), ...POWERS_AFTER.keys(), "\\per"];
  const meant = nearest(
    command,
    known.filter((name) => name.length > 3),
  );
  const advice = meant ? `Did you mean ${meant}? Or type` : "Type";
  return refuse(`${command} is not a known unit. ${advice} the unit's symbol, as in \\qty{3}{ft/s}.`);
}

/** The factors of a unit made of commands alone, such as `\kilo\metre\per\hour`. */
function factorsOf(unit: string): Factor[] | undefined {
  const tokens = new Tokens(unit);
  const factors: Factor[] = [];
  let coming: Factor = { symbol: "", power: "1", divides: false };
  const last = (command: string) => factors.at(-1) ?? refuse(`${command} must follow a unit. Add the unit.`);
  for (let token = tokens.next(); token !== ""; token = tokens.next()) {
    if (token === " ") continue;
    if (token === "\\per") coming.divides = true;
    else if (PREFIXES.has(token)) coming.symbol += PREFIXES.get(token);
    else if (token === "\\raiseto") coming.power = tokens.argument(token);
    else if (token === "\\tothe") last(token).power = tokens.argument(token);
    else if (token === "\\of") last(token).symbol += `_${tokens.argument(token)}`;
    else if (POWERS_BEFORE.has(token)) coming.power = POWERS_BEFORE.get(token) ?? "";
    else if (POWERS_AFTER.has(token)) last(token).power = POWERS_AFTER.get(token) ?? "";
    else if (UNITS.has(token)) {
      factors.push({ ...coming, symbol: coming.symbol + UNITS.get(token) });
      coming = { symbol: "", power: "1", divides: false };
    } else return undefined;
  }
  if (coming.symbol || coming.divides || coming.power !== "1") {
    refuse(`The unit ${unit.trim()} is unfinished. Add a unit such as \\metre at its end.`);
  }
  return factors;
}

function product(factors: readonly Factor[], negate: boolean): string {
  const shown = factors.map(({ symbol, power, divides }) => {
    const [name = "", qualifier] = symbol.split("_");
    const exponent = negate && divides ? `-${power.replace(/[{}]/g, "")}`.replace("--", "") : power;
    const below = qualifier ? `_{\\mathrm{${qualifier}}}` : "";
    return `${upright(name)}${below}${exponent === "1" ? "" : `^{${exponent}}`}`;
  });
  return shown.join("\\,");
}

/** A unit typed as symbols, such as `kg.m/s^2`, perhaps with some commands among them. */
function literalTex(unit: string): string {
  const tokens = new Tokens(unit.trim().replace(/\s*([/^_.~])\s*/g, "$1"));
  let tex = "";
  for (;;) {
    const letters = tokens.take(/[a-zA-Zµμ%Å]+/y);
    const token = letters ?? tokens.take(/\d+(?:\.\d+)?/y) ?? tokens.next();
    if (token === "") return tex;
    const symbol = letters ?? UNITS.get(token) ?? PREFIXES.get(token);
    if (symbol !== undefined) tex += upright(symbol);
    else if (token === "^") tex += `^{${tokens.take(/-?\d+/y) ?? tokens.argument(token)}}`;
    else if (token === "_") tex += `_{\\mathrm{${tokens.argument(token)}}}`;
    else if (/^\\(text(rm|up|normal)?|mathrm|mbox|ensuremath)$/.test(token))
      tex += `${token}{${tokens.argument(token)}}`;
    // As in the usual definition of \Molar.
    else if (token === "\\textsc") tex += upright(tokens.argument(token).toUpperCase());
    else if (token === "\\per") tex += "/";
    else if (POWERS_AFTER.has(token)) tex += `^{${POWERS_AFTER.get(token)}}`;
    else if (/^[.~ ]$/.test(token)) tex += "\\,";
    else if (/^(\*|·|\\cdot)$/.test(token)) tex += "{\\cdot}";
    else if (!/^\\[a-z]/i.test(token)) tex += token;
    else if (SYMBOLS.has(token) && !POWERS_BEFORE.has(token)) tex += `${token} `;
    else if (POWERS_BEFORE.has(token)) refuse(`${token} does not mix with typed symbols. Write m^2 or m^3.`);
    else refuseUnit(token);
    if (/^\\[a-z]/i.test(token)) tokens.take(/ +/y);
  }
}

/** The unit of `\unit` or `\qty` as plain TeX. */
export function unitTex(unit: string, perMode: PerMode): string {
  const factors = factorsOf(unit);
  if (factors === undefined) return literalTex(unit);
  const below = factors.filter(({ divides }) => divides);
  if (perMode === "power" || below.length === 0) return product(factors, true);
  const above = factors.filter(({ divides }) => !divides);
  const [top, bottom] = [product(above, false) || "1", product(below, false)];
  if (perMode === "fraction") return `\\frac{${top}}{${bottom}}`;
  return below.length > 1 ? `${top}/(${bottom})` : `${top}/${bottom}`;
}
