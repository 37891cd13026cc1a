import fc from "fast-check";
import { expect, test } from "vitest";
import { meaningsOf } from "../../src/answers/number/units/dictionary.js";
import { VOCABULARY } from "../../src/answers/number/units/vocabulary.js";
import { fraction, numeric, phrase } from "../../src/dsl/index.js";
import { markOf, verdictOf } from "./marks.js";

const ROWS = VOCABULARY.flatMap((table) => table.trim().split("\n")).map((row) =>
  row.split("|").map((cell) => cell.split(" ").filter(Boolean)),
);

/** Sizes from the SI brochure and NIST's handbook 44, the first of each family being 1. */
const FAMILIES = [
  {
    m: 1,
    "km|kilometres|Kilometer|kilómetros": 1e3,
    "cm|centimètres": 0.01,
    "in|inches": 0.0254,
    "ft|feet": 0.3048,
    "mi|miles": 1609.344,
    "µm|um|microns": 1e-6,
  },
  { kg: 1, "g|grams|Gramm": 1e-3, "mg|milligrammes": 1e-6, "lb|lbs|pounds": 0.45359237, "t|tonnes": 1e3 },
  {
    s: 1,
    "ms|msec": 1e-3,
    "min|Minuten|minutos": 60,
    "h|hrs|heures": 3600,
    "days|Tage|jours|días": 86400,
    "weeks|Wochen": 604800,
  },
  {
    "m/s|m s^-1|ms⁻¹": 1,
    "km/h|kph|km per hour|kilometres/hour|Kilometer/Stunde": 1 / 3.6,
    "mph|mi/h": 0.44704,
    knots: 1852 / 3600,
  },
  {
    "L|l|litres": 1,
    "mL|cm^3|cc": 1e-3,
    "m³|cubic metres": 1e3,
    gal: 3.785411784,
    "ft^3|cu ft": 28.316846592,
  },
  {
    "J|N m|joules": 1,
    kJ: 1e3,
    "kWh|kW·h": 3.6e6,
    cal: 4.184,
    kcal: 4184,
    eV: 1.602176634e-19,
    BTU: 1055.05585,
  },
  { "Pa|N/m²": 1, kPa: 1e3, bar: 1e5, atm: 101325, "mmHg|Torr": 133.3224, "psi|lbf/in^2": 6894.757 },
  { "W|J/s": 1, "kW|kilowatts": 1e3, hp: 745.69987, PS: 735.49875 },
  { "kg/m^3|g/L|kg m-3": 1, "g/cm³|g/mL|g/cc|kilograms/litre": 1e3, "lb/ft^3": 16.018463 },
  { "mol/L|M|mol dm^-3": 1, "mM|mmol/l|mol/m3": 1e-3, "µM|umol/L": 1e-6 },
  { "N|kg m/s^2": 1, kN: 1e3, lbf: 4.4482216, dyn: 1e-5 },
  { "B|bytes": 1, bits: 0.125, kB: 1e3, MiB: 2 ** 20, Gbit: 1.25e8 },
].map((family) =>
  Object.entries(family).flatMap(([units, size]) => units.split("|").map((unit) => ({ unit, size }))),
);

const grouped = (locale) => new Intl.NumberFormat(locale, { maximumSignificantDigits: 7 }).format;
const NUMBER_STYLES = [
  ...["en", "de", "fr", "de-CH"].map(grouped),
  (value) => value.toExponential(6),
  (value) =>
    value
      .toExponential(6)
      .replace(/e\+?(.*)/, " × 10^$1")
      .replace("-", "−"),
  (value) =>
    value
      .toExponential(6)
      .replace(/e\+?(.*)/, "*10^($1)")
      .replace(".", ","),
];
const DRESSINGS = [(text) => text, (text) => `x = ${text}`, (text) => `about ${text}`, (text) => `${text}.`];

