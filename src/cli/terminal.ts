// Results go to standard output; notes, warnings and progress to standard error.
import { isAbsolute, relative } from "node:path";
import { counted, grouped } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";

const BAR_WIDTH = 24;
const QUIET_START_MS = 700;
const REDRAW_MS = 100;

let barIsShown = false;
let nextDraw = Date.now() + QUIET_START_MS;

/** A roster's text must not be able to send commands to the terminal. */
function harmless(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, " ");
}

export function clearBar(): void {
  if (barIsShown) process.stderr.write("\r\x1b[K");
  barIsShown = false;
}

export function say(text: string): void {
  clearBar();
  process.stdout.write(`${harmless(text)}\n`);
}

export function remark(text: string, heading?: "Warning" | "Error"): void {
  clearBar();
  const colour = heading === "Error" ? 31 : 33;
  const useColour = process.stderr.isTTY && process.stderr.hasColors();
  const start = heading ? (useColour ? `\x1b[1;${colour}m${heading}:\x1b[0m ` : `${heading}: `) : "";
  process.stderr.write(`${start}${harmless(text)}\n`);
}

export const reporter: Reporter = {
  note: (message) => remark(message),
  warn: (message) => remark(message, "Warning"),
  progress: (step, done, total) => {
    if (!process.stderr.isTTY || Date.now() < nextDraw) return;
    nextDraw = Date.now() + REDRAW_MS;
    const bar = "#".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-");
    process.stderr.write(`\r${step} [${bar}] ${grouped(done)} of ${grouped(total)}\x1b[K`);
    barIsShown = true;
  },
};

/** A path as short as it can be typed from here. */
export function nearPath(path: string): string {
  const way = relative(process.cwd(), path) || ".";
  return isAbsolute(way) || way.length > path.length ? path : way;
}

/** What was written, one line for each file or folder, with what `about` says of it. */
export function listFiles(files: readonly string[], about: Readonly<Record<string, string>>): string {
  const counts = new Map<string, number>();
  for (const file of files) {
    const entry = file.replace(/\/.*/, "/");
    counts.set(entry, (counts.get(entry) ?? 0) + 1);
  }
  const width = Math.max(...[...counts.keys()].map((entry) => entry.length));
  return [...counts]
    .map(([entry, count]) => {
      const purpose = about[entry] ?? about[entry.replace(/\.\w+$/, ".*")];
      const details = [entry.endsWith("/") && counted(count, "file"), purpose].filter(Boolean).join(": ");
      return `  ${entry.padEnd(width)}  ${details}`.trimEnd();
    })
    .join("\n");
}
