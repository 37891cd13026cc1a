import type { Sign } from "../nodes.js";

/** Where Unicode's mathematical alphabets have their A, their 0 and their capital alpha. */
const STARTS: Readonly<Record<string, readonly [number, number?, number?]>> = {
  bf: [0x1d400, 0x1d7ce, 0x1d6a8],
  boldItalic: [0x1d468, 0x1d7ce, 0x1d71c],
  cal: [0x1d49c],
  scr: [0x1d49c],
  frak: [0x1d504],
  bb: [0x1d538],
  sf: [0x1d5a0, 0x1d7e2],
  tt: [0x1d670, 0x1d7f6],
};

/** Letters that Unicode had before these alphabets, and left out of them. */
const EARLIER: Readonly<Record<string, string>> = {
  cal: "ℬℰℱℋℐℒℳℛ",
  scr: "ℬℰℱℋℐℒℳℛ",
  frak: "ℭℌℑℜℨ",
  bb: "ℂℍℕℙℚℝℤ",
};

/** A sign in its alphabet, so that the vector 𝐯 and the set ℝ stay apart from v and R in plain text. */
export function styledCharacter({ character, alphabet, bold }: Sign): string {
  const slanted = alphabet === "it" || (alphabet === "normal" && !/[Α-Ω]/.test(character));
  const name = bold && /normal|it|rm/.test(alphabet) ? (slanted ? "boldItalic" : "bf") : alphabet;
  const starts = STARTS[name];
  if (!starts) return character;
  const earlier = [...(EARLIER[name] ?? "")].find((letter) => letter.normalize("NFKC") === character);
  const [latin, digits, greek] = starts;
  const from = (start: number, first: string) =>
    String.fromCodePoint(start + character.charCodeAt(0) - first.charCodeAt(0));
  if (/[A-Z]/.test(character)) return earlier ?? from(latin, "A");
  if (/[a-z]/.test(character)) return from(latin + 26, "a");
  if (digits && /\d/.test(character)) return from(digits, "0");
  if (greek && /[Α-Ω]/.test(character)) return from(greek, "Α");
  return greek && /[α-ω]/.test(character) ? from(greek + 26, "α") : character;
}
