// What has been mailed: a line of JSON before each message leaves, and another once its fate is known.
import { closeSync, fsyncSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { isRecord } from "../../support/arguments.js";
import { onDisk } from "../../support/disk-faults.js";
import { InputError } from "../../support/errors.js";
import { hashOf } from "../../support/hash.js";
import type { Letter } from "./letters.js";

const STATES = ["leaving", "sent", "refused"] as const;

/** `leaving` with nothing after it means that the message may or may not have arrived. */
export type MailState = (typeof STATES)[number];

function entryOf({ student, to, files }: Letter): {
  student: string;
  to: string;
  files: string[];
  content: string;
} {
  const content = hashOf(...files.flatMap(({ hashes }) => hashes));
  return { student: student.id, to, files: files.map(({ name }) => name), content };
}

function keyOf({ student, to, content }: Record<string, unknown>): string {
  return JSON.stringify([student, String(to).toLowerCase(), content]);
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

export class Journal {
  readonly #states = new Map<string, MailState>();
  #start = "";

  /** The caller holds its lock. Messages call it `file`. */
  constructor(
    private readonly path: string,
    private readonly file: string,
  ) {
    const text = onDisk("read", file, () =>
      statSync(path, { throwIfNoEntry: false }) ? readFileSync(path, "utf8") : "",
    );
    for (const [at, line] of text.split("\n").entries()) {
      const entry = parsed(line.trim());
      const state = isRecord(entry) && entry.version === 1 && STATES.find((each) => each === entry.state);
      if (state) this.#note(keyOf(entry), state);
      // A power cut can leave the start of a line, whose message had then not left or is still noted as leaving.
      else if (
        entry !== undefined ||
        !(line.trim().startsWith('{"version":1') || '{"version":1'.startsWith(line.trim()))
      ) {
        throw new InputError(
          "This line of the journal of sent mail is damaged, or from a newer problemsets, so it is not known who has had what. " +
            "Nothing was sent. Restore the file, or remove the line.",
          { file, line: at + 1 },
        );
      }
    }
    if (/[^\n]$/.test(text)) this.#start = "\n";
  }

  /** What became of these very files on their way to this address. */
  stateOf(letter: Letter): MailState | undefined {
    return this.#states.get(keyOf(entryOf(letter)));
  }

  /** Returns once the line is on the disk. */
  add(letter: Letter, state: MailState): void {
    const entry = { version: 1, time: new Date().toISOString(), state, ...entryOf(letter) };
    onDisk("write", this.file, () => {
      mkdirSync(dirname(this.path), { recursive: true });
      const handle = openSync(this.path, "a");
      try {
        writeFileSync(handle, `${this.#start}${JSON.stringify(entry)}\n`);
        fsyncSync(handle);
      } finally {
        closeSync(handle);
      }
    });
    this.#start = "";
    this.#note(keyOf(entry), state);
  }

  /** What has once been sent stays so, whatever becomes of a second copy. */
  #note(key: string, state: MailState): void {
    if (this.#states.get(key) !== "sent") this.#states.set(key, state);
  }
}
