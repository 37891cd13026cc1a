import { setImmediate } from "node:timers/promises";
import type { Sheet, Style } from "../document/sheet.js";
import type { Reporter } from "../support/reporter.js";
import { Backlog } from "./backlog.js";
import { Figures } from "./figures/figures.js";
import type { Format } from "./formats.js";
import { layOut } from "./layout/handout.js";
import { AnswerKey } from "./layout/key.js";
import type { FileData, Writer, WriterJob } from "./writer.js";

/** The documents to write for a class. */
export interface HandoutJob {
  readonly style: Style;
  readonly formats: readonly Format[];
  /** One for each student: safe, and without an extension. */
  readonly fileNames: readonly string[];
  /** Built on demand, so that memory stays bounded. */
  sheetOf(student: number, kind: Sheet["kind"]): Sheet;
  readonly outputs: readonly ("sheets" | "solutions" | "feedback" | "print" | "key")[];
  /** The problems' ids, in the set's order. */
  readonly keyColumns: readonly string[];
  /** `path` is relative, with `/`. */
  write(path: string, data: string | Uint8Array): void;
  readonly reporter: Reporter;
}

const WRITERS: Readonly<Record<Format, (setting: WriterJob) => Promise<Writer>>> = {
  pdf: async (setting) => (await import("./pdf/writer.js")).pdfWriter(setting),
  html: async (setting) => (await import("./html/writer.js")).htmlWriter(setting),
  tex: async (setting) => (await import("./latex/writer.js")).latexWriter(setting),
};

/** Each kind of sheet, its folder, and the file that gathers the whole class's. */
const KINDS = [
  { kind: "questions", folder: "sheets", gathered: "print" },
  { kind: "solutions", folder: "solutions", gathered: "key" },
  { kind: "feedback", folder: "feedback", gathered: undefined },
] as const;

/** Writes the sheets, solutions, feedback, print and key. Once it has settled, `write` is not called again. */
export async function writeHandouts(job: HandoutJob): Promise<void> {
  if (job.outputs.length === 0) return;
  let open = true;
  const write = (path: string, data: FileData) => {
    if (open) job.write(path, data);
  };
  const writers = new Map<Format, Writer>();
  const key = new AnswerKey(job.keyColumns);
  try {
    for (const extension of new Set(job.formats)) {
      writers.set(extension, await WRITERS[extension]({ style: job.style, reporter: job.reporter, write }));
    }
    await writeAll(job, [...writers], key, write);
  } catch (thrown) {
    throw key.explain(thrown);
  } finally {
    open = false;
    await Promise.all([...writers.values()].map((writer) => writer.close()));
  }
}

async function writeAll(
  job: HandoutJob,
  writers: [Format, Writer][],
  key: AnswerKey,
  write: WriterJob["write"],
): Promise<void> {
  const { style, fileNames, outputs, reporter } = job;
  const figures = new Figures(style.decimalMark);
  const binders = (kind: "print" | "key") =>
    outputs.includes(kind)
      ? writers.map(([extension, writer]) => ({ path: `${kind}.${extension}`, binder: writer.binder(kind) }))
      : [];
  const [prints, keys] = [binders("print"), binders("key")];
  const steps = fileNames.length + Math.sign(prints.length + keys.length);
  const backlog = new Backlog((done) => reporter.progress?.("Writing sheets", done, steps));

  const writeStudent = async (student: number, name: string) => {
    for (const { kind, folder, gathered } of KINDS) {
      const [single, gather] = [outputs.includes(folder), gathered && outputs.includes(gathered)];
      if (!single && !gather) continue;
      const sheet = job.sheetOf(student, kind);
      if (gather && gathered === "key") key.add(sheet);
      const printed = gather && gathered === "print" ? prints : [];
      if (!single && printed.length === 0) continue;
      const handout = await layOut(style, sheet, figures);
      for (const [extension, writer] of single ? writers : []) {
        const path = `${folder}/${name}.${extension}`;
        backlog.add(writer.sheet(handout, folder).then((data) => write(path, data)));
      }
      for (const { binder } of printed) backlog.add(binder.add(handout));
    }
  };

  for (const [student, name] of fileNames.entries()) {
    await writeStudent(student, name);
    await backlog.endStep();
  }
  const finish = ({ path, binder }: (typeof prints)[number]) =>
    backlog.add(binder.finish().then((data) => write(path, data)));
  prints.forEach(finish);
  for (const handout of keys.length > 0 ? key.handouts(style) : []) {
    for (const { binder } of keys) backlog.add(binder.add(handout));
    await setImmediate();
  }
  keys.forEach(finish);
  if (steps > fileNames.length) await backlog.endStep();
  await backlog.drain();
}
