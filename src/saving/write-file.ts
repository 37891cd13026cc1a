import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { withRetries } from "../support/disk-faults.js";

const BATCH = 1 << 18;

/** Small pieces of text gathered into large ones, so that few writes are needed. */
function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}

/** Replaces a file at one stroke: whenever the run or the machine dies, the old or the new one is whole. */
export function replaceFile(path: string, pieces: Iterable<string>): void {
  const draft = join(dirname(path), `.${basename(path)}.new`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    const handle = openSync(draft, "w");
    try {
      for (const batch of batched(pieces)) writeFileSync(handle, batch);
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    withRetries(() => renameSync(draft, path));
  } finally {
    rmSync(draft, { force: true });
  }
}
