import { isEmail } from "../spreadsheet/cell-kinds.js";
import { plainWords, tidy } from "../support/text.js";
import { type Columns, type IdentifierColumn, NEVER_AN_ID } from "./columns.js";
import type { Identity } from "./student.js";

/** Who a row is about. Its `id` is empty when no column gives one. */
export interface RowIdentity extends Identity {
  /** The column that gave the id. */
  readonly idColumn: IdentifierColumn | undefined;
}

// What systems and spreadsheets put where they have nothing to put.
const NOTHING = /^([-–—?#]*|n\/a|null|\(none\)|anonymous|#(n\/a|nv|(ref|value|name|div\/0)[!?]))$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv|phd|ph\.d)\.?$/i;

/** The keys and the name in one row of a roster, a gradebook or a file of responses. */
export function identify(cells: readonly string[], columns: Columns): RowIdentity {
  const keys: Record<string, string[]> = {};
  let id = "";
  let idColumn: IdentifierColumn | undefined;
  for (const column of columns.keys) {
    const key = keyIn(cells[column.index] ?? "", columns.hashed);
    const kind = kindOf(key, column);
    if (key === "" || kind === undefined) continue;
    if (id === "" && column.rank < NEVER_AN_ID) [id, idColumn] = [key, column];
    if (isRounded(key) || keys[kind]?.includes(key)) continue;
    keys[kind] = [...(keys[kind] ?? []), key];
  }
  return { id, name: nameIn(cells, columns.name), keys, idColumn };
}

/** Whether a spreadsheet has turned a long number into something like `1.23457E+11`. */
export function isRounded(key: string): boolean {
  return /^\d([.,]\d+E\+?|E\+)\d+$/i.test(key);
}

function keyIn(cell: string, hashed: boolean): string {
  const text = tidy(cell);
  if (NOTHING.test(text)) return "";
  // ="007", '007 and #007 keep a spreadsheet from dropping the zeros; 7.0 has been through a script.
  const bare = /^(?:="(.*)"|'([-+=@\d].*)|mailto:(.+)|(\d{3,})\.00?)$/.exec(text)?.slice(1).join("") ?? text;
  return (hashed ? bare.replace(/^#/, "") : bare).trim();
}

function kindOf(key: string, { kind, rank }: IdentifierColumn): string | undefined {
  if (kind === "previous") return kind;
  if (isEmail(key)) return "email";
  // "none" or "ask" in a column of emails identifies nobody.
  if (kind === "email") return rank === 0 ? "login" : undefined;
  return kind === "number" && !/\d/.test(key) ? "login" : kind;
}

function nameIn(cells: readonly string[], name: Columns["name"]): string {
  const part = (index: number | undefined) => {
    const text = tidy(cells[index ?? -1] ?? "");
    return /^[-–—]$/.test(text) ? "" : text;
  };
  if (!("given" in name)) return givenNameFirst(part(name.whole));
  const given = part(name.given);
  const family = name.family.map(part).filter(Boolean).join(" ");
  // "Name" beside "First name" or "Surname" may hold the whole name after all.
  if (name.loose === "family" && includesWords(family, given)) return givenNameFirst(family);
  if (name.loose === "given" && includesWords(given, family)) return givenNameFirst(given);
  return `${given} ${family}`.trim();
}

function includesWords(whole: string, part: string): boolean {
  const [all, some] = [plainWords(whole), plainWords(part)];
  const present = new Set(all);
  return all.length > some.length && some.every((word) => present.has(word));
}

/** `Doe, Jane` is Jane Doe; `John Doe, Jr.` stays as it is. */
function givenNameFirst(name: string): string {
  if (!name.includes(",")) return name;
  const parts = name
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
  const isSuffix = (part: string, at: number) =>
    at > 0 && SUFFIX.test(part) && (parts.length > 2 || /\s/.test(parts[0] ?? ""));
  const [family = "", ...given] = parts.filter((part, at) => !isSuffix(part, at));
  return [[...given, family].join(" "), ...parts.filter(isSuffix)].join(", ");
}
