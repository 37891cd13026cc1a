// What students write before an answer: `y =`, `f'(x) =`, `dy/dx =`.

import { JOINT } from "./spelling.js";

const NAME = String.raw`[a-zA-Z]+(?:_?\{[\w,/]+\}|_\w+|[\d,/]*\d)?`;
const MARKS = String.raw`(?:'+|\^[({]?(?:-1|T|'+)[)}]?)?`;
const LABEL = new RegExp(String.raw`^(${NAME})${MARKS}(\([\w,;.-]+\))?$`);
const DERIVATIVE_OR_INTEGRAL = /^(?:d\w*\/d\w+|frac\{d\w*\}\{d\w+\}|∫|int.*d[a-z]$)/;

/** The parts between the equals signs, which are not those of `<=`, `>=` or `!=`. */
export function sidesOf(text: string): string[] {
  return text.split(/(?<![<>!=])==?(?![<>=])/);
}

/** Whether `side` only names the answer. It does not if it is made of the key's own `variables`. */
export function isLabel(side: string, variables: readonly string[] = []): boolean {
  const text = side.replaceAll(JOINT, "").replace(/\s/g, "");
  if (text === "" || DERIVATIVE_OR_INTEGRAL.test(text) || /^\([a-z]\w*([,;|][a-z]\w*)+\)$/.test(text))
    return true;
  const name = LABEL.exec(text)?.[1];
  if (name === undefined || /^(pi|e|sqrt|ln|log|exp|abs|sin|cos|tan)\d*$/.test(name)) return false;
  return (
    text.includes("'") ||
    !(variables.includes(name) || [...name].every((letter) => variables.includes(letter)))
  );
}

/** `text` without the `t:` or `f'(x):` before it. After a variable, a colon divides. */
export function withoutHeading(text: string, variables: readonly string[]): string {
  const [all, heading = ""] = /^([a-zA-Z][^:=]{0,20}):(?!=)/.exec(text) ?? [];
  return all !== undefined && isLabel(heading, variables) ? text.slice(all.length).trim() : text;
}

/** `text` without the `S =` or `x ∈` before it. */
export function unlabelled(text: string): string {
  const [all, label = ""] = /^([^=∈<>!]{0,30}?)(?:=(?![<>])|∈|\bin\b)/.exec(text) ?? [];
  return all !== undefined && isLabel(label) ? text.slice(all.length).trim() : text.trim();
}
