// A run's files are made out of sight, and then all take their places, or none does.
import { createHash } from "node:crypto";
import {
  appendFileSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { onDisk } from "../support/disk-faults.js";
import { InputError } from "../support/errors.js";
import { removeLater } from "./leftovers.js";

export interface Staged {
  readonly draft: string;
  readonly hash: ReturnType<typeof createHash>;
}

/** What identifies a file, whichever path, link or letter case leads to it. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && (stats.ino === 0n ? path.toLowerCase() : `${stats.dev}:${stats.ino}`);
}

export class Staging {
  /** By path from the folder, with `/`. */
  readonly files = new Map<string, Staged>();
  readonly discard: () => void;
  readonly #drafts: string;
  readonly #inputs = new Set<string | undefined>();
  readonly #taken = new Set<string>();

  /** The caller holds the folder's lock, so any drafts in it are a dead run's. */
  constructor(
    private readonly folder: string,
    private readonly shown: string,
  ) {
    this.#drafts = join(folder, ".problemsets-drafts");
    this.discard = removeLater(this.#drafts);
    onDisk("write", shown, () => {
      rmSync(this.#drafts, { recursive: true, force: true });
      mkdirSync(this.#drafts);
    });
  }

  /** Marks a file as an input, which is never replaced or removed. */
  protect(path: string): void {
    this.#inputs.add(identityOf(path));
    this.#inputs.delete(undefined);
  }

  isInput(path: string): boolean {
    return this.#inputs.has(this.#onDisk(path, () => identityOf(join(this.folder, path))));
  }

  /** Starts a file, and returns a function that adds to it. */
  start(path: string): (data: string | Uint8Array) => void {
    if (this.#taken.has(path.toLowerCase())) {
      throw new InputError(
        "Two outputs would both be this file. Rename the template that makes one.",
        this.#place(path),
      );
    }
    this.#taken.add(path.toLowerCase());
    const staged = { draft: join(this.#drafts, String(this.files.size)), hash: createHash("sha1") };
    this.files.set(path, staged);
    return (data) => {
      staged.hash.update(data);
      this.#onDisk(path, () => appendFileSync(staged.draft, data));
    };
  }

  /** Stops if a file could not take its place, while nothing has been changed yet. */
  checkPlaces(): void {
    for (const path of this.files.keys()) {
      if (this.isInput(path)) {
        throw new InputError(
          "This file is an input, and an output of the same name would replace it. Choose another folder with --out.",
          this.#place(path),
        );
      }
      const target = join(this.folder, path);
      this.#onDisk(path, () => {
        // Opening it for writing fails where a rename would not: a folder, or a file that is read-only or held.
        const stats = lstatSync(target, { throwIfNoEntry: false });
        if (stats?.isFile() || stats?.isDirectory()) closeSync(openSync(target, "r+"));
      });
    }
  }

  /** Puts the files in place and takes `obsolete` ones away. If that fails, the folder is as it was. */
  commit(obsolete: readonly string[]): void {
    const moves: (readonly [from: string, to: string])[] = [];
    const move = (path: string, from: string, to: string): void => {
      this.#onDisk(path, () => renameSync(from, to));
      moves.push([from, to]);
    };
    try {
      for (const path of [...obsolete, ...this.files.keys()]) {
        const [target, draft] = [join(this.folder, path), this.files.get(path)?.draft];
        if (lstatSync(target, { throwIfNoEntry: false }))
          move(path, target, join(this.#drafts, `old-${moves.length}`));
        else this.#onDisk(path, () => mkdirSync(dirname(target), { recursive: true }));
        if (draft !== undefined) move(path, draft, target);
      }
    } catch (thrown) {
      for (const [from, to] of moves.reverse()) renameSync(to, from);
      throw thrown;
    }
    for (const folder of new Set(obsolete.map(dirname))) removeIfEmpty(join(this.folder, folder));
  }

  #place(path: string): { file: string } {
    return { file: join(this.shown, path) };
  }

  #onDisk<T>(path: string, work: () => T): T {
    return onDisk("write", this.#place(path).file, work);
  }
}

/** Takes a folder away unless something is in it. */
export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds files.
  }
}
