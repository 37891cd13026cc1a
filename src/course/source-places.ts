import { existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { resolve } from "node:path";
import { InputError, messageOf, type Place } from "../support/errors.js";
import { type Course, shownPath } from "./course.js";
import { missingName, runtimeHint, tooEarlyHint } from "./hints.js";

/** What stack traces call the bundle. */
export const SCRIPT_NAME = "problemsets-bundle";

/** A fault at a known spot in wording. No stack trace leads there, so the wording is looked up in the files. */
export class WordingError extends InputError {
  constructor(
    message: string,
    /** The template's stretches, as typed. */
    readonly strings: readonly string[],
    readonly spot: { readonly stretch: number; readonly linesDown: number },
  ) {
    super(message);
  }
}

/** Leads from the bundle back to the author's files and lines. */
export class SourcePlaces {
  #map: SourceMap | undefined;
  readonly #lines = new Map<string, string[]>();

  constructor(
    private readonly course: Course,
    private readonly sourceMap: string,
  ) {}

  /** The place in the author's own files that a position in the bundle came from. Lines count from 1. */
  at(line: number, column: number): Place | undefined {
    this.#map ??= new SourceMap(JSON.parse(this.sourceMap));
    const entry = this.#map.findEntry(line - 1, column);
    if (
      !("originalSource" in entry) ||
      /node_modules|^host:|^<stdin>/.test(entry.originalSource ?? "<stdin>")
    )
      return undefined;
    return { file: this.#fileOf(entry.originalSource), line: entry.originalLine + 1 };
  }

  #fileOf(source: string): string {
    const named = resolve(this.course.root, source);
    const path = existsSync(named) ? named : resolve(this.course.root, decodeURIComponent(source));
    return shownPath(this.course, path);
  }

  #ofWording({ strings, spot }: WordingError): Place | undefined {
    const stretches = strings.map((stretch) => stretch.replaceAll("\r\n", "\n"));
    for (const source of JSON.parse(this.sourceMap).sources as string[]) {
      const file = this.#fileOf(source);
      const text = this.linesFrom({ file }).join("\n").replaceAll("\r\n", "\n");
      let from = 0;
      const starts = stretches.map((stretch, index) => {
        const typed = `${index > 0 ? "}" : ""}${stretch}${index < stretches.length - 1 ? "${" : ""}`;
        const start = text.indexOf(typed, from);
        from = start + typed.length;
        return start;
      });
      if (!starts.includes(-1))
        return { file, line: text.slice(0, starts[spot.stretch]).split("\n").length + spot.linesDown };
    }
    return undefined;
  }

  /** The innermost line of the author's that an error passed through. */
  of(thrown: unknown): Place | undefined {
    if (thrown instanceof WordingError) return this.#ofWording(thrown);
    const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
    for (const [, line, column] of stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, "g"))) {
      const place = this.at(Number(line), Number(column) - 1);
      if (place) return place;
    }
    return undefined;
  }

  /** The lines of a file, from that place on. */
  linesFrom({ file, line = 1 }: Place): string[] {
    const path = resolve(this.course.cwd, file);
    const lines = this.#lines.get(path) ?? (existsSync(path) ? readFileSync(path, "utf8").split("\n") : []);
    this.#lines.set(path, lines);
    return lines.slice(line - 1);
  }

  /** The lines of `params`, if that place is among them. */
  #paramsUpTo(place: Place | undefined): string[] {
    const above = place ? this.linesFrom({ file: place.file }).slice(0, place.line) : [];
    const lines = above.slice(above.map((line) => /\bparams\s*:/.test(line)).lastIndexOf(true));
    return lines.some((line) => /\b(text|parts|solution)\s*:\s*(md|latex|tex|\{)/.test(line)) ? [] : lines;
  }

  /**
   * What the author's code threw, as sentences, with advice where we have some. `within` is the
   * problem's key that was running; while a file loads, the only values at hand are those of `params`.
   */
  explain(thrown: unknown, within?: { readonly key: string; readonly source: readonly string[] }): string {
    const message = messageOf(thrown);
    const name = missingName(message);
    const place = thrown instanceof InputError ? undefined : this.of(thrown);
    const { key, source } = within ?? { key: "params", source: this.#paramsUpTo(place) };
    const tooEarly = name && tooEarlyHint(name, key, source.join("\n"));
    if (tooEarly || thrown instanceof InputError) return tooEarly || message;
    const hint = runtimeHint(message, place ? (this.linesFrom(place)[0] ?? "") : "");
    return `${message.replace(/(?<![.?!])$/, ".")} ${hint}`.trim();
  }
}
