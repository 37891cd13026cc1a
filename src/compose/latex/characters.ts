// Commands and ligatures that stand for characters.
import { SPELLED_OUT_IN_TEXT } from "../../math/rewrite/commands.js";
import { commandTable, TEXT_ACCENTS, TEXT_SYMBOLS } from "../../math/symbols.js";

const [TIE, THIN, EN, EM] = ["\u00a0", "\u202f", "\u2002", "\u2003"];

export const CHARACTERS = new Map([
  ...TEXT_SYMBOLS,
  ...SPELLED_OUT_IN_TEXT,
  ...commandTable(`
    dots:… LaTeX:LaTeX LaTeXe:LaTeX2e TeX:TeX l:ł L:Ł SS:SS dj:đ DJ:Đ th:þ TH:Þ dh:ð DH:Ð slash:/ lq:‘ rq:’
    copyright:© textcopyright:© textregistered:® texttrademark:™ textbullet:• textperiodcentered:· textcent:¢
    textyen:¥ textsection:§ textparagraph:¶ textdaggerdbl:‡ texttimes:× textdiv:÷ textpm:± textminus:−
    textonehalf:½ textonequarter:¼ textthreequarters:¾ texttwosuperior:² textthreesuperior:³ textnumero:№
    textasteriskcentered:* textquotesingle:' textquotedbl:" textexclamdown:¡ textquestiondown:¿ lbrack:[ rbrack:]
    textrightarrow:→ textleftarrow:← textuparrow:↑ textdownarrow:↓ textvisiblespace:␣ textordmasculine:º
    textordfeminine:ª guillemotleft:« guillemotright:» guillemetleft:« guillemetright:» flqq:« frqq:» og:«
    fg:» glqq:„ grqq:“ glq:‚ grq:‘ quotedblbase:„ ohm:Ω micro:µ perthousand:‰ permil:‰ EUR:€ textalpha:α
    textbeta:β textgamma:γ textdelta:δ textpi:π textlambda:λ textDelta:Δ textOmega:Ω
    textlangle:⟨ textrangle:⟩ textsurd:√ textlnot:¬ textbardbl:‖ Square:□ qedsymbol:□`),
  ...Object.entries({
    "\\,": THIN,
    "\\thinspace": THIN,
    "\\:": THIN,
    "\\;": TIE,
    "\\nobreakspace": TIE,
    "\\enspace": EN,
    "\\enskip": EN,
    "\\quad": EM,
    "\\qquad": EM + EM,
    "\\hfill": EM,
    "\\hfil": EM,
  }),
]);

export const WIDE_SPACE = EM;

export const COMBINING = new Map([...TEXT_ACCENTS, ...commandTable("k:\u0328 d:\u0323 b:\u0331")]);

const ALONE: Readonly<Record<string, string>> = {
  "\u0302": "^",
  "\u0303": "~",
  "\u0300": "`",
  "\u0301": "´",
};

/** A letter with an accent; the accent itself if there is none, as in `\~{}`. */
export function accented(letters: string, accent: string): string {
  if (letters === "") return ALONE[accent] ?? TIE + accent;
  return (letters.charAt(0).replace("ı", "i").replace("ȷ", "j") + accent + letters.slice(1)).normalize("NFC");
}

const LIGATURES: Readonly<Record<string, string>> = {
  "---": "—",
  "--": "–",
  "``": "“",
  "''": "”",
  "`": "‘",
  "'": "’",
  "?`": "¿",
  "!`": "¡",
  '"`': "„",
  "~": TIE,
};

/** German's babel has `"a` for ä. Only within a word can that be no quotation mark. */
export function usesUmlautShorthand(tex: string): boolean {
  return /\p{L}"[aou]\p{L}|"`/u.test(tex);
}

/** Typed characters as TeX prints them, except that a `"` at the start of a word opens a quotation. */
export function withLigatures(typed: string, startsWord: boolean, hasUmlauts: boolean): string {
  const letters = hasUmlauts
    ? typed.replace(
        /"([aouAOUs'])/g,
        (_, sign) => ({ s: "ß", "'": "“" })[sign as string] ?? accented(sign, "\u0308"),
      )
    : typed;
  return letters
    .replace(/---?|``|''|[?!"]`|[`'~]/g, (signs) => LIGATURES[signs] ?? signs)
    .replace(/"/g, (_, at: number, text: string) =>
      (at === 0 ? startsWord : /[([—\u00a0]/.test(text.charAt(at - 1))) ? "“" : "”",
    );
}

/** Entries of a table that give each of these names one meaning. */
export function named<T>(names: string, meaning: T): [string, T][] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [name, meaning]);
}
