// Notices when a file that a sheet depends on is saved, added or removed.
import { type Stats, stat, unwatchFile, watchFile } from "node:fs";
import { relative, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { messageOf } from "../support/errors.js";
import type { Reporter } from "../support/reporter.js";

/** An editor saves in several steps. This also outlasts the 50 ms in which chokidar drops a second change. */
const SETTLE_MS = 80;
const POLL_MS = 200;
const FOLDERS = ["problems", "rosters"];
const NOT_THE_AUTHORS = /^[.#~]|~$|^node_modules$/;

/** Watches all of `problems/` and `rosters/`, and single files elsewhere. */
export class Watcher {
  readonly #root: string;
  readonly #onChange: () => void;
  readonly #reporter: Reporter;
  readonly #polled = new Set<string>();
  #watching: Promise<FSWatcher>;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;
  #hasWarned = false;

  constructor(root: string, onChange: () => void, reporter: Reporter = {}) {
    this.#root = root;
    this.#onChange = onChange;
    this.#reporter = reporter;
    this.#watching = this.#watchFolders();
  }

  /** Resolves once no save can be missed. */
  async ready(): Promise<void> {
    await this.#watching;
  }

  /** Watches these files too, which were read at the time `readAt`. Polled, since they may not exist yet. */
  include(paths: Iterable<string>, readAt: number): void {
    for (const path of paths) {
      if (this.#isClosed || this.#polled.has(path) || this.#isInFolders(path)) continue;
      if (path.split(sep).includes("node_modules")) continue;
      this.#polled.add(path);
      watchFile(path, { interval: POLL_MS }, this.#compare);
      stat(path, (failure, stats) => {
        if (!failure && stats.ctimeMs >= readAt) this.#changed();
      });
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    for (const path of this.#polled) unwatchFile(path, this.#compare);
    await (await this.#watching).close();
  }

  #watchFolders(): Promise<FSWatcher> {
    // From the root, so that a rosters/ that is made later is seen too.
    const folders = watch(this.#root, {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path) => relative(this.#root, path) !== "" && !this.#isInFolders(path),
    })
      .on("all", () => this.#changed())
      .on("error", (thrown) => {
        if (!this.#hasWarned) this.#reporter.warn?.(`Some saves may go unnoticed: ${messageOf(thrown)}`);
        this.#hasWarned = true;
      });
    return new Promise((resolve) => folders.once("ready", () => resolve(folders)));
  }

  /** A folder that was replaced, as by a checkout, is no longer watched. So each change starts afresh. */
  #settled(): void {
    this.#watching = this.#watching.then(async (earlier) => {
      await earlier.close();
      const folders = await this.#watchFolders();
      this.#onChange();
      return folders;
    });
  }

  #isInFolders(path: string): boolean {
    const names = relative(this.#root, path).split(sep);
    return FOLDERS.includes(names[0] ?? "") && !names.some((name) => NOT_THE_AUTHORS.test(name));
  }

  readonly #compare = (now: Stats, before: Stats): void => {
    // Node also calls once for a file that is missing from the start.
    if (now.ctimeMs !== 0 || before.ctimeMs !== 0) this.#changed();
  };

  #changed(): void {
    clearTimeout(this.#timer);
    if (!this.#isClosed) this.#timer = setTimeout(() => this.#settled(), SETTLE_MS);
  }
}
