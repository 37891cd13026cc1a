// What the name of a file in "download all submissions" says about who handed it in.
import { momentOf } from "../responses/moments.js";

export interface EntryName {
  readonly system: "Canvas" | "Moodle" | "Brightspace" | "Blackboard";
  /**
   * Canvas runs it together as `lastfirst`, and Brightspace may put the login before it. Empty for
   * Blackboard, and where marking is anonymous.
   */
  readonly name: string;
  /** Canvas's user id, Moodle's participant number, Brightspace's user id, or the login in Blackboard. */
  readonly key: string;
  /** Larger for a later upload of the same student. */
  readonly order?: number;
  /** What the student called the file. Empty for what the system adds, such as Blackboard's receipt. */
  readonly file: string;
}

// Each reads from the left, where the system writes, so that a student's own file name cannot pose as another's.
const MOODLE = /^([^_/]*)_(\d+)_assignsubmission_[a-z]+(?:_?\/|_)(.*)$/s;
const CANVAS = /^([^_/]*?)(?:_LATE|_late)?_(\d+)_(?:(\d+)_([^/]+)|((?:text|link)\.html))$/s;
const CANVAS_ANONYMOUS = /^(?:LATE_)?anon_(?:LATE_)?([A-Za-z\d]+)_(?:LATE_)?(\d+)_([^/]+)$/s;
const BRIGHTSPACE = /^(\d+)-\d+ - ([^/]+?) - ([^/]*?\d{4}[^/]*?)(?:\/| - )(.+)$/s;
const BLACKBOARD = /^[^/]*?_([^_/]+)_attempt_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:\.txt|_([^/]+))$/s;
const LONGEST_NAME = 1000;

function readMoodle(entry: string): EntryName | undefined {
  const [, name = "", key, file = ""] = MOODLE.exec(entry) ?? [];
  // With anonymous submissions, everybody is called "Participant".
  const isAnonymous = /^(participant|teilnehmer)\S*$/i.test(name);
  return key ? { system: "Moodle", name: isAnonymous ? "" : name, key, file } : undefined;
}

function readBrightspace(entry: string): EntryName | undefined {
  const [, key, name = "", time = "", file = ""] = BRIGHTSPACE.exec(entry) ?? [];
  // A file's name cannot hold a colon, so 1:05 PM is written 105 PM.
  const order = momentOf(time.replace(/(\d{4}\D+\d{1,2})[_ ]?(\d\d)( ?[ap]\.?m\.?)?$/i, "$1:$2$3"))?.from;
  return key ? { system: "Brightspace", name, key, order, file } : undefined;
}

function readCanvas(entry: string): EntryName | undefined {
  const [, code, number, own = ""] = CANVAS_ANONYMOUS.exec(entry) ?? [];
  if (code) return { system: "Canvas", name: "", key: `anon_${code}`, order: Number(number), file: own };
  const [, name = "", key, attachment, file, typed = ""] = CANVAS.exec(entry) ?? [];
  // Neither a scanner's Scan_2026_10_a.pdf is Canvas's, nor Blackboard's hw_4_0012345_attempt_2026-...
  if (!key || name !== name.toLowerCase() || /^attempt_\d{4}-/.test(file ?? "")) return undefined;
  return { system: "Canvas", name, key, order: Number(attachment) || undefined, file: file ?? typed };
}

function readBlackboard(entry: string): EntryName | undefined {
  const [, key, day, time = "", file = ""] = BLACKBOARD.exec(entry) ?? [];
  const order = Date.parse(`${day}T${time.replaceAll("-", ":")}Z`);
  return key ? { system: "Blackboard", name: "", key, order: order || undefined, file } : undefined;
}

/** Reads an entry's name, also below folders of the instructor's own. `undefined` if no system made it. */
export function readEntryName(entry: string): EntryName | undefined {
  const parts = entry.length > LONGEST_NAME ? [] : entry.split("/");
  for (const start of parts.keys()) {
    const rest = parts.slice(start).join("/");
    const found = readMoodle(rest) ?? readBrightspace(rest) ?? readCanvas(rest) ?? readBlackboard(rest);
    if (found) return found;
  }
  return undefined;
}
