// How unlike real words a text looks, which tells a wrong encoding from the right one. Detectors that count
// letter sequences need prose, and a class list has only a few names.

/** The letters beyond a to z of languages that are written in Latin letters. A word keeps to one. */
const ALPHABETS = [
  "àâçéèêëîïôœùûüÿ", // French, Dutch
  "äöüßé", // German
  "áéíóúñüïçàèò", // Spanish, Catalan
  "áâãàçéêíóôõúü", // Portuguese
  "àáâãèéêìíòóôõùúý", // Italian, and Vietnamese as far as Windows-1252 goes
  "åäæöøéüõšž", // Nordic, Estonian
  "áðéíóúýþæöø", // Icelandic, Faroese
  "ąćęłńóśźż", // Polish
  "áäčďéěíĺľňóôŕřšťúůýžöü", // Czech, Slovak
  "áéíóöőúüű", // Hungarian
  "ăâîşţ", // Romanian
  "čćđšž", // Croatian, Slovene
  "âçğıîİöşûü", // Turkish
  "ąčęėįšųūžāēģīķļņ", // Lithuanian, Latvian
].map((letters) => new RegExp(`^[a-z${letters}]+$`, "iu"));

/** Letters where their language does not put them, as in Kamiñski, Wiœniewski, Dvoøák, Èerný, Nìmec and Petroviæ. */
const MISPLACED = /ñ[^aeiouyáéíóú]|œ[^uibdl]|iæ$|ø[áéí]|^è[aeiou]|ì(?!nh)[a-z]|[^\0-\x7f]{4}/i;
const ONE_SCRIPT = /^(\p{sc=Cyrillic}+|\p{sc=Greek}+|[\p{sc=Hebrew}\p{M}]+|[\p{sc=Arabic}\p{M}]+)$/u;
const EAST_ASIAN = /[\u3000-\u9fff\uac00-\ud7af\uf900-\uffef]/;
/** Ann, ANN, ann or McAnn. */
const CASED = /^(\p{Lu}+|\p{Lu}?\p{Ll}+([A-Z]\p{Ll}+)*|(Mc|Mac|De|La|Le|Di)\p{Lu}\p{Ll}+|[\p{Lo}\p{M}]+)$/u;
/** Signs that people type, in the places where they type them. */
const SIGNS = /[’‘´“”„«»–—…°±×·€£\u00a0]|(?<!\p{L})[µ½¼¾§•÷¥¢©¿¡]|(?<!\p{L}{3})[¹²³ºª®™](?!\p{L}{2})/gu;
const SIGN_IN_WORD = /\p{L}{2}[“”„«»…°±×€£]\p{Ll}|\p{Ll}[–—]\p{Ll}/gu;

function isWord(word: string): boolean {
  if (!CASED.test(word.replaceAll("ß", ""))) return false;
  return (
    ONE_SCRIPT.test(word) || (!MISPLACED.test(word) && ALPHABETS.some((alphabet) => alphabet.test(word)))
  );
}

/** 0 for a text with nothing odd in it. `isCommon` tells the everyday characters of an East Asian encoding. */
export function oddnessOf(text: string, isCommon: (character: string) => boolean = () => true): number {
  let oddness = text.match(SIGN_IN_WORD)?.length ?? 0;
  for (const [piece] of text.replace(SIGNS, " ").matchAll(/[A-Za-z\x80-\uffff]+/g)) {
    if (/^[A-Za-z]+$/.test(piece)) continue;
    if (/[\x80-\x9f\ue000-\uf8ff\ufffd]/.test(piece)) oddness += 3;
    else if (!EAST_ASIAN.test(piece)) oddness += isWord(piece) ? 0 : 1;
    else if (/[A-Za-z]/.test(piece)) oddness += 1.5;
    else oddness += [...piece].filter((character) => !isCommon(character)).length * 0.4;
  }
  return oddness;
}
