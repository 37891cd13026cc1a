import { refuse } from "../refusal.js";
import { asArgument, checkArguments } from "./arguments.js";
import { chemistryTex } from "./chemistry.js";
import {
  IN_MATH,
  IN_TEXT,
  refuseCommand,
  SPELLED_OUT,
  SPELLED_OUT_IN_TEXT,
  TEXT_COMMANDS,
} from "./commands.js";
import { arrangeEnvironments } from "./environments.js";
import { withoutLayout } from "./layout.js";
import { withUsualEnvironments } from "./other-environments.js";
import { REWRITES, unitsTex } from "./packages.js";
import { QUANTITY_COMMANDS, quantityTex } from "./quantities.js";
import { Tokens } from "./tokens.js";
import { katexInWords, latexInWords, SCRIPT_RUN, texFor } from "./unicode.js";

/** Who reads the result. The two differ only in how some characters and commands are spelled. */
export type TexRewriter = "katex" | "latex";

const PLAIN_MATH = /[a-zA-Z0-9 +\-*/=<>()[\]{}|.,;:!?'^_&~@]+/y;
const PLAIN_WORDS = /[a-zA-Z0-9 +\-*/=()[\]{}.,;:!?'`"~@]+/y;

/** Appends TeX so that a letter does not run into the name of a command. */
function appendedTex(before: string, after: string): string {
  return /^[a-zA-Z]/.test(after) && /\\[a-zA-Z]+$/.test(before.slice(-24))
    ? `${before} ${after}`
    : before + after;
}

function refuseCharacter(character: string, inText: boolean): never {
  if (character === "%") refuse("A % would hide the rest of the formula. Write \\% for a percent sign.");
  if (/[#$&]/.test(character))
    refuse(`A bare ${character} has no meaning here. Write \\${character} to print it.`);
  if (inText && /[_^]/.test(character)) {
    refuse(`${character} does not work inside \\text{…}. Move it outside the braces, as in \\text{m}^2.`);
  }
  if (/\p{C}/u.test(character)) {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    refuse(
      `It holds the invisible character U+${code}. Retype it; in a quoted string, double each backslash.`,
    );
  }
  return refuse(`The character ${character} is not a math symbol. Write \\text{${character}}.`);
}

/** Commands that read the same in math and in words, or that lead from one to the other. */
function nested(command: string, tokens: Tokens, reader: TexRewriter): string | undefined {
  const units = unitsTex(command, tokens);
  if (units !== undefined) return `{${math(units, reader)}}`;
  if (QUANTITY_COMMANDS.has(command)) return `{${math(quantityTex(command, tokens), reader)}}`;
  if (command !== "\\ce" && command !== "\\ch") return undefined;
  const inner = chemistryTex(
    tokens.argument(command),
    (tex) => math(tex, reader),
    (tex) => words(tex, reader),
  );
  return `\\ce{${inner}}`;
}

function textCommand(command: string, tokens: Tokens, reader: TexRewriter): string {
  const star = command === "\\tag" ? (tokens.take(/\*/y) ?? "") : "";
  return `${/^\\[mh]box/.test(command) ? "\\text" : command}${star}{${words(tokens.argument(command), reader)}}`;
}

/** A meaning from one of the tables, with the command's arguments in place. */
function withArguments(spelled: string, command: string, tokens: Tokens): string {
  const given = [...new Set(spelled.match(/#\d/g))].map(() => tokens.argument(command));
  return spelled
    .split(/#(\d)/)
    .reduce((tex, part, index) => appendedTex(tex, index % 2 ? (given[Number(part) - 1] ?? "") : part));
}

function words(typed: string, reader: TexRewriter): string {
  const tokens = new Tokens(typed);
  let tex = "";
  for (;;) {
    tex += tokens.take(PLAIN_WORDS) ?? "";
    const token = tokens.take(SCRIPT_RUN) ?? tokens.next();
    if (token === "") return tex;
    const plainer = withoutLayout(token, tokens);
    if (plainer !== undefined) {
      tex += words(plainer, reader);
      continue;
    }
    checkArguments(token, tokens);
    if (token === "$" || token === "\\(")
      tex += `$${math(tokens.until(token === "$" ? "$" : "\\)"), reader) || "{}"}$`;
    else if (TEXT_COMMANDS.has(token)) tex += textCommand(token, tokens, reader);
    else if (IN_TEXT.has(token)) tex += token;
    else if (SPELLED_OUT_IN_TEXT.has(token)) {
      tokens.take(/ /y);
      tex += words(withArguments(SPELLED_OUT_IN_TEXT.get(token) ?? "", token, tokens), reader);
    } else if (token[0] === "\\") {
      tex += `$${nested(token, tokens, reader) ?? refuseCommand(token, true, [])}$`;
    } else if (/[%#&_^\p{Cc}]/u.test(token)) refuseCharacter(token, true);
    else if (reader === "latex") tex += latexInWords(token);
    // A plain space would vanish after the command that spells the character.
    else tex += katexInWords(token) + (tokens.take(/ /y) ? "\\ " : "");
  }
}

function mathToken(token: string, tokens: Tokens, reader: TexRewriter, before: string): string {
  const rewritten = withoutLayout(token, tokens) ?? REWRITES.get(token)?.(tokens, token, before);
  if (rewritten !== undefined) return math(rewritten, reader);
  if (TEXT_COMMANDS.has(token)) return textCommand(token, tokens, reader);
  // Only LaTeX would look past a space for the length or star of a line break.
  if (token === "\\\\") return tokens.take(/(?= \[| ?\*)/y) === undefined ? token : `${token}{}`;
  checkArguments(token, tokens);
  if (IN_MATH.has(token)) return token;
  const spelled = token[0] === "\\" ? SPELLED_OUT.get(token) : texFor(token);
  if (spelled !== undefined) return math(withArguments(spelled, token, tokens), reader);
  if (token === '"') return "''";
  if (token[0] !== "\\") refuseCharacter(token, false);
  return (
    nested(token, tokens, reader) ??
    refuseCommand(token, false, [...QUANTITY_COMMANDS, ...REWRITES.keys(), "\\ce"])
  );
}

function math(typed: string, reader: TexRewriter): string {
  const tokens = new Tokens(typed.replace(/\^ ?(?:°|\\degree\b|\{(?:°|\\degree)\})/g, "^{\\circ}"));
  let tex = "";
  for (;;) {
    tex = appendedTex(tex, tokens.take(PLAIN_MATH) ?? "");
    const token = tokens.take(SCRIPT_RUN) ?? tokens.next();
    if (token === "") return tex;
    const next = mathToken(token, tokens, reader, tex);
    tex = appendedTex(tex, asArgument(tex, next, !IN_MATH.has(next)));
  }
}

/**
 * A formula in TeX that KaTeX and LaTeX with amsmath read alike: quantities, Unicode and commands that only
 * one of them knows are written out, and anything unknown is refused. Everyday TeX stays as typed.
 */
export function standardTex(typed: string, display: boolean, reader: TexRewriter): string {
  // A blank line would end LaTeX's paragraph.
  const oneLine = typed.normalize("NFC").replace(/[ \t\r\n]+/g, " ");
  const trimmed = oneLine.replace(/^ |(?<!(?<!\\)\\) $/g, "");
  return arrangeEnvironments(math(withUsualEnvironments(trimmed), reader), display);
}
