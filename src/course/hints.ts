// What to write instead, for the slips of someone who knows mathematics but not JavaScript.
import * as dsl from "../dsl/index.js";
import { listed } from "../support/phrases.js";

const MATH_NAMES: Readonly<Record<string, string>> = { ln: "log", pi: "PI", e: "E" };
const TEX_QUOTES =
  'A backtick ends the wording, so the opening quotes of TeX cannot be typed. Write "...", which is printed curly, or \\` for a backtick.';
const TEX_BRACE = "`${` starts a value from your code; for a formula that starts with a brace, write `$ {`.";

/** Advice on a syntax error, from the line that it is on. */
export function syntaxHint(message: string, line: string, column: number): string {
  const [before, after] = [line.slice(0, column), line.slice(column)];
  if (/\$\{[^}]*$/.test(before)) return TEX_BRACE;
  if (/\\[ux0-9]\w?$/.test(before) || /^\\[ux0-9]/.test(after))
    return "Put md before the first backtick, so that backslashes are TeX's.";
  if (/[\w,:] \(?`$/.test(before) && /^\w[^`]*'/.test(after)) return TEX_QUOTES;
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

const LIBRARIES = { stats: dsl.stats, linalg: dsl.linalg };

/** Advice on calling something that `stats`, `linalg` or a distribution does not have. */
function libraryHint(message: string): string {
  const called = /^(\S+) is not a function/.exec(message)?.[1] ?? "";
  if (/^normal\(\.\.\.\)\.(cdf|pdf|quantile)$/.test(called))
    return "normal(...) draws measurements. For the distribution, write stats.normal(mean, sd).";
  if (/^stats\.\w+\.(cdf|pdf|pmf|quantile)$/.test(called))
    return "Give the distribution its numbers first, as in stats.normal(0, 1).cdf(x) or stats.t(df).quantile(p).";
  const extreme = /^stats\.(min|max)$/.exec(called)?.[1];
  if (extreme) return `Write Math.${extreme}(...xs), with the three dots.`;
  const [name, library] =
    Object.entries(LIBRARIES).find(([name]) => new RegExp(`^${name}\\.\\w+$`).test(called)) ?? [];
  return library ? `${name} has ${listed(Object.keys(library), 20)}.` : "";
}

/** Advice on an error that the author's code threw. */
export function runtimeHint(message: string, line: string): string {
  const name = /^(\S+) is not defined/.exec(message)?.[1];
  if (/\b(md|latex|tex)\d*\)?\(\.\.\.\) is not a function/.test(message)) return TEX_QUOTES;
  if (/^(\d[\d.]*|\(.*\)|[a-z]) is not a function/.test(message))
    return "A product needs its sign: 2 * (x + 1).";
  if (name === undefined) return libraryHint(message);
  if (/(text|solution):\s*md`/.test(line) && !(name in dsl))
    return `To use a value in wording, write: ({ ${name} }) => md\`...\``;
  const inMath = Object.hasOwn(MATH_NAMES, name) ? MATH_NAMES[name] : name;
  const among = `If it is one of the problem's values, list it between the braces before the arrow: ({ ${name} }) => ...`;
  if (name in dsl) return `Add it to the first line: import { ${name}, ... } from "problemsets".`;
  if (name.length > 1 && inMath !== undefined && inMath in Math) return `Write Math.${inMath}.`;
  const [library] = Object.entries(LIBRARIES).find(([, all]) => Object.hasOwn(all, name)) ?? [];
  if (library && new RegExp(`\\b${name}\\(`).test(line)) return `Write ${library}.${name}(...).`;
  return new RegExp(`(?<!\\S)\\$\\{${name.replaceAll("$", "\\$")}\\}[\\^_]`).test(line)
    ? `${among} ${TEX_BRACE}`
    : among;
}

/** The keys that name values, in the order in which they are worked out. */
const NAMING = ["params", "dependent", "derive", "solve"];
const KEY =
  /(?<=(?:^|[{,])\s*)(?=(?:params|dependent|derive|where|solve|text|parts|data|solution|mistakes|carry)\s*[:(])/m;

/** The name that an error misses: one of JavaScript's, or one that the problem's values lack. */
export function missingName(message: string): string | undefined {
  return /^([\p{L}\d_]+) is not defined|^There is no value "([\p{L}\d_]+)"/u.exec(message)?.slice(1).join("");
}

/** Advice for a name that the problem's `source` does give, but too late for `key` to use it. */
export function tooEarlyHint(name: string, key: string, source: string): string | undefined {
  const gives = new RegExp(`[{,]\\s*${name}\\s*:`);
  const stretches = source.split(KEY);
  const giver = NAMING.find((each) => stretches.some((text) => text.startsWith(each) && gives.test(text)));
  if (giver === undefined) return undefined;
  if (giver === "solve" && ["where", "text", "parts", "data", "mistakes"].includes(key)) {
    return `"${name}" is an answer, and \`${key}\` cannot see the answers. Work it out in \`derive\`, and use it in both.`;
  }
  if (!NAMING.includes(key) || NAMING.indexOf(giver) < NAMING.indexOf(key)) return undefined;
  if (key === "params") {
    return `One of \`params\` cannot use "${name}". To draw with it, write dependent: ({ ${name} }) => ({ ... }); to compute with it, use \`derive\`.`;
  }
  if (giver !== key)
    return `"${name}" comes from \`${giver}\`, which runs after \`${key}\`. Work it out here too, with \`const\`.`;
  if (key === "dependent")
    return `One \`dependent\` parameter cannot use "${name}", which is another. Draw both, and relate them in \`where\`.`;
  return (
    `"${name}" cannot be used inside the braces that name it. Work it out first with \`const\`, and leave it out of the braces before the arrow:\n` +
    `  ${key}: ({ ... }) => { const ${name} = ...; return { ${name}, ... }; },`
  );
}
