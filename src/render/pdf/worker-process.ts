import { type ChildProcess, fork } from "node:child_process";
import { Socket } from "node:net";
import { InputError } from "../../support/errors.js";
import { packageFile } from "../../support/package-files.js";
import type { Order, Report, Request, WorkerReply } from "./messages.js";

export interface PendingRequest {
  readonly order: Order;
  resolve(reply: WorkerReply): void;
  reject(error: Error): void;
}

const TUNING = {
  // Each worker has one core; Typst's own threads would only spin.
  RAYON_NUM_THREADS: "1",
  // Linux would otherwise take back and clear the same memory for every sheet.
  MALLOC_TRIM_THRESHOLD_: String(64 << 20),
  MALLOC_MMAP_THRESHOLD_: String(16 << 20),
};

/**
 * One PDF engine in a process of its own. The engine is native code: in a thread, its crash would take
 * the whole run down without a word, and it could not be stopped in mid-sheet.
 */
export class WorkerProcess {
  readonly tasks: PendingRequest[] = [];
  /** Called when it has answered a task, or ended. */
  onChange = () => {};
  ended = false;
  /** In bytes, as of its last reply. */
  memory = 0;
  readonly #child: ChildProcess;
  readonly #gone: Promise<void>;
  #held = new Set<string>();

  constructor() {
    const child = fork(packageFile("dist", "pdf-worker.js"), {
      execArgv: ["--expose-gc", "--single-threaded-gc"],
      // A worker uses no network, and would spend its first moments reading these certificates.
      env: { ...TUNING, ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#child = child;
    let complaints = "";
    child.stderr?.on("data", (text) => {
      complaints = (complaints + text).slice(-4000);
    });
    child.on("message", ({ reply, memory }: Report) => {
      this.memory = memory;
      this.tasks.shift()?.resolve(reply);
      this.#keepAlive(this.tasks.length > 0 || this.ended);
      this.onChange();
    });
    this.#gone = new Promise((resolve) => {
      const end = (how: string) => {
        this.ended = true;
        for (const task of this.tasks.splice(0)) task.reject(stopped(how, complaints));
        this.onChange();
        resolve();
      };
      child.on("error", (error) => end(error.message));
      child.on("close", (status, signal) => end(signal ?? `exit status ${status}`));
    });
    this.#keepAlive(false);
  }

  give(task: PendingRequest): void {
    const files = [...task.order.files].map(
      ([name, data]) => [name, this.#held.has(name) ? undefined : data] as const,
    );
    const request: Request = { ...task.order, files: new Map(files) };
    this.#held = new Set(request.files.keys());
    this.tasks.push(task);
    this.#keepAlive(true);
    // Sending fails only to a worker that has ended, which "close" reports.
    if (this.#child.connected) this.#child.send(request, () => {});
  }

  async stop(): Promise<void> {
    this.ended = true;
    this.#keepAlive(true);
    this.#child.kill("SIGKILL");
    await this.#gone;
  }

  /** An idle worker must not keep the main process from ending. */
  #keepAlive(busy: boolean): void {
    const { stderr, channel } = this.#child;
    for (const handle of [this.#child, channel, stderr instanceof Socket ? stderr : undefined]) {
      if (busy) handle?.ref();
      else handle?.unref();
    }
  }
}

/** How Node, or the engine's loader after it, says that a library which the engine imports is missing. */
const CANNOT_LOAD = /ERR_DLOPEN_FAILED|specified module could not be found|native binding/i;

function stopped(how: string, complaints: string): InputError {
  const lines = complaints.trim().split("\n");
  const cause = lines.find((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1);
  if (process.platform === "win32" && CANNOT_LOAD.test(complaints)) {
    return new InputError(
      "The PDF engine could not start. On Windows it needs the Microsoft Visual C++ Redistributable: install it from " +
        `https://aka.ms/vs/17/release/vc_redist.${process.arch}.exe and run the command again. If you have it, install ` +
        "problemsets afresh. --format html needs no PDF engine.",
    );
  }
  return new InputError(
    `The PDF engine stopped unexpectedly (${how}${cause ? `; ${cause.slice(0, 300)}` : ""}). ` +
      "Run the command again. If it stops again, close other programs to free memory or install " +
      "problemsets afresh; --format html needs no PDF engine.",
  );
}
