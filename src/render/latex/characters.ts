// pdflatex stops at a character that it does not know. A preamble declares each one that its document
// holds, so that the text itself stays as typed and another engine can set it from a real font.

import { hexOf, namedCharacter } from "../../document/inline.js";
import { listed } from "../../support/phrases.js";
import { ACCENT_COMMANDS } from "./escape.js";

/** What pdflatex sets unaided in the T1 encoding, found by trying each with TeX Live 2022. */
const KNOWN =
  "\\0-\\u0125\\u0128-\\u0137\\u0139-\\u013e\\u0141-\\u0148\\u014a-\\u0165\\u0168-\\u017e\\u0192\\u01cd-\\u01d4" +
  "\\u0218-\\u021b\\u200c\\u2010-\\u2015‘’‚“”„†‡•…‰‹›€℃№™←↑→↓⟨⟩";
const UNKNOWN = new RegExp(`[^${KNOWN}]`, "gu");

/** Slots 128 to 255 of Latin Modern's Vietnamese fonts, and the four letters that lie below them. */
const VIETNAMESE =
  "ÀÁÃẢẠÂẦẤẪẨẬĂẰẮẴẲẶÈÉẼẺẸÊỀẾỄỂỆÌÍĨỈàáãảạâầấẫẩậăằắẵẳặèéẽẻẹêềếễểệìíĩỉ" +
  "ỊÒÓÕỎỌÔỒỐỖỔỘƠỜỚỠỞỢÙÚŨỦỤƯỪỨỮỬỰỲÝỸịòóõỏọôồốỗổộơờớỡởợùúũủụưừứữửựỳýỹ";
const LOW_VIETNAMESE = "ỶỷỴỵ";

const SYMBOLS =
  pairs(String.raw`α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa
  λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega ϕ\phi
  ϵ\epsilon ϑ\vartheta Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
  −- ∓\mp ≤\le ≥\ge ≠\ne ≈\approx ≡\equiv ∼\sim ≅\cong ∝\propto ≪\ll ≫\gg ∞\infty √\surd ∑\sum ∏\prod ∫\int
  ∂\partial ∇\nabla ∆\Delta ∈\in ∉\notin ⊂\subset ⊆\subseteq ⊃\supset ⊇\supseteq ∪\cup ∩\cap ∅\emptyset
  ∀\forall ∃\exists ∧\wedge ∨\vee ⊕\oplus ⊗\otimes ∘\circ ⋅\cdot ∙\bullet ∠\angle ⊥\perp ∥\parallel △\triangle
  □\square ☐\square ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⇌\rightleftharpoons ↦\mapsto
  ′{}' ″{}'' ℏ\hbar ℓ\ell ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} ℂ\mathbb{C} ✓\checkmark ✗\times
  ∴\therefore ⋯\cdots ♠\spadesuit ♣\clubsuit ♥\heartsuit ♦\diamondsuit ★\bigstar`);

const LETTERS = pairs("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ʻ` ʼ'");

function pairs(list: string): Map<string, string> {
  return new Map(list.split(/\s+/).map((pair) => [pair.charAt(0), pair.slice(1)]));
}

/** The characters in this LaTeX that pdflatex must be told about, each once. */
export function unknownCharacters(latex: string): string[] {
  return [...new Set(latex.match(UNKNOWN))].sort();
}

/** How pdflatex can set a character, if it can. */
function spelling(character: string): string | undefined {
  if (unknownCharacters(character).length === 0) return character;
  const symbol = SYMBOLS.get(character);
  if (symbol) return `\\ensuremath{${symbol}}`;
  if (/[\p{Cf}\p{Variation_Selector}]/u.test(character)) return "{}";
  if (/\p{Zs}/u.test(character)) return /[\u2009\u200a\u202f]/.test(character) ? "\\," : "\\ ";
  const [slot, lowSlot] = [VIETNAMESE.indexOf(character), LOW_VIETNAMESE.indexOf(character)];
  if (slot >= 0 || lowSlot >= 0)
    return `{\\fontencoding{T5}\\selectfont\\char${slot >= 0 ? 128 + slot : 26 + lowSlot}}`;
  if (/[⁰⁴-⁹⁺⁻ⁿ₀-₉₊₋]/.test(character)) {
    return `\\ensuremath{{}${character < "₀" ? "^" : "_"}{${character.normalize("NFKC").replace("−", "-")}}}`;
  }
  return LETTERS.get(character) ?? accented(character);
}

function accented(character: string): string | undefined {
  const parts = [...character.normalize("NFD")];
  const accent = parts.length > 1 && ACCENT_COMMANDS[parts.pop() ?? ""];
  const base = accent && spelling(parts.join("").normalize("NFC"));
  if (!base) return undefined;
  // A text accent cannot stand on a letter that is borrowed from math.
  const greek = /^\\ensuremath\{(.*)\}$/.exec(base)?.[1];
  const mathAccent = accent === "'" ? "acute" : accent === '"' ? "ddot" : undefined;
  if (greek) return mathAccent && `\\ensuremath{\\${mathAccent}{${greek}}}`;
  return `\\${accent}{${base}}`;
}

const OTHER_ENGINES = String.raw`\usepackage{fontspec,newunicodechar}
\tracinglostchars=3
\IfFontExistsTF{Noto Serif}{\newfontfamily\firstspare{Noto Serif}}{\let\firstspare\relax}
\IfFontExistsTF{Noto Serif CJK SC}{\newfontfamily\secondspare{Noto Serif CJK SC}}{\let\secondspare\relax}
\protected\def\sparechar#1#2{\ifmmode\expandafter\text\fi{\iffontchar\font"#1 \char"#1 \else
  \firstspare\iffontchar\font"#1 \char"#1 \else\secondspare\iffontchar\font"#1 \char"#1 \else#2\fi\fi\fi}}`;

/** The lines of a preamble that declare these characters. One that cannot be set shows its number in a box. */
export function characterPreamble(characters: readonly string[]): string {
  if (characters.length === 0) return "";
  const shown = (character: string) => spelling(character) ?? `\\standin{${hexOf(character)}}`;
  const declared = characters.map((one) => `\\DeclareUnicodeCharacter{${hexOf(one)}}{${shown(one)}}\n`);
  const spare = (one: string) =>
    /\p{L}/u.test(one) ? `\\sparechar{${hexOf(one)}}{\\standin{${hexOf(one)}}}` : shown(one);
  const redefined = characters.map((one) => `\\newunicodechar{${one}}{${spare(one)}}\n`);
  const vietnamese = declared.some((line) => line.includes("{T5}"));
  return String.raw`\protected\def\standin#1{\leavevmode{\fboxsep1pt\fbox{\normalfont\tiny#1}}\allowbreak}
\ifPDFTeX
${vietnamese ? "\\DeclareFontEncoding{T5}{}{}\\DeclareFontSubstitution{T5}{lmr}{m}{n}\n" : ""}${declared.join("")}\else
${OTHER_ENGINES}
${redefined.join("")}\fi
`;
}

/** The warning for those of these characters that pdflatex cannot set, if there are any. */
export function standInWarning(characters: Iterable<string>): string | undefined {
  const unset = [...characters].filter((character) => spelling(character) === undefined).sort();
  if (unset.length === 0) return undefined;
  return (
    `pdflatex cannot set ${listed(unset.map(namedCharacter))}, and prints the number in a box instead. ` +
    "Use the PDF sheets, or compile with lualatex and the Noto Serif fonts."
  );
}
