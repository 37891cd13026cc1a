import { expect, test } from "vitest";
import { fixed, md, numeric } from "../../src/index.js";
import { amount } from "../../src/wording/amount.js";
import { bareText } from "../../src/wording/bare-text.js";
import { printed } from "./printed.js";

/** With ~ for each space that never breaks. */
const shown = (wording, settings?) => printed(wording, settings).text.replace(/[\u00a0\u202f]/g, "~");

test.each([
  [
    "en",
    `"It's 'the' students' sum," I'm told in the '90s.`,
    "“It’s ‘the’ students’ sum,” I’m told in the ’90s.",
  ],
  ["en", `("*Both* $x$'s") and **"b"** or 'a'`, "(“⟨emphasis Both⟩ ⟨tex x⟩’s”) and ⟨strong “b”⟩ or ‘a’"],
  ["en", `"A 12" pizza" costs "5"`, `“A 12" pizza” costs “5”`],
  ["de", `Das "ist 'so'", geht's?`, "Das „ist ‚so‘“, geht’s?"],
  ["de-CH", `"so"`, "«so»"],
  ["fr", `"L'eau" n'y est`, "«~L’eau~» n’y est"],
  ["es", `"así"`, "«así»"],
])("quotes in %s: %s", (locale, typed, expected) => {
  expect(shown(md(typed), { locale })).toBe(expected);
});

test.each([`5'11" and 6' 2"`, "f'(x), y'' + y' and A'B'C' or AB'", "the 5' and 3' ends", `12°30'15"`])(
  "primes and inches stay: %s",
  (typed) => expect(shown(md(typed))).toBe(typed),
);

test("code, values and escaped quotes stay straight", () => {
  expect(shown(md`\`"a"\` "${`it's "b"`}" \"c\"`)).toBe(`⟨code "a"⟩ “it's "b"” "c"`);
  expect([shown(`Hooke's "law"`), shown(`print("a")`)]).toEqual(["Hooke’s “law”", `print("a")`]);
});

test("a number stays with its unit, and with nothing else", () => {
  expect(
    shown(
      md`${5} kg, 3 m/s, $v = 2$ km/h, **4** °C, 6 minutes, 7 $\mu$F, ${numeric(8, { decimals: 0, unit: "furlongs" })}`,
    ),
  ).toBe("5~kg, 3~m/s, ⟨tex v = 2⟩~km/h, ⟨strong 4⟩~°C, 6~minutes, 7~⟨tex \\mu⟩F, 8~furlongs");
  expect(shown(md`5 men and 3 more, $x$ m`)).toBe("5 men and 3 more, ⟨tex x⟩ m");
});

test.each([
  ["en", "-8850000.00", "USD", "-$8,850,000.00", String.raw`{-\text{\$8,850,000.00}}`],
  ["en-GB", "39.50", "GBP", "£39.50", String.raw`\text{£39.50}`],
  ["de", "1234.50", "EUR", "1.234,50~€", String.raw`\text{1.234,50 €}`],
])("money in %s", (locale, digits, currency, text, formula) => {
  const sum = amount(Number(digits), digits, undefined, currency);
  expect(shown(md`${sum}, $${sum}$`, { locale })).toBe(`${text}, ⟨tex ${formula}⟩`);
  expect(bareText(sum, false)).toBe(digits);
});

test("a minus stands before a typed currency, and a currency as a unit groups its digits", () => {
  const sum = numeric(8850000, { decimals: 2, unit: "£" });
  expect(shown(md`\$${fixed(-39, 2)}, $\$${-39}$, ${sum}`)).toBe("-$39.00, ⟨tex {-}\\${39}⟩, £8,850,000.00");
});

test("grouping starts at 10,000, and leaves typed numbers and siunitx alone", () => {
  const wording = md`${9999} ${-12345.6789} 20000 $${1e6}^2 \num{${12345}}$`;
  expect(shown(wording, { grouping: true })).toBe(
    "9999 -12,345.6789 20000 ⟨tex 1{,}000{,}000^2 \\num{12345}⟩",
  );
  expect(shown(wording, { grouping: true, locale: "fr" })).toBe(
    "9999 -12~345,6789 20000 ⟨tex 1\\,000\\,000^2 \\num{12345}⟩",
  );
  expect(shown(md`${12345.5}`, { grouping: true, locale: "de" })).toBe("12.345,5");
});
