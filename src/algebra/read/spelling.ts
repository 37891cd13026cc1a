// Brings Unicode and simple LaTeX down to what a keyboard has, so that there is one notation to parse.
import { GREEK } from "./words.js";

const COMMANDS = new Map(
  Object.entries({
    ...{ cdot: "*", times: "*", ast: "*", div: "/", pm: "±", mp: "∓", circ: "°", degree: "°", prime: "'" },
    ...{ le: "<=", leq: "<=", leqslant: "<=", ge: ">=", geq: ">=", geqslant: ">=", lt: "<", gt: ">" },
    ...{ ne: "!=", neq: "!=", approx: "=", lor: " or ", vee: " or ", land: " and ", wedge: " and " },
    ...{
      lvert: " abs(",
      rvert: ")",
      vert: "|",
      mid: "|",
      lfloor: " floor(",
      rfloor: ")",
      lceil: " ceil(",
      rceil: ")",
    },
    ...{ langle: "⟨", rangle: "⟩", lbrace: "{", rbrace: "}", lbrack: "[", rbrack: "]", cup: "∪", in: "∈" },
    ...{ setminus: "∖", emptyset: "∅", varnothing: "∅", dfrac: " frac", tfrac: " frac", neg: " not " },
    ...{
      varphi: " phi ",
      vartheta: " theta ",
      varepsilon: " epsilon ",
      quad: " ",
      qquad: " ",
      displaystyle: "",
    },
  }),
);

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/[\u200b-\u200f\u2060-\u2064\ufeff]/g, ""],
  [/[−–—‐‑]/g, "-"],
  [/[×·⋅∙•∗]/g, "*"],
  [/[÷⁄∕]/g, "/"],
  [/[’‘′]/g, "'"],
  [/[≤⩽≦]/g, "<="],
  [/[≥⩾≧]/g, ">="],
  [/≠/g, "!="],
  [/≈/g, "="],
  [/∣/g, "|"],
  [/ˆ/g, "^"],
  [/√/g, " sqrt "],
  [/∛/g, " cbrt "],
  [/∜/g, " sqrt[4] "],
  [/∞/g, " infinity "],
  [/∨/g, " or "],
  [/∧/g, " and "],
  [/¬/g, " not "],
  [/[⌊]/g, " floor("],
  [/[⌈]/g, " ceil("],
  [/[⌋⌉]/g, ")"],
  [/[〈〈]/g, "⟨"],
  [/[〉〉]/g, "⟩"],
];

const GREEK_NAMES = new Map(Object.entries(GREEK).map(([name, letter]) => [letter, name]));

/** Parts two words without the meaning that a typed space has: `1/2π` is as doubtful as `1/2pi`. */
export const JOINT = "\u200c";

function withoutLatex(text: string): string {
  return text
    .replace(/\\[()[\]]/g, "")
    .replace(/\\left\s*\|/g, " abs(")
    .replace(/\\right\s*\|/g, ")")
    .replace(/\\(left|right|[bB]igg?[lr]?)(?![a-zA-Z])\.?/g, "")
    .replace(/\\(?:operatorname|text(?:rm|it)?|math(?:rm|it|bf|bb)|mbox|vec|hat)\s*\{([^{}]*)\}/g, " $1 ")
    .replace(/(\\[dt]?frac)\s*(\w)\s*(\w|(?=[{\\]))/g, (_, frac, a, b) => `${frac}{${a}}${b && `{${b}}`}`)
    .replace(/\\\\|\\([a-zA-Z]+)/g, (all, name?: string) =>
      name ? (COMMANDS.get(name) ?? ` ${name} `) : all,
    )
    .replace(/(?<!\\)\\([,;:! {}%])/g, (_, sign: string) => ("{}%".includes(sign) ? sign : " "))
    .replace(/\^\s*(?:°|\{°\})/g, "°");
}

function withoutUnicode(text: string): string {
  const composed = text
    .replace(/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿⁱˣʸᵗᵏ]+/g, (raised) => `^{${raised}}`)
    .replace(/[₀-₉ₙₓ]+/g, (lowered) => `_{${lowered}}`)
    .replace(/(\d?) ?([¼-¾⅐-⅞])/g, (_, digit, part) => (digit ? `${digit} ${part} ` : ` {${part}}`))
    .replace(/º/g, "°")
    .normalize("NFKC");
  return SIGNS.reduce((changed, [sign, plain]) => changed.replace(sign, plain), composed).replace(
    /[Α-ω]/g,
    (letter) => `${JOINT}${GREEK_NAMES.get(letter) ?? letter}${JOINT}`,
  );
}

/** The same formula in plain signs. Line breaks stay, for they part the rows of a matrix. */
export function plainSpelling(typed: string): string {
  let text = typed
    .trim()
    .replace(/^\$+([^$]*)\$+$/, "$1")
    .replaceAll("{,}", ",");
  // The backslash of R \ {0} is no command.
  if (text.includes("\\")) text = withoutLatex(text.replace(/(?<=[Rℝ]\s*)\\(?=\s*[{([\]])/, "∖"));
  if (/[^ -~]/.test(text)) text = withoutUnicode(text);
  text = text.replace(/(?<=\+ ?)([ck]onst(ante?)?|cs?te)\b\.?/i, "C");
  text = text.replace(/[,;]\s*[CcKk]\s*(?:∈|in)\s*I?R\s*$/, "").replace(/(?<=pi)\(\)/i, "");
  // A spreadsheet's guard before it, or a sentence's full stop or comma after it.
  return text.trim().replace(/^'|(?<!\.)\.$|,$/g, "");
}
