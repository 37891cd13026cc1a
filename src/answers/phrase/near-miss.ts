// When a wording is so near the key that a person should look.
import { distance } from "fastest-levenshtein";
import { normalised } from "../../numbers/reading.js";
import { plainWords } from "../../support/text.js";
import { hasSameNumbers } from "./same-numbers.js";
import { spelling } from "./spelling.js";

const LONGEST = 300;

/** Each line's words and signs stand for one another. */
const SYNONYMS = [
  "infinity inf infty infinite ∞ oo unendlich infini infinito",
  "yes y yeah yep true ja oui si vrai wahr verdadero",
  "no n nope false nein non faux falsch falso",
  "none nothing ∅ {} empty keine kein aucun aucune ninguno ninguna",
  "nosolution nosolutions norealsolution none ∅ {} emptyset dne keinelosung pasdesolution sinsolucion",
  "undefined dne doesnotexist nonexistent",
  "zero 0 null cero",
  "positive + plus positiv positif positivo",
  "negative - minus negativ negatif negativo",
  "> &gt; greater greaterthan more larger bigger grosser großer superieur mayor",
  "< &lt; less lessthan smaller kleiner inferieur menor",
  "= equal equals equalto same thesame gleich egal igual",
  "increase increases increasing rise rises goesup up grows higher ↑",
  "decrease decreases decreasing fall falls goesdown down drops lower ↓",
  "constant unchanged nochange same thesame staysthesame remainsthesame",
  ">= ≥",
  "<= ≤",
  "!= ≠ <>",
  "pi π",
  "-> → =>",
  ..."one 1 i, two 2 ii, three 3 iii, four 4 iv, five 5 v, six 6 vi, seven 7, eight 8, nine 9, ten 10, eleven 11, twelve 12".split(
    ", ",
  ),
  ..."first 1st 1 i, second 2nd 2 ii, third 3rd 3 iii, fourth 4th 4 iv, alpha α, beta β, gamma γ, delta δ, sigma σ".split(
    ", ",
  ),
].map((line) => line.split(" "));

const NEGATIONS = new Set("not no non never fail cannot t nicht kein keine pas ne".split(" "));

/** What only carries a denial, as in "do not" and "fail to". */
const WITH_NEGATIONS = new Set("do does don doesn can is isn to we it".split(" "));

function sorted(text: string): string {
  return [...text].sort().join("");
}

