import { refuse } from "../refusal.js";

const TOKEN = /\\[a-zA-Z]+|\\?[\s\S]/uy;

/** Reads TeX from left to right: a command or a character at a time, or a whole argument. */
export class Tokens {
  private at = 0;
  private readonly tex: string;

  constructor(tex: string) {
    this.tex = tex;
  }

  /** The next command or character; empty at the end. */
  next(): string {
    return this.take(TOKEN) ?? "";
  }

  /** Passes over what this sticky pattern matches here, if it does. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.tex)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Whether this sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.tex);
  }

  /** Everything up to `closer` outside any braces. The closer is passed over. */
  until(closer: string): string {
    const start = this.at;
    let depth = 0;
    for (let token = this.next(); token !== ""; token = this.next()) {
      if (depth === 0 && token === closer) return this.tex.slice(start, this.at - closer.length);
      if (token === "{") depth++;
      if (token === "}") depth--;
    }
    return refuse(`A closing ${closer} is missing. Add it.`);
  }

  /** The argument of `command`, without its braces. */
  argument(command: string): string {
    this.take(/\s+/y);
    const token = this.next();
    if (token === "" || token === "}") refuse(`${command} lacks an argument. Add it in braces: {…}.`);
    return token === "{" ? this.until("}") : token;
  }

  /** An argument in square brackets, if one follows. */
  option(): string | undefined {
    return this.take(/\s*\[/y) === undefined ? undefined : this.until("]");
  }
}
