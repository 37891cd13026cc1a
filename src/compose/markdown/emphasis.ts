// Markdown pairs any two stars or underscores that it can, and so makes 73 - 25 of 7**3 - 2**5. Here a pair
// is emphasis only if it stands around words as quotes would. Every other star and underscore is escaped.
import { countWords, ENDS_IN_TERM, excerpt, STARTS_WITH_TERM, VERBATIM } from "./marks.js";

interface Run {
  readonly signs: string;
  readonly start: number;
  readonly end: number;
  /** How many of its signs have no partner. */
  unpaired: number;
}

const RUN = new RegExp(String.raw`${VERBATIM}|\\.|(?<signs>\*+|_+)`, "gsu");
/** Scripts without spaces between their words. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}，。、：`;
const PREFIX = String.raw`(?<!\p{L})(?:un|in|im|non|dis|de|re|anti|hyper|hypo|endo|exo|sub|pre|post|inter|intra)`;
const WORD_MAY_START = new RegExp(String.raw`(?:^|[-–—\s([{"'“‘„«¿¡/~*_=:,;${UNSPACED}])$`, "u");
const INSIDE_WORD = new RegExp(`${PREFIX}$`, "iu");
const WORD_GOES_ON = new RegExp(String.raw`^(?:(?![${UNSPACED}])[\p{L}\d([\uE000-\uE003]|[-.]\d)`, "u");

function opens(before: string, after: string): boolean {
  if (/^(?:$|[\s)\]},;:/=^]|\.\p{L})/u.test(after)) return false;
  if (/["']$/.test(before) && after.startsWith(before.slice(-1))) return false;
  return WORD_MAY_START.test(before) || (INSIDE_WORD.test(before) && /^\p{L}{3}/u.test(after));
}

function mayClose(before: string): boolean {
  return !/[\s([{^]$/.test(before);
}

/** Three signs may open or close two stretches at once; one never answers two. */
function mayPair({ signs: a }: Run, { signs: b }: Run): boolean {
  return a[0] === b[0] && (a === b || a.length > 2 || b.length > 2);
}

/** Whether the signs around `inside` read as well as two products or powers, as in `2 *x + 3* y`. */
function mayBeOperations(before: string, inside: string, after: string): boolean {
  if (/^\([a-z]\)$/.test(inside) && before.endsWith(" ") && after.startsWith(" ")) return false;
  const isSum = countWords(inside) === 0 || /^\d.*\d$/.test(inside) || /\S\s*[+*=]\s*\S|\s-\s/.test(inside);
  const [follows, leads] = [
    ENDS_IN_TERM.test(before),
    STARTS_WITH_TERM.test(after) && !/^-\p{L}{2}/u.test(after),
  ];
  return isSum && (/\s\*+\s/.test(inside) ? follows || leads : follows && leads);
}

/** Whether underscores around `inside` are a gap to fill in, as in `_____(a)_____`. */
function isGap({ signs }: Run, inside: string): boolean {
  const isLabel = /^\(\w+\)$|^[\d\uE000\uE001]+$/.test(inside);
  return (
    signs.startsWith("_") && (signs.length > 3 || (signs.length === 3 && countWords(inside) === 0) || isLabel)
  );
}

/** One paragraph or cell, in which only the stars and underscores of emphasis are left for Markdown. */
export function withPlainEmphasis(line: string, doubts: string[]): string {
  const runs = [...line.matchAll(RUN)].flatMap(({ index, groups: { signs } = {} }): Run[] =>
    signs ? [{ signs, start: index, end: index + signs.length, unpaired: signs.length }] : [],
  );
  const before = (run: Run): string => line.slice(0, run.start);
  const after = (run: Run): string => line.slice(run.end);
  const doubt = (first: Run, last: Run): void => {
    const [sign] = first.signs;
    doubts.push(
      `The ${sign} signs in "${excerpt(line.slice(first.start, last.end))}" are printed, though they may be emphasis. ` +
        `Write \\${sign} for the sign, or put a formula between $ signs.`,
    );
  };

  const open: Run[] = [];
  const close = (run: Run): void => {
    const place = open.findLastIndex((each) => mayPair(each, run));
    const opener = open[place];
    if (!opener) return;
    open.length = place;
    const inside = line.slice(opener.end, run.start);
    if (isGap(opener, inside) || isGap(run, inside)) {
      if (opener.signs.length < 3) doubt(opener, run);
    } else if (run.signs.startsWith("*") && mayBeOperations(before(opener), inside, after(run))) {
      doubt(opener, run);
    } else {
      const paired = Math.min(opener.unpaired, run.unpaired);
      opener.unpaired -= paired;
      run.unpaired -= paired;
      if (opener.unpaired > 0) open.push(opener);
      else if (run.unpaired > 0) close(run);
    }
  };
  const endsWord = (run: Run): boolean => mayClose(before(run)) && !WORD_GOES_ON.test(after(run));

  runs.forEach((run, index) => {
    const opener = open.findLast((each) => mayPair(each, run));
    const next = runs.slice(index + 1).find(({ signs }) => signs === run.signs);
    const isClosedLater = next && endsWord(next);
    // As in *n*th, *f*(x) and **Note:**Do, but not in *2*x* or in a product that goes on from the line above.
    const endsInWord =
      opener?.signs === run.signs &&
      run.signs.startsWith("*") &&
      !isClosedLater &&
      !ENDS_IN_TERM.test(before(opener)) &&
      /^\p{L}+\*+(?:\p{L}{2}|s\b|\()|^\p{L}+\*\*\p{L}|[\p{L})][:.)]\*\*/u.test(
        line.slice(opener.end, run.end + 3),
      );
    if (opener && (endsWord(run) || endsInWord)) close(run);
    else if (opens(before(run), after(run))) open.push(run);
    else if (!opener && isClosedLater && /^\d\*+\p{L}+$/u.test(line.slice(run.start - 1, next.start)))
      doubt(run, next);
  });
  return runs.reduceRight(
    (text, { signs, start, end, unpaired }) =>
      unpaired < signs.length ? text : text.slice(0, start) + signs.replace(/./g, "\\$&") + text.slice(end),
    line,
  );
}
