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
import { onDisk, withRetries } from "../support/disk-faults.js";
import { InputError, messageOf } from "../support/errors.js";
import { removeLater } from "./leftovers.js";

export interface Staged {
  readonly draft: string;
  readonly hash: ReturnType<typeof createHash>;
  /** The id of the student whose file it is, where its name might mislead. */
  readonly student?: string;
}

/** What identifies a file, whichever path, link or letter case leads to it. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && (stats.ino === 0n ? path.toLowerCase() : `${stats.dev}:${stats.ino}`);
}

/** A commit failed, and could not be wholly undone. */
export class Stranded extends InputError {}

interface Move {
  readonly from: string;
  readonly to: string;
}

/** Takes back every move that it can, and says whether that was all of them. */
function undo(moves: readonly Move[]): boolean {
  let isUndone = true;
  for (const { from, to } of moves.toReversed()) {
    try {
      // Once waiting has not helped, it is not tried for each of a thousand files.
      if (isUndone) withRetries(() => renameSync(to, from));
      else renameSync(to, from);
    } catch {
      isUndone = false;
    }
  }
  return isUndone;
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
  start(path: string, student?: string): (data: string | Uint8Array) => void {
    if (this.#taken.has(path.toLowerCase())) {
      throw new InputError(
        "Two outputs would both be this file. Rename the template that makes one.",
        this.#place(path),
      );
    }
    this.#taken.add(path.toLowerCase());
    const staged = { draft: join(this.#drafts, String(this.files.size)), hash: createHash("sha1"), student };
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
        if (stats?.isFile() || stats?.isDirectory()) closeSync(withRetries(() => openSync(target, "r+")));
      });
    }
  }

  /**
   * Moves earlier files to where they are `kept`, takes `obsolete` ones away, and puts the new ones in place.
   * If that fails, the folder is as it was, or else it throws `Stranded`.
   */
  commit(obsolete: readonly string[], kept: ReadonlyMap<string, string>): void {
    // Not among the drafts, which the next run clears away.
    const waiting = `replaced-${Math.random().toString(36).slice(2, 8)}`;
    const inFull = (path: string): string => join(this.folder, path);
    const moves: Move[] = [];
    const made = new Set<string>();
    const move = (path: string, from: string, to: string): void => {
      this.#onDisk(path, () => {
        if (!made.has(dirname(to))) mkdirSync(dirname(to), { recursive: true });
        made.add(dirname(to));
        withRetries(() => renameSync(from, to));
      });
      moves.push({ from, to });
    };
    try {
      for (const [path, place] of kept) move(path, inFull(path), inFull(place));
      for (const path of [...obsolete, ...this.files.keys()]) {
        const draft = this.files.get(path)?.draft;
        if (this.has(path)) move(path, inFull(path), inFull(join(waiting, path)));
        if (draft !== undefined) move(path, draft, inFull(path));
      }
    } catch (thrown) {
      const isUndone = undo(moves);
      for (const folder of made) this.#removeEmpty(folder);
      if (isUndone) throw thrown;
      throw new Stranded(
        `${messageOf(thrown)}\nNot every file could be put back, so ${this.shown} now holds old and new ones. ` +
          `Nothing is lost: earlier files that are missing from their places are in ${join(this.shown, waiting)}` +
          `${kept.size > 0 ? " or have been set aside" : ""}. Run the command again.`,
      );
    }
    removeLater(inFull(waiting))();
    for (const folder of new Set(obsolete.map(dirname))) this.#removeEmpty(inFull(folder));
  }

  /** Whether anything is at this path now, if only a broken link. */
  has(path: string): boolean {
    return (
      this.#onDisk(path, () => lstatSync(join(this.folder, path), { throwIfNoEntry: false })) !== undefined
    );
  }

  #removeEmpty(below: string): void {
    for (let folder = below; folder.length > this.folder.length; folder = dirname(folder))
      removeIfEmpty(folder);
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
