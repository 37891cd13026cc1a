// The entry point of a worker process: it answers each request with a PDF, in order.
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { codeOf, messageOf } from "../../support/errors.js";
import { packageFile } from "../../support/package-files.js";
import type { Report, Request, WorkerReply } from "./messages.js";

// Ctrl-C reaches us too. The main process decides what happens; we end when it lets go of us.
process.on("SIGINT", () => {});

/** The characters of source between two clearings of what Typst remembers: some ten sheets. */
const BETWEEN_CLEARINGS = 50_000;

// Nothing is read from this folder: it only gives the files that we are sent a place.
const workspace = packageFile("dist");
const compiler = NodeCompiler.create({ workspace });
const hasFont = new Map<string, boolean>();
let held = new Set<string>();
let uncleared = 0;

function hold(files: Request["files"]): void {
  for (const name of held) if (!files.has(name)) compiler.unmapShadow(join(workspace, name));
  for (const [name, data] of files) if (data) compiler.mapShadow(join(workspace, name), Buffer.from(data));
  held = new Set(files.keys());
}

/** Typst prints a character that has no font without complaint, except in PDF/A, where it must refuse. */
function printable(characters: readonly string[]): boolean {
  const lines = characters.map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  const date = "#set document(date: datetime(year: 2000, month: 1, day: 1))";
  try {
    compiler.pdf({ mainFileContent: [date, ...lines].join("\n\n") }, { pdfStandard: "a-2b" });
    return true;
  } catch (thrown) {
    return !/could not be displayed/.test(`${messageOf(thrown)} ${codeOf(thrown)}`);
  }
}

function fontless(characters: readonly string[]): string[] {
  const unseen = characters.filter((character) => !hasFont.has(character));
  const allFine = unseen.length === 0 || printable(unseen);
  for (const character of unseen) hasFont.set(character, allFine || printable([character]));
  return characters.filter((character) => !hasFont.get(character));
}

function answer({ source, files, tagged, doubtful }: Request): WorkerReply {
  hold(files);
  const compiled = compiler.compile({ mainFileContent: source });
  const document = compiled.result;
  if (!document) {
    const faults: { message: string }[] = compiled.takeError()?.shortDiagnostics ?? [];
    return { refusal: faults[0]?.message ?? "no reason was given" };
  }
  try {
    return { pdf: compiler.pdf(document, { pdfTags: tagged }), fontless: fontless(doubtful) };
  } catch (thrown) {
    const report = messageOf(thrown);
    return { refusal: /message: "((?:[^"\\]|\\.)*)"/.exec(report)?.[1] ?? report };
  }
}

process.on("message", (request: Request) => {
  // Sending fails only when the main process has gone, and then nobody is left to tell.
  process.send?.({ reply: answer(request), memory: process.memoryUsage.rss() } satisfies Report, () => {});
  uncleared += request.source.length;
  if (uncleared < BETWEEN_CLEARINGS) return;
  uncleared = 0;
  // What sheets share has been used since the last time; the rest is one student's and would only pile up.
  compiler.evictCache(1);
  // A finished document is native memory that V8 does not see, and so would be in no hurry to free.
  globalThis.gc?.({ type: "minor" });
});
