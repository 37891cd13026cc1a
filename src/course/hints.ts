// What to write instead, for the slips of someone who knows mathematics but not JavaScript.
import * as dsl from "../dsl/index.js";

const MATH_NAMES: Readonly<Record<string, string>> = { ln: "log", pi: "PI", e: "E" };
const TEX_BRACE = "`${` starts a value from your code; for a formula that starts with a brace, write `$ {`.";

/** Advice on a syntax error, from the line that it is on. */
export function syntaxHint(message: string, line: string, column: number): string {
  const [before, after] = [line.slice(0, column), line.slice(column)];
  if (/\$\{[^}]*$/.test(before)) return TEX_BRACE;
  if (/\\[ux0-9]\w?$/.test(before) || /^\\[ux0-9]/.test(after))
    return "Put md before the first backtick, so that backslashes are TeX's.";
  if (after.startsWith("**")) return "Write -(x ** 2) or (-x) ** 2, whichever you mean.";
  if (/\d$/.test(before) && /^[a-zA-Z]/.test(after)) return "A product needs its sign: 2 * x.";
  if (/Unterminated string/.test(message))
    return "A quote or backtick on this line or above it is never closed.";
  if (/Could not resolve/.test(message))
    return "Check the file's name, or install the package with npm in the course's folder.";
  if (/Duplicate key/.test(message)) return "Remove or rename one of the two.";
  if (/^(Expected|Unexpected|Syntax error)/.test(message)) {
    return "Look for a missing comma, bracket or backtick here or on the line above.";
  }
  return "";
}

/** Advice on an error that the author's code threw. */
export function runtimeHint(message: string, line: string): string {
  const name = /^(\S+) is not defined/.exec(message)?.[1];
  if (/^(\d[\d.]*|\(.*\)|[a-z]) is not a function/.test(message))
    return "A product needs its sign: 2 * (x + 1).";
  if (name === undefined) return "";
  if (/(text|solution):\s*md`/.test(line) && !(name in dsl))
    return `To use a value in wording, write: ({ ${name} }) => md\`...\``;
  if (new RegExp(`range\\([^)]*\\b${name.replaceAll("$", "")}\\b`).test(line) && name !== "range") {
    return "One parameter cannot use another. Draw both, and relate them in `where` or `derive`.";
  }
  const inMath = Object.hasOwn(MATH_NAMES, name) ? MATH_NAMES[name] : name;
  const among = `If it is one of the problem's values, list it between the braces before the arrow: ({ ${name} }) => ...`;
  if (name in dsl) return `Add it to the first line: import { ${name}, ... } from "problemsets".`;
  if (name.length > 1 && inMath !== undefined && inMath in Math) return `Write Math.${inMath}.`;
  return new RegExp(`(?<!\\S)\\$\\{${name.replaceAll("$", "\\$")}\\}[\\^_]`).test(line)
    ? `${among} ${TEX_BRACE}`
    : among;
}
