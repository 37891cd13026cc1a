// Numbers in running text: each stays with its unit, and its minus stands before its currency.
import type { Inline } from "../document/content.js";

export const TIE = "\u00a0";

const SYMBOLS = `m g s A K mol cd Hz N Pa J W C V F Ω S Wb T H L l M eV cal bar Wh Bq Gy Sv B bit bps`;
const OTHER_SYMBOLS = `h hr hrs min sec d yr ha t u amu atm torr mmHg psi rad sr dB ppm ppb rpm mph kph ft in. yd mi
  lb lbs oz gal hp AU ly pc Å USD EUR GBP CHF % ‰ ° ℃ € £ $ ¥`;
const NAMES = `meter metre gram liter litre second minute hour day week month year degree radian percent newton joule
  watt volt amp ampere ohm kelvin mole pascal hertz byte foot feet inch inches yard mile pound ounce gallon ton tonne
  euro dollar cent Meter Gramm Liter Sekunden Minuten Stunden Tage Jahre Grad Prozent Euro mètre gramme seconde heure
  degré metro gramo litro segundo minuto hora grado`;

function combined(prefixes: string, words: string, endings = [""]): string[] {
  const starts = ["", ...prefixes.split(" ")];
  return words
    .split(/\s+/)
    .flatMap((word) => starts.flatMap((start) => endings.map((end) => start + word + end)));
}

const UNITS = new Set([
  ...combined("p n µ μ u m c d h k M G T", SYMBOLS),
  ...OTHER_SYMBOLS.split(/\s+/),
  ...combined("kilo centi milli micro", NAMES, ["", "s"]),
]);

const SPACE_AFTER_NUMBER = / (?<=(?:^|[\d½¼¾]) )(?=([%‰°℃]|[€£$¥](?!\d)|in\.|[a-zA-ZÀ-ÿµμΩ'’]+))/g;
const UNIT_IN_TEX = /^(?:\\(?:mathrm|text|si|unit|mu|Omega|degree)(?![a-zA-Z])|(?:\{\})?\^\{?\\circ)/;

function endsInNumber(piece: Inline | undefined): boolean {
  if (piece?.type === "math") return /\d\}*$/.test(piece.tex);
  if (piece?.type === "text") return /\d$/.test(piece.text);
  return piece !== undefined && "content" in piece && endsInNumber(piece.content.at(-1));
}

function typesetText(text: string, before: Inline | undefined, after: Inline | undefined): string {
  if (!/^ |[\d½¼¾]/.test(text)) return text;
  const tied = text.replace(SPACE_AFTER_NUMBER, (space, word: string, at: number) =>
    UNITS.has(word) && (at > 0 || endsInNumber(before)) ? TIE : space,
  );
  const whole = after?.type === "math" && UNIT_IN_TEX.test(after.tex) ? tied.replace(/(?<=\d) $/, TIE) : tied;
  return whole.replace(/([$£€¥])(?<!\d.)-(?=\d)/g, "-$1");
}

/** One line's content, in which adjoining texts are one. */
export function withTies(content: readonly Inline[]): Inline[] {
  return content.map((inline, index) =>
    inline.type === "text"
      ? { type: "text", text: typesetText(inline.text, content[index - 1], content[index + 1]) }
      : inline,
  );
}
