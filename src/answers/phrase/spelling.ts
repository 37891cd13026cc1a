// When two wordings are the same, and when one is so near the other that a person should look.
import { distance } from "fastest-levenshtein";
import { normalised } from "../../numbers/reading.js";
import { plainWords } from "../../support/text.js";

const LONGEST = 300;

/** Text without its spacing, subscripts, closing full stop and typographic signs. */
export function spelling(text: string, matchCase: boolean): string {
  const plain = normalised(text)
    .replace(/_\{?(\d+)\}?/g, "$1")
    .replace(/(?<=.) ?[.。]$/, "")
    // Between digits a space says something: 1 1/2 is not 11/2.
    .replace(/(?<!\d) | (?!\d)/g, "");
  return matchCase ? plain : plain.toLowerCase();
}

/** Each line's words and signs stand for one another. */
const SYNONYMS = [
  "infinity inf infty infinite ∞ oo unendlich infini infinito",
  "yes y true ja oui si vrai wahr verdadero",
  "no n false nein non faux falsch falso",
  "none nothing ∅ {} empty keine kein aucun aucune ninguno ninguna",
  "undefined dne doesnotexist nonexistent",
  "zero 0 null cero",
  "positive + plus positiv positif positivo",
  "negative - minus negativ negatif negativo",
  ">= ≥",
  "<= ≤",
  "!= ≠ <>",
  "pi π",
  "-> → =>",
  ...["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"].map(
    (word, at) => `${word} ${at + 1}`,
  ),
  ...["first 1st", "second 2nd", "third 3rd"],
  ...["alpha α", "beta β", "gamma γ", "delta δ", "sigma σ"],
].map((line) => line.split(" "));

const NEGATIONS = new Set("not no non never fail cannot t nicht kein keine pas ne".split(" "));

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
  const bare = spelling(named.replace(/^\p{L}\w* ?= ?(?=.)/u, ""), false)
    .replace(/(?<![\d.:])0+(?=\d)|[\^*·×{}$\\"']|(?<=^|[([,;])\+(?=.)/g, "")
    .replace(/(?<=\d\.\d*?)0+(?!\d)/g, "")
    .replace(/\.(?!\d)|(?<=\d:\d+):00$/g, "")
    .replace(/(?<!\d)0(?=\.)/g, "")
    .replace(/(?<=\d)[,;.:](?=\d)|;/g, ",")
    .replace(/(?<![a-z])j(?![a-z])/g, "i");
  // The terms of a sum may come in any order.
  return /^[^()[\]]*$/.test(bare) ? `${bare.split(/\+|(?=-)/).sort()}` : bare;
}

/** Letters that sound alike are written alike. */
function sounds(words: readonly string[]): string {
  const alike: Record<string, string> = {
    ph: "f",
    th: "t",
    y: "i",
    k: "c",
    z: "s",
    ae: "a",
    oe: "o",
    ue: "u",
  };
  return words
    .join("")
    .replace(/ph|th|[ykz]|[aou]e/g, (letters) => alike[letters] ?? letters)
    .replace(/(.)\1/g, "$1");
}

function isMisspelt(given: string, key: string): boolean {
  const apart = distance(given, key);
  const isSwapped = apart === 2 && sorted(given) === sorted(key);
  if (apart <= 1 || isSwapped) return apart === 0 || Math.max(given.length, key.length) >= 4;
  // Opposites differ at the start: increasing and decreasing, elastic and inelastic.
  return given.slice(0, 3) === key.slice(0, 3) && apart <= Math.min(3, Math.floor(key.length / 4));
}

function isNearInWords(given: readonly string[], key: readonly string[]): boolean {
  if (given.length === 0 || key.length === 0) return false;
  const isDenied = (words: readonly string[]): boolean => words.some((word) => NEGATIONS.has(word));
  if (given.length + key.length > 2 && isDenied(given) !== isDenied(key)) return false;
  const [typed, wanted] = [sounds(given), sounds(key)];
  // Cut short, or with another ending: max, maxima.
  const shorter = Math.min(typed.length, wanted.length);
  const stem = shorter > 5 ? shorter - 2 : shorter;
  const isShortened = stem >= 3 && typed.slice(0, stem) === wanted.slice(0, stem);
  const holds = (all: readonly string[], some: readonly string[]): boolean =>
    some.every((word) => all.some((each) => isMisspelt(sounds([each]), sounds([word]))));
  return isMisspelt(typed, wanted) || isShortened || holds(given, key) || holds(key, given);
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
  if (/^[-+]/.test(a) !== /^[-+]/.test(b)) return false;
  // The same signs in another order: Fe+3, propan-2-ol.
  if (
    /^[^()[\]]*\p{L}{2}/u.test(b) &&
    /\d/.test(b) &&
    sorted(a.replaceAll("-", "")) === sorted(b.replaceAll("-", ""))
  )
    return true;
  // In a notation every digit and sign counts, so only the key itself among other words is near.
  const isNotation = /[^\p{L}\p{M}\s'’.,-]|^-|-$/u.test(key);
  if (!isNotation) return isNearInWords(plainWords(given), plainWords(key));
  const pieces = normalised(given).split(" ");
  const isAmongWords = pieces.some((_, from) =>
    pieces.some((_, to) => spelling(pieces.slice(from, to + 1).join(" "), false) === wanted),
  );
  const signs = (text: string): string => text.replace(/[\p{L}\p{M}]|(?<=\p{L})-(?=.)|-(?=\p{L}{3})/gu, "");
  const [words, keyWords] = [given, key].map((text) =>
    plainWords(text).filter((word) => /^\D{4}/.test(word)),
  );
  return (
    (isAmongWords && /\p{L}{2}/u.test(given)) ||
    (signs(typed) === signs(wanted) && isNearInWords(words ?? [], keyWords ?? []))
  );
}
