import { refuse } from "../refusal.js";

const DECIMAL = String.raw`\d+(?:[.,;]\d*)?|[.,;]\d+`;
const NUMBER = new RegExp(
  String.raw`^(?<compared>[<>]|\\(?:approx|sim|leq?|geq?|ll|gg))?(?<sign>[-+]|\\pm|\\mp)?(?<digits>${DECIMAL})?` +
    String.raw`(?:\((?<lastDigits>${DECIMAL})\)|\\pm(?<error>${DECIMAL}))?(?:[eEdD](?<power>[-+]?\d+))?$`,
);

/** Digits as siunitx prints them: in threes from five on. `;` stands for a decimal comma that is to stay. */
function groupedDigits(digits: string): string {
  const [whole = "", part = ""] = digits.split(/[.,;]/);
  const before = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, "\\,") : whole || "0";
  const after = part.length > 4 ? part.replace(/\d{3}(?=\d)/g, "$&\\,") : part;
  return after === "" ? before : `${before}${digits.includes(";") ? "{,}" : "."}${after}`;
}

/** The number of `\num` or `\qty` as plain TeX. It may be typed (`1.2e3`) or interpolated (`{1{,}5}`). */
export function numberTex(typed: string, beforeUnit: boolean): string {
  const bare = typed
    .replace(/\s|\\,/g, "")
    .replaceAll("{,}", ";")
    .replace(/[{}]/g, "")
    .replaceAll("−", "-")
    .replace(/\+-|±/g, "\\pm")
    .replace(/(?:\\times|\\cdot|×)10\^|^10\^/, "e");
  const { compared, sign, digits, lastDigits, error, power } = NUMBER.exec(bare)?.groups ?? {};
  if (typed.includes(";") || (digits === undefined && (power === undefined || lastDigits || error))) {
    refuse(`"${typed}" is not a number such as 12.5, 1.2e3 or 1.23(4). Write it as math before \\unit{…}.`);
  }
  let tex = `${sign ? `${sign} `.replace(/^([-+]) /, "$1") : ""}${digits ? groupedDigits(digits) : ""}`;
  if (lastDigits) tex += `(${groupedDigits(lastDigits)})`;
  if (error) tex += ` \\pm ${groupedDigits(error)}`;
  if (error && (beforeUnit || power)) tex = `(${tex})`;
  if (power) tex += `${digits ? " \\times " : ""}10^{${Number(power)}}`;
  return compared ? `{${compared}}${tex}` : tex;
}

/** The angle of `\ang`: degrees, or `degrees;minutes;seconds`. */
export function angleTex(typed: string): string {
  const marks = ["^{\\circ}", "'", "''"];
  const parts = typed.split(";");
  if (parts.length > marks.length) refuse("\\ang takes degrees;minutes;seconds at most. Remove the rest.");
  return parts.map((part, at) => (part.trim() ? `{${numberTex(part, true)}}${marks[at]}` : "")).join("");
}
