// Lets one run at a time use a record or an output folder.
// Each run lays down a claim of its own and then looks for others, so a dead run's claim can be
// cleared by anyone, with no race over who takes its place.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onDisk, withRetries } from "../support/disk-faults.js";
import { codeOf } from "../support/errors.js";
import type { Reporter } from "../support/reporter.js";
import { removeLater } from "./leftovers.js";

const HEARTBEAT_MS = 5_000;
/** For claims from other machines, and for process numbers that have been used again. */
const ABANDONED_AFTER_MS = 90_000;

const MACHINE = hostname().replace(/\W/g, "").slice(0, 24);

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // On Linux a killed process still answers until its parent has collected it.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (thrown) {
    return codeOf(thrown) !== "ESRCH";
  }
}

function isLive(claim: string): boolean {
  const [machine, pid] = claim.split("-").slice(-3);
  const touched = statSync(claim, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < ABANDONED_AFTER_MS && (machine !== MACHINE || isRunning(Number(pid)));
}

function tryClaim(claim: string, prefix: string): boolean {
  const folder = dirname(claim);
  mkdirSync(folder, { recursive: true });
  writeFileSync(claim, "");
  let isAlone = true;
  for (const name of readdirSync(folder)) {
    if (!name.startsWith(prefix) || name === basename(claim)) continue;
    if (isLive(join(folder, name))) isAlone = false;
    else rmSync(join(folder, name), { force: true });
  }
  if (!isAlone) withRetries(() => rmSync(claim));
  return isAlone;
}

/** Runs `work` once no other run holds the lock of `path`. `shown` names it in messages. */
export async function withLock<T>(
  path: string,
  shown: string,
  reporter: Reporter,
  work: () => Promise<T>,
): Promise<T> {
  const prefix = `.${basename(path).replace(/^\./, "")}.lock-`;
  const claim = join(
    dirname(path),
    `${prefix}${MACHINE}-${process.pid}-${Math.random().toString(36).slice(2, 8)}`,
  );
  const release = removeLater(claim);
  const heartbeat = setInterval(() => {
    try {
      utimesSync(claim, new Date(), new Date());
    } catch {
      // There is no claim while we wait for our turn.
    }
  }, HEARTBEAT_MS);
  try {
    for (let tries = 1; !onDisk("write", shown, () => tryClaim(claim, prefix)); tries++) {
      if (tries === 15) reporter.note?.(`Waiting for another run that is using ${shown} ...`);
      await setTimeout(20 + Math.random() * 100);
    }
    return await work();
  } finally {
    clearInterval(heartbeat);
    release();
  }
}
