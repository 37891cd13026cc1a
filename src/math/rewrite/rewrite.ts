// What the rewriting of other packages' commands is built from.
import type { Tokens } from "./tokens.js";

/** Reads a command's arguments and gives its meaning, or nothing if it is not meant that way here. */
export type Rewrite = (tokens: Tokens, command: string, before: string) => string | undefined;

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "|": "|", "{": "}" };

export function star(tokens: Tokens): boolean {
  return tokens.take(/ ?\*/y) !== undefined;
}

export function group(tokens: Tokens): string | undefined {
  return tokens.take(/ ?\{/y) && tokens.until("}");
}

/** What stands up to the partner of a bracket that was just read. */
export function inside(opener: string, tokens: Tokens): string {
  const closer = CLOSERS[opener] ?? "";
  let body = tokens.until(closer);
  const count = (sign: string): number => body.replace(/\{[^{}]*\}|\\./g, "").split(sign).length;
  while (/[([]/.test(opener) && count(opener) > count(closer)) body += closer + tokens.until(closer);
  return body;
}

export function rewrites(names: string, rewrite: Rewrite): [string, Rewrite][] {
  return names.split(/\s+/).map((name) => [`\\${name}`, rewrite]);
}
