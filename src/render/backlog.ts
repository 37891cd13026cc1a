import { setImmediate } from "node:timers/promises";

/** How far the building of sheets may run ahead of their typesetting: enough to keep all workers busy. */
const STEPS_AHEAD = 20;

/** Work under way, in steps. It holds its owner back when too much waits, and fails as soon as any does. */
export class Backlog {
  readonly #onStep: (done: number) => void;
  #current: Promise<void>[] = [];
  #begun = 0;
  #done = 0;
  #failure: { readonly thrown: unknown } | undefined;
  #wake = () => {};

  constructor(onStep: (done: number) => void) {
    this.#onStep = onStep;
  }

  add(work: Promise<void>): void {
    this.#current.push(work.catch((thrown) => this.#fail(thrown)));
  }

  /** Closes a step, lets the event loop turn, and waits until there is room for another. */
  async endStep(): Promise<void> {
    this.#begun++;
    Promise.all(this.#current.splice(0))
      .then(() => {
        if (!this.#failure) this.#onStep(++this.#done);
        this.#wake();
      })
      .catch((thrown) => this.#fail(thrown));
    await setImmediate();
    await this.drain(STEPS_AHEAD);
  }

  /** Waits until at most `left` steps are under way. */
  async drain(left = 0): Promise<void> {
    while (!this.#failure && this.#begun - this.#done > left) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    if (this.#failure) throw this.#failure.thrown;
  }

  #fail(thrown: unknown): void {
    this.#failure ??= { thrown };
    this.#wake();
  }
}
