// How a list numbers its items. A pattern is enumitem's: `(\alph*)`.
import { settingOf } from "../../math/macros/settings.js";
import { textOf } from "../../math/macros/token-stream.js";
import { optionsIn } from "./layout.js";
import { numeral } from "./numbering.js";
import type { LatexReader } from "./reader.js";

export const PLAIN_NUMBERS = "\\arabic*.";
const NESTED = [PLAIN_NUMBERS, "(\\alph*)", "\\roman*.", "\\Alph*."];
const USUAL: Readonly<Record<string, string>> = {
  questions: PLAIN_NUMBERS,
  parts: "(\\alph*)",
  subparts: "\\roman*.",
  tasks: "\\alph*)",
  choices: "\\Alph*.",
  oneparchoices: "\\Alph*.",
  checkboxes: "$\\bigcirc$",
  oneparcheckboxes: "$\\bigcirc$",
};
const STYLE_OF: Readonly<Record<string, string>> = {
  1: "arabic",
  a: "alph",
  A: "Alph",
  i: "roman",
  I: "Roman",
};
const COUNTER = /\\(arabic|[aA]lph|[rR]oman) ?\*/;
/** A label that names other counters, such as the section's, has no meaning on a sheet. */
const OTHER_COUNTER = /\\the|\\(arabic|alph|roman) ?\{/i;
const KEYWORD = /^(resume\*?|nosep|noitemsep|wide)$/;

export function isNumberedList(name: string): boolean {
  return /enum/.test(name);
}

/** The short way to ask for labels, by example: `(a)` or `{Step} 1.` */
function byExample(example: string): string {
  let isFound = false;
  return example.replace(/\\[a-zA-Z]+|\{[^{}]{2,}\}|[1aAiI]/g, (part) => {
    const style = isFound ? undefined : STYLE_OF[part];
    isFound ||= style !== undefined;
    return style ? `{\\${style}*}` : part;
  });
}

/** LaTeX's label at this depth, unless `\labelenumi` or `\theenumi` is renewed. */
function atDepth(depth: number, { source }: LatexReader): string {
  const counter = `enum${numeral("roman", depth + 1)}`;
  const renewed = (command: string): string | undefined => {
    const macro = source.macros.get(`\\${command}${counter}`);
    return macro && textOf(macro.body).replace(`{${counter}}`, "*");
  };
  const usual = NESTED[depth] ?? PLAIN_NUMBERS;
  const number = renewed("the") ?? COUNTER.exec(usual)?.[0] ?? "";
  const pattern =
    renewed("label")?.replace(`\\the${counter}`, () => number) ?? usual.replace(COUNTER, () => number);
  return OTHER_COUNTER.test(pattern) ? usual : pattern;
}

/** The label that `\setlist` gives this list. */
function fromPreamble(name: string, { source, openLists }: LatexReader): string | undefined {
  const depth = openLists.filter((open) => open === name).length + 1;
  const options =
    settingOf(source.macros, "labels", name + depth) ?? settingOf(source.macros, "labels", name);
  const label = optionsIn(options).get("label");
  return label !== undefined && COUNTER.test(label) && !OTHER_COUNTER.test(label) ? label : undefined;
}

/** The pattern of a list that is about to open; none for bullets. */
export function labelPattern(
  name: string,
  option: string | undefined,
  reader: LatexReader,
): string | undefined {
  const options = optionsIn(option);
  if (options.has("label*")) return reader.itemLabel + options.get("label*");
  const example = [...options].find(([key, value]) => value === "" && !KEYWORD.test(key))?.[0];
  const asked = options.get("label") ?? (example && byExample(example)) ?? fromPreamble(name, reader);
  if (asked !== undefined) return asked;
  if (settingOf(reader.source.macros, "list", name)?.startsWith("enumerate")) return PLAIN_NUMBERS;
  return isNumberedList(name) ? atDepth(reader.openLists.filter(isNumberedList).length, reader) : USUAL[name];
}

/** The TeX of an item's label. */
export function labelAt(pattern: string, count: number): string {
  return pattern.replace(COUNTER, (_, style) => `{${numeral(style, count)}}`);
}

/** What `\ref` prints for an item. It has brackets only where the author's own pattern gave them. */
export function referenceAt(pattern: string, count: number, isOwn: boolean): string {
  const number = numeral(COUNTER.exec(pattern)?.[1] ?? "arabic", count);
  return isOwn ? labelAt(pattern, count).replace(/\\[a-zA-Z]+ ?|[{}$]/g, "") : number;
}
