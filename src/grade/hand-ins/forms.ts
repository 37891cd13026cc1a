// Gets the fields out of students' PDFs. No file can stop the others, or hold them up for long.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { codeOf } from "../../support/errors.js";
import { packageFile } from "../../support/package-files.js";
import type { Reporter } from "../../support/reporter.js";
import { TIME_LIMIT_SECONDS } from "../../support/watchdog.js";
import { Unusable } from "./limits.js";
import type { HandInFile } from "./zip.js";

export interface PdfForm {
  /** By name. A field that stands twice has two values. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
  /** Whether it has ink or text boxes beside the fields. */
  readonly isWrittenOn: boolean;
  /** Whether an empty field may have been filled in after all. */
  readonly isDamaged: boolean;
}

export type FormReply = PdfForm | { readonly why: string };

/** A thread takes as long to start as this many files take to read. */
const FILES_A_THREAD = 50;
const MOST_THREADS = 4;
const THREAD_MEGABYTES = 400;

async function startWorker(): Promise<Worker> {
  // Its output is not passed on: pdf-lib prints remarks about odd files.
  const worker = new Worker(packageFile("dist", "form-worker.js"), {
    resourceLimits: { maxOldGenerationSizeMb: THREAD_MEGABYTES },
    execArgv: [],
    stdout: true,
    stderr: true,
  });
  // The time that it takes to start must not count against a file.
  await once(worker, "message");
  return worker;
}

/** A thread that is replaced whenever a file is too much for it. */
class FormThread {
  #worker: Worker | undefined;

  async read(bytes: Uint8Array): Promise<FormReply> {
    this.#worker ??= await startWorker();
    this.#worker.postMessage(bytes);
    try {
      const [reply] = await once(this.#worker, "message", {
        signal: AbortSignal.timeout(Math.ceil(TIME_LIMIT_SECONDS * 1000)),
      });
      return reply;
    } catch (thrown) {
      await this.stop();
      if (codeOf(thrown) === "ABORT_ERR")
        return { why: `takes more than ${TIME_LIMIT_SECONDS} seconds to read, which is the limit` };
      if (codeOf(thrown) === "ERR_WORKER_OUT_OF_MEMORY") return { why: "takes too much memory to read" };
      throw thrown;
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}

function isPdf(start: Buffer): boolean {
  return start.subarray(0, 1024).includes("%PDF-");
}

async function formOf(file: HandInFile, thread: FormThread): Promise<FormReply> {
  try {
    const bytes = file.read();
    if (bytes.length === 0) return { why: "is empty" };
    if (!isPdf(bytes)) return { why: "is no PDF" };
    // Viewers add each save to the end, so a file that is cut short could pass for an earlier save.
    const rest = bytes.subarray(bytes.lastIndexOf("%%EOF") + 1);
    return rest.length === bytes.length || rest.includes(" obj")
      ? { why: "is damaged: its end is missing" }
      : await thread.read(bytes);
  } catch (thrown) {
    if (thrown instanceof Unusable) return { why: thrown.message };
    throw thrown;
  }
}

/** Each file's form, or why it has none. */
export async function readForms(
  files: readonly HandInFile[],
  reporter: Required<Reporter>,
): Promise<Map<HandInFile, FormReply>> {
  const replies = new Map<HandInFile, FormReply>();
  const waiting = files.values();
  const count = Math.min(MOST_THREADS, availableParallelism(), Math.ceil(files.length / FILES_A_THREAD));
  const work = async (thread: FormThread): Promise<void> => {
    try {
      for (const file of waiting) {
        replies.set(file, await formOf(file, thread));
        reporter.progress("Reading the sheets", replies.size, files.length);
      }
    } finally {
      await thread.stop();
    }
  };
  await Promise.all(Array.from({ length: count }, () => work(new FormThread())));
  return replies;
}
