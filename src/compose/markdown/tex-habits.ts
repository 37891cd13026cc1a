// What a LaTeX user's fingers type between the formulas: ties, thin spaces, accents and commands.
import { listed } from "../../support/phrases.js";
import { excerpt, FORMULA, NUMBER, pattern, VERBATIM } from "./marks.js";

const USE_LATEX = "write latex`...` in place of md`...`";

/** Commands that belong among words, so that putting them between $ signs would not help. */
const FOR_WORDS = [
  "text[a-z]*|emph|underline|bf|it|em|tt|sc|rm",
  String.raw`item|part|task|begin\{\w+\*?\}|end|hline|(?:sub)*section|par|paragraph`,
  "noindent|newline|[vh](?:space|fill|skip)|(?:small|med|big)skip|centering",
  "includegraphics|caption|footnote|label|(?:eq)?ref|cite|url|href",
  "SI|si|qty|unit|num|ce",
  "l?dots|ss|ae|aa|AA|LaTeX|[a-zA-Z]",
];
const TEXT_COMMAND = new RegExp(String.raw`^\\(?:${FOR_WORDS.join("|")})$`);

/** Warnings for these commands, which stand outside any formula. */
export function commandDoubts(commands: readonly string[]): string[] {
  const ofText = commands.filter((command) => TEXT_COMMAND.test(command));
  const [first] = ofText.length > 0 ? ofText : commands;
  if (first === undefined) return [];
  const others = commands.filter((command) => command !== first && command !== "\\end").slice(0, 3);
  const remedy = ofText.length > 0 ? `For text in LaTeX, ${USE_LATEX}.` : "Put it between $ signs.";
  const more = others.length > 0 ? ` The same goes for ${listed(others)}.` : "";
  return [`${first} stands outside a formula, so it is printed as typed. ${remedy}${more}`];
}

const ACCENTS: Readonly<Record<string, string>> = {
  '"': "\u0308",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "=": "\u0304",
  ".": "\u0307",
};

const HABIT = new RegExp(
  [
    VERBATIM,
    String.raw`\\(?<accent>["'^~=.])(?:\{(?<braced>\p{L})\}|(?<letter>\p{L}))`,
    String.raw`\{\\(?<innerAccent>["'^~=.])(?<innerLetter>\p{L})\}`,
    String.raw`\\\\(?:[ \t]*\n)?|\\.|~+|(?<=\d)\{,\}(?=\d)|''|<\/(?:su[bp]|[biu]|em|strong)>|<br ?\/?>`,
  ].join("|"),
  "gsu",
);

const AFTER_QUANTITY = pattern`(?:${NUMBER}|${FORMULA})$`;
const BEFORE_QUANTITY = pattern`^(?:${NUMBER}|${FORMULA})`;
/** `Fig.~3`, `Table~2`, `5~m~high` */
const AFTER_NAME = pattern`(?:\p{L}\.|\p{Lu}\p{Ll}+|\uE003\d+\uE001|~\p{L}+)$`;

/** Whether a ~ is TeX's space that never breaks, or the sign for "about", "not" or "is distributed as". */
function tilde(before: string, after: string): "tie" | "sign" | "unclear" {
  if (!/[\p{L}\d.,)\uE001]$/u.test(before) || !/^[\p{L}\d(\\%°€\uE000-\uE003]/u.test(after)) return "sign";
  if (/^\p{Lu}\p{L}*\(/u.test(after)) return "sign";
  if (AFTER_QUANTITY.test(before)) return BEFORE_QUANTITY.test(after) ? "unclear" : "tie";
  if (AFTER_NAME.test(before) || after.startsWith("\uE002")) return "tie";
  return /(?<!\p{L})\p{L}$/u.test(before) && /^\p{L}(?!\p{L})/u.test(after) ? "sign" : "unclear";
}

/** Without braces, `\"a` may as well be an escaped quote, `\'s` an apostrophe and `\^a` a power. */
function isAccent(accent: string, letter: string, before: string, after: string): boolean {
  const isInWord = /\p{L}$/u.test(before);
  if (!/[aeiouy]/i.test(letter) && !(accent === "~" && /n/i.test(letter))) return false;
  if (accent === '"' || accent === "'")
    return isInWord || !new RegExp(`\\\\${accent}(?![a-zA-Z])`).test(after);
  return (
    accent !== "." &&
    /\p{L}{2}$/u.test(before.slice(-2).replace(/\P{L}/gu, "") + after.slice(0, 2).replace(/\P{L}.*/u, ""))
  );
}

/** One paragraph or cell, with the characters that these habits stand for. */
export function withoutTexHabits(line: string, doubts: string[]): string {
  return line.replace(HABIT, (typed: string, ...found) => {
    const { verbatim, accent, braced, letter, innerAccent, innerLetter } = found.at(-1);
    const at: number = found.at(-3);
    const [before, after] = [line.slice(0, at), line.slice(at + typed.length)];
    const doubted = (advice: string): string => {
      const around = excerpt(`${/\S*$/.exec(before)?.[0]}${typed}${/^\S*/.exec(after)?.[0]}`);
      doubts.push(`The ${typed} in "${around}" ${advice}`);
      return typed;
    };
    if (verbatim || /:\/\/\S*$/.test(before)) return typed;
    if (innerAccent) return (innerLetter + ACCENTS[innerAccent]).normalize();
    if (accent)
      return braced || isAccent(accent, letter, before, after)
        ? ((braced ?? letter) + ACCENTS[accent]).normalize()
        : typed;
    if (typed.startsWith("<"))
      return doubted("is HTML, which is printed as typed. Write Markdown, or a formula such as $x_1^2$.");
    if (typed.startsWith("\\\\") && typed.endsWith("\n")) return "\\\n";
    switch (typed) {
      case "~": {
        const meant = tilde(before, after);
        if (meant === "unclear")
          doubted(`is printed. If you mean that, write \\~; for a space, ${USE_LATEX}.`);
        return meant === "tie" ? "\u00a0" : typed;
      }
      case "\\,":
        return "\u202f";
      case "\\;":
      case "\\:":
        return " ";
      case "\\ ":
        return /\S$/.test(before) ? " " : typed;
      case "{,}":
        return ",";
      case "''":
        return /"[^"]*$/.test(before) &&
          before.split('"').length % 2 === 0 &&
          !/(?<!\p{L})\p{L}$/u.test(before)
          ? '"'
          : typed;
      case "\\\\":
        if (after === "") return "";
        return /\s$/.test(before) || /^[\s[]/.test(after)
          ? doubted(`is printed as one backslash. For a new line, put it at the line's end, or ${USE_LATEX}.`)
          : typed;
      case "\\!":
      case "\\-":
      case "\\/":
      case "\\@":
        return /[\p{L}\d]$/u.test(before) && /^[\p{L}\d]/u.test(after)
          ? doubted(`is printed as ${typed[1]}. For TeX's spacing and hyphens, ${USE_LATEX}.`)
          : typed;
      default:
        return typed;
    }
  });
}
