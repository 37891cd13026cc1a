import { codeOf, InputError, messageOf } from "./errors.js";

const HELD_OR_LOCKED =
  "If it is open in Excel or another program, close it; otherwise check its permissions.";

const REMEDIES: Readonly<Record<string, string>> = {
  ENOSPC: "The disk is full. Free some space and run the command again.",
  EDQUOT: "Your disk quota is used up. Free some space and run the command again.",
  EFBIG: "The disk allows no file of this size. Free some space or choose another folder.",
  EBUSY: "Another program, perhaps Excel, has it open. Close it and run the command again.",
  EPERM: `Permission was denied. ${HELD_OR_LOCKED}`,
  EACCES: `Permission was denied. ${HELD_OR_LOCKED}`,
  EROFS: "The disk is read-only. Choose another folder.",
  ENOENT: "It does not exist. Check the name.",
  EISDIR: "It is a folder, not a file. Move it, or give another name.",
  ENOTDIR: "Part of the path is a file, not a folder. Move that file, or give another path.",
  EEXIST: "A file stands where a folder is needed. Move that file, or give another path.",
  ENAMETOOLONG: "The path is too long. Choose a shorter one.",
};

/** Runs `work`, turning a failure of the disk into an error that names `file` and the remedy. */
export function onDisk<T>(action: "read" | "write", file: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const code = codeOf(thrown);
    if (code === undefined || !/^E[A-Z]+$/.test(code)) throw thrown;
    throw new InputError(`Cannot ${action} this. ${REMEDIES[code] ?? messageOf(thrown)}`, { file });
  }
}

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 700];

/** Tries `work` again for a second or so: virus scanners and sync tools hold a file for a moment. */
export function withRetries<T>(work: () => T): T {
  for (const pause of PAUSES_MS) {
    try {
      return work();
    } catch (thrown) {
      if (!["EPERM", "EBUSY", "EACCES"].includes(codeOf(thrown) ?? "")) throw thrown;
      // No await: Ctrl-C must not get in between the moves of one commit.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return work();
}