function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** For text with digits or signs: without what calculators, spreadsheets and habits add. */
function looseNotation(text: string): string {
  const named = withoutAccents(text.toLowerCase()).replace(/\p{L}+|[∞≥≤≠→]/gu, (word) => {
    const [first = word] =
      (word.length > 1 || /[^a-z]/.test(word) ? SYNONYMS.find((line) => line.includes(word)) : []) ?? [];
    return first;
  });
  const bare = spelling(named.replace(/^\p{L}\w* ?= ?(?=.)|^0[bx]| /gu, ""), false)
    .replace(/(?<![\d.:])0+(?=\d)|[\^*·×{}$\\"']|(?<=^|[([,;])\+(?=.)/g, "")
    .replace(/(?<=\d\.\d*?)0+(?!\d)/g, "")
    .replace(/\.(?!\d)|(?<=\d:\d+):00$/g, "")
    .replace(/(?<!\d)0(?=\.)/g, "")
    .replace(/(?<=\d)[,;.:](?=\d)|;/g, ",")
    .replace(/(?<![a-z])j(?![a-z])/g, "i");
  // The terms of a sum may come in any order.
  return /^[^()[\]]*$/.test(bare) ? `${bare.split(/\+|(?=-)/).sort()}` : bare;
}

const ALIKE: Readonly<Record<string, string>> = { ph: "f", th: "t", y: "i", k: "c", z: "s" };

/** Words as one run of letters, with those that sound alike written alike. */
function sounds(words: readonly string[]): string {
  return words
    .join("")
    .replace(/ph|th|[ykz]/g, (letters) => ALIKE[letters] ?? letters)
    .replace(/(?<=[aou])e/g, "")
    .replace(/([^i])\1/g, "$1");
}

function isMisspelt(given: string, key: string): boolean {
  const apart = distance(given, key);
  const isSwapped = apart === 2 && sorted(given) === sorted(key);
  if (apart <= 1 || isSwapped) return apart === 0 || Math.max(given.length, key.length) >= 4;
  // Opposites differ at the start: increasing and decreasing, elastic and inelastic.
  return given.slice(0, 3) === key.slice(0, 3) && apart <= Math.min(3, Math.floor(key.length / 4));
}

/** `NE` or `N.E.` for "north-east". */
function isInitials(short: readonly string[], long: readonly string[]): boolean {
  const isLong = long.length > 1 && long.every((word) => word.length > 1);
  return isLong && short.join("") === long.map((word) => word[0]).join("");
}

function isNearInWords(given: readonly string[], key: readonly string[]): boolean {
  if (given.length === 0 || key.length === 0) return false;
  if (isInitials(given, key) || isInitials(key, given)) return true;
  const isDenied = (words: readonly string[]): boolean => words.some((word) => NEGATIONS.has(word));
  const [typed, wanted] = [sounds(given), sounds(key)];
  // "Do not reject" is not near "reject", but "not elastic" is near "inelastic".
  if (given.length + key.length > 2 && isDenied(given) !== isDenied(key)) {
    const [a, b] = [given, key].map((words) => words.join("").replace(/^(no[tn]|nicht|i[nmrl]|un)/, "not"));
    return a === b || distance(typed, wanted) <= 1;
  }
  const denied = (words: readonly string[]): string[] =>
    words.filter((word) => !NEGATIONS.has(word) && !WITH_NEGATIONS.has(word));
  if (isDenied(given) && isDenied(key) && isNearInWords(denied(given), denied(key))) return true;
  // Cut short, or with another ending: max, maxima.
  const shorter = Math.min(typed.length, wanted.length);
  const stem = shorter > 5 ? shorter - 2 : shorter;
  const isShortened =
    (stem >= 3 && typed.slice(0, stem) === wanted.slice(0, stem)) ||
    (given.join("").length >= 3 && key.join("").startsWith(given.join("")));
  const holds = (all: readonly string[], some: readonly string[]): boolean =>
    some.every((word) => all.some((each) => isMisspelt(sounds([each]), sounds([word]))));
  return isMisspelt(typed, wanted) || isShortened || holds(given, key) || holds(key, given);
}

/** Where the key has digits or signs, every one of them counts. */
function isNearInNotation(given: string, key: string): boolean {
  const [typed, wanted] = [spelling(given, false), spelling(key, false)];
  // The same signs in another order: Fe+3, propan-2-ol.
  const isName = /^[^()[\]]*\p{L}{2}/u.test(wanted);
  if (isName && sorted(typed.replaceAll("-", "")) === sorted(wanted.replaceAll("-", ""))) return true;
  // Without a sum or a list, brackets and commas seldom change anything: O(n log n), 1s2, 2s2.
  const bare = (text: string): string => text.toLowerCase().replace(/^o(?=\()|[()*·, ]/g, "");
  if (/\p{L}/u.test(key) && !/[-+/,]/.test(wanted) && bare(typed) === bare(wanted)) return true;
  // A relation read from its other end, or without its variable: 5 < x and > 5 for x > 5.
  const [, left, relation = "", right] = /^([^<>=≤≥]+)([<>]=?|[=≤≥])([^<>=≤≥]+)$/.exec(wanted) ?? [];
  const mirrored = relation.replace(/[<>≤≥]/, (sign) => "><≥≤".charAt("<>≤≥".indexOf(sign)));
  if (left && [right + mirrored + left, relation + right].includes(typed)) return true;
  const pieces = normalised(given).split(/ |(?=\()/);
  const isKeyAt = (from: number): boolean =>
    [...wanted].some((_, more) => spelling(pieces.slice(from, from + more + 1).join(" "), false) === wanted);
  if (/\p{L}{2}/u.test(given) && typed.includes(wanted) && pieces.some((_, from) => isKeyAt(from)))
    return true;
  const signs = (text: string): string => text.replace(/[\p{L}\p{M}]|(?<=\p{L})-(?=.)|-(?=\p{L}{3})/gu, "");
  const longWords = (text: string): string[] => plainWords(text).filter((word) => /^\D{4}/.test(word));
  return signs(typed) === signs(wanted) && isNearInWords(longWords(given), longWords(key));
}

/** Whether `given`, which is not `key`, may be meant for it. */
export function isNearMiss(given: string, key: string, matchCase: boolean): boolean {
  const [typed, wanted] = [spelling(given, false), spelling(key, false)];
  // Where capitals count, `aa` is plainly not `Aa`, but `aA` may be.
  if (typed === wanted) return sorted(spelling(given, matchCase)) === sorted(spelling(key, matchCase));
  if (given.length > LONGEST) return given.toLowerCase().includes(key.toLowerCase());
  const [a, b] = [withoutAccents(typed), withoutAccents(wanted)];
  if (SYNONYMS.some((line) => line.includes(a) && line.includes(b))) return true;
  if (looseNotation(given) === looseNotation(key) || a.replaceAll("0", "o") === b.replaceAll("0", "o"))
    return true;
  if (/^[\da-f]+$/.test(b) && a.replace(/^[01]+$/.test(b) ? /(2|b)$/ : /(16|h)$/, "") === b) return true;
  if (/\d/.test(key) && hasSameNumbers(given, key)) return true;
  if (/^[-+]/.test(a) !== /^[-+]/.test(b)) return false;
  const isNotation = /[^\p{L}\p{M}\s'’.,-]|^-|-$/u.test(key);
  return isNotation ? isNearInNotation(given, key) : isNearInWords(plainWords(given), plainWords(key));
}
