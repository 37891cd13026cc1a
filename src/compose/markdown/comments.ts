// A % is a percent sign to Markdown and the start of a comment to LaTeX, and a comment may hold the answer.
import { FORMULA, NUMBER, pattern } from "./marks.js";

/** What follows a percent sign, and hardly starts a comment. */
const MEASURES = `of yield error change difference increase decrease composition purity recovery uncertainty
  ionization ionisation dissociation abundance efficiency transmittance humidity mass volume weight by per
  confidence level interval chance w/w w/v v/v m/m m/v von der des de du del`;
const MEASURE = pattern`^ ?(?:${MEASURES.split(/\s+/).join("|")})(?![\p{L}:])`;

const NOTE =
  /^%*\s*(?:(?:answers?|ans|key|todo|fixme|antwort|réponse|respuesta)\b(?! (yes|no)\b)|\p{L}+ ?:)/iu;
const AFTER_NUMBER = pattern`(?:${NUMBER}|\uE003\d+\uE001|_{2,})(?:\s*|~|\\[, ])$`;
const AFTER_FORMULA = pattern`${FORMULA}(?:~|\\[, ])?$`;
const AFTER_ARTICLE = /(?:^|[\s(])(?:the|a|an|in|en|as|what|which|its|their|by|mass|mol|wt|vol|at)\.? ?$/i;
const IN_ADDRESS = /(?::\/\/|\]\(|www\.)\S*$/;

/** What the % is that stands between the wording `before` and the rest of its line. */
export function percentSign(before: string, rest: string): "sign" | "comment" | "unclear" {
  const isApart = /(^|\s)$/.test(before);
  if (IN_ADDRESS.test(before)) return "sign";
  if (NOTE.test(rest) && (isApart || /[.?!]$/.test(before))) return "comment";
  if (NOTE.test(rest) && /answer|\bans\b/i.test(rest)) return "unclear";
  if (AFTER_NUMBER.test(before) || MEASURE.test(rest.toLowerCase())) return "sign";
  // Alone in a cell or an option, or before punctuation, it has nothing to hide.
  if (/^\s*[|)\].,;:?!"'*/=]/.test(rest) || (before + rest).trim() === "") return "sign";
  if (AFTER_ARTICLE.test(before)) return "sign";
  if (/(?:^|\n|[.?!}])[ \t]*$/.test(before)) return "comment";
  const isRemainder = /(?:^|[\s(])\w $|\) $/.test(before) && /^ (?:\w\b|\d|[\uE000(])/.test(rest);
  if (isRemainder || rest.trim() === "" || AFTER_FORMULA.test(before) || /[(|]\s*$/.test(before))
    return "sign";
  return isApart || /\p{L}{3}$|[:;,]$/u.test(before) ? "unclear" : "sign";
}