test("every spelling of the vocabulary is a unit of some size, and is right for itself", () => {
  for (const [, symbols, names] of ROWS) {
    for (const spelling of [...symbols, ...names.map((name) => name.replaceAll("_", " "))]) {
      const sizes = meaningsOf(spelling).map(({ size }) => size);
      expect(sizes.length > 0 && sizes.every((size) => size > 0), spelling).toBe(true);
      const unit = symbols[0] ?? names[0].replaceAll("_", " ");
      expect(
        verdictOf(numeric(37.5, { sigfigs: 3, unit }), `37.5 ${spelling}`),
        `${spelling} for ${unit}`,
      ).not.toBe("wrong");
    }
  }
});

test("the key's value in any known unit, spelling and number style is never wrong, and seldom asked about", () => {
  const units = fc
    .constantFrom(...FAMILIES)
    .chain((family) => fc.tuple(...[0, 1].map(() => fc.constantFrom(...family))));
  const verdicts = [];
  fc.assert(
    fc.property(
      fc.integer({ min: -99_999, max: 99_999 }),
      units,
      fc.constantFrom(...NUMBER_STYLES),
      fc.constantFrom(...DRESSINGS),
      fc.constantFrom("en", "de"),
      (hundredths, [key, typed], written, dressed, locale) => {
        const value = hundredths / 100;
        const text = dressed(`${written((value * key.size) / typed.size)} ${typed.unit}`);
        const verdict = verdictOf(numeric(value, { tolerance: "0.1%", unit: key.unit }), text, locale);
        verdicts.push(verdict);
        expect(verdict, `${text} for ${value} ${key.unit}`).not.toBe("wrong");
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
  // What is left is `1,234` in the other locale's style.
  expect(verdicts.filter((verdict) => verdict !== "right").length).toBeLessThan(45);
});

const ADDED = fc.oneof(
  fc.constantFrom(
    ..."or and not about apples total per year of x pi sin below minus 12 12.5 = ( ) / * ^2 ! ? , . - m s kg N".split(
      " ",
    ),
  ),
  fc.constantFrom(...ROWS.flatMap(([, symbols, names]) => [...symbols, ...names])),
  fc.string({ minLength: 1, maxLength: 5 }),
);

test("text added to a wrong response never makes it right", () => {
  const wrong = [
    [numeric(12.5, { decimals: 1, unit: "m/s" }), "17.3 m/s"],
    [numeric(12.5, { decimals: 1, unit: "m/s" }), "12.5 km/h"],
    [numeric(12.5, { decimals: 1, unit: "kg" }), "-12.5"],
    [numeric(12.5), "17.3"],
    [fraction(5, 7), "3/11"],
    [phrase("convex"), "concave"],
  ];
  fc.assert(
    fc.property(
      fc.constantFrom(...wrong),
      fc.array(ADDED, { maxLength: 2 }),
      fc.array(ADDED, { maxLength: 3 }),
      ([answer, text], before, after) => {
        const response = [...before, text, ...after].join(" ");
        expect(
          markOf(answer, response, { question: "Ann has apples, below 3 m of x." }).verdict,
          response,
        ).not.toBe("right");
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test("a number that matches the key is never a silent 0, whatever unit of another dimension follows", () => {
  const two = fc.uniqueArray(fc.constantFrom(...FAMILIES), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(
      two.chain((pair) => fc.tuple(...pair.map((family) => fc.constantFrom(...family)))),
      ([key, typed]) => {
        // A pound is a force too.
        fc.pre(![key, typed].some(({ unit }) => /^(lbs?|pounds)$/.test(unit)));
        const verdict = verdictOf(numeric(4.25, { decimals: 2, unit: key.unit }), `4.25 ${typed.unit}`);
        expect(verdict, `${typed.unit} for ${key.unit}`).not.toBe("wrong");
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("no response makes marking throw", () => {
  const answers = [
    numeric(3),
    numeric(3, { unit: "m/s", allowExpression: true }),
    fraction(1, 3),
    phrase("(1, 2]"),
    phrase("word"),
  ];
  const pieces = fc.array(
    fc.oneof(
      ADDED,
      fc.string({ unit: "grapheme", maxLength: 3 }),
      fc.constantFrom("3", "1e999", "0", " ", "constructor"),
    ),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(fc.constantFrom(...answers), pieces, (answer, all) => {
      expect(markOf(answer, `3${all.join("")}`).points).toBeGreaterThanOrEqual(0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
