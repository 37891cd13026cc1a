import { availableParallelism, totalmem } from "node:os";
import type { Order, WorkerReply } from "./messages.js";
import { type PendingRequest, WorkerProcess } from "./worker-process.js";

/** The engine keeps a little of every document, so a worker that has grown to this many bytes is replaced. */
const WORKER_MEMORY = 200e6;
/** For all workers. It counts the engine's code once for each, although they share it. */
const MEMORY_BUDGET = 800e6;
/** A worker is sent its next orders early, up to this many characters, so that it never waits for us. */
const SENT_AHEAD = 40_000;

const spare: WorkerProcess[] = [];

let most: number | undefined;

function mostWorkers(): number {
  if (most) return most;
  const memory = Math.min(MEMORY_BUDGET, totalmem() / 2, (process.constrainedMemory() || Infinity) / 2);
  most = Math.max(1, Math.min(availableParallelism(), Math.floor(memory / WORKER_MEMORY)));
  return most;
}

/** Starts the workers for the next run now, while other work goes on. Unused, they end with the process. */
export function startPdfWorkers(): void {
  while (spare.length < mostWorkers()) spare.push(new WorkerProcess());
}

/** The workers of one run. They start as the work calls for them. */
export class Workers {
  #workers: WorkerProcess[] = [];
  readonly #waiting: PendingRequest[] = [];
  #stopped = false;

  /** Rejects if the worker ends before it answers. */
  typeset(order: Order): Promise<WorkerReply> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ order, resolve, reject });
      this.#deal();
    });
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#deal();
    await Promise.all(this.#workers.map((worker) => worker.stop()));
  }

  #deal(): void {
    if (this.#stopped) {
      for (const task of this.#waiting.splice(0)) task.reject(new Error("The run has ended."));
      return;
    }
    for (const worker of this.#workers) {
      if (worker.memory > WORKER_MEMORY && worker.tasks.length === 0) void worker.stop();
    }
    this.#workers = this.#workers.filter((worker) => !worker.ended);
    for (let task = this.#waiting[0]; task; task = this.#waiting[0]) {
      const worker = this.#busyWith(task.order.student) ?? this.#available();
      if (!worker) return;
      this.#waiting.shift();
      worker.give(task);
    }
  }

  #busyWith(student: string | undefined): WorkerProcess | undefined {
    if (student === undefined) return undefined;
    return this.#workers.find(({ tasks }) => tasks.at(-1)?.order.student === student);
  }

  #available(): WorkerProcess | undefined {
    const load = ({ tasks }: WorkerProcess) => tasks.reduce((sum, { order }) => sum + order.source.length, 0);
    const [freest] = this.#workers
      .filter(({ memory }) => memory <= WORKER_MEMORY)
      .sort((a, b) => load(a) - load(b));
    if (freest?.tasks.length === 0) return freest;
    if (this.#workers.length < mostWorkers()) {
      const worker = spare.pop() ?? new WorkerProcess();
      if (worker.ended) return this.#available();
      worker.onChange = () => this.#deal();
      this.#workers.push(worker);
      return worker;
    }
    return freest && load(freest) < SENT_AHEAD ? freest : undefined;
  }
}
