import { isEmail, isNumberLike } from "../spreadsheet/cell-kinds.js";
import { type HeaderMeaning, meaningOf, PREFERRED } from "../spreadsheet/header-words.js";
import type { Row } from "../spreadsheet/table.js";
import { InputError } from "../support/errors.js";
import { listed, suggestion } from "../support/phrases.js";
import { plainText, quoted, tidy } from "../support/text.js";

/** `--id-column` and `--name-column`: a header, or a column's letter or number. */
export interface ColumnChoice {
  readonly idColumn?: string | undefined;
  readonly nameColumn?: string | undefined;
}

export interface IdentifierColumn {
  readonly index: number;
  /** Of the keys in it. An email is of the kind `email` wherever it stands. */
  readonly kind: "number" | "login" | "email" | "canvas" | "github" | "previous";
  /** The lowest makes the best id. */
  readonly rank: number;
}

/** Which columns say who a row is about. */
export interface Columns {
  readonly headers: readonly string[];
  /** The best id first. */
  readonly keys: readonly IdentifierColumn[];
  /** A whole name, or else its parts. */
  readonly name: { readonly whole?: number } | NameParts;
  readonly role: number | undefined;
  readonly status: number | undefined;
  /** Whether ids are written `#0012345`, as Brightspace does. */
  readonly hashed: boolean;
}

export interface NameParts {
  readonly given: number;
  readonly family: readonly number[];
  /** The part whose header says only "Name". */
  readonly loose: "given" | "family" | undefined;
}

/** From here on, a column helps to recognise a student and never gives the id. */
export const NEVER_AN_ID = 7;

const KEYS: Partial<Record<HeaderMeaning, Omit<IdentifierColumn, "index">>> = {
  number: { kind: "number", rank: 1 },
  studentId: { kind: "number", rank: 2 },
  id: { kind: "number", rank: 3 },
  login: { kind: "login", rank: 4 },
  email: { kind: "email", rank: 5 },
  github: { kind: "github", rank: 6 },
  previous: { kind: "previous", rank: NEVER_AN_ID },
};
const CANVAS_ID = { kind: "canvas", rank: 6 } as const;
const FORM_TIMES = /^(start time|completion time|startzeit|heure de debut|hora de inicio)$/;

/** Works out what the columns under `headers` mean. `body` is the rows below them. */
export function findColumns(
  headers: readonly string[],
  body: readonly Row[],
  file: string,
  choice: ColumnChoice = {},
  meanings: readonly (HeaderMeaning | undefined)[] = headers.map((header, at) =>
    meaningBeside(header, body, at),
  ),
): Columns {
  const plain = headers.map(plainText);
  const chosenId = chosenColumn("--id-column", choice.idColumn, headers, file);
  const chosenName = chosenColumn("--name-column", choice.nameColumn, headers, file);
  const used = meanings.map((meaning, at) =>
    meaning && valuesOf(body, at, 1).length > 0 ? meaning : undefined,
  );
  const name = chosenName === undefined ? nameColumns(withoutPreferred(used, plain)) : { whole: chosenName };

  const isCanvas =
    plain.some((header) => /^sis (user|login) id$/.test(header)) || /^student,id,section/.test(`${plain}`);
  // In a form's responses, or with small values beside a student number, a bare "ID" only counts the rows.
  const isCounter = (index: number) =>
    plain.some((header) => FORM_TIMES.test(header)) ||
    ((used.includes("number") || used.includes("studentId")) &&
      valuesOf(body, index).every((value) => Number(value) <= body.length * 2));
  const keys = meanings.flatMap((meaning, index): IdentifierColumn[] => {
    const isCanvasId = isCanvas && meaning === "id" && index === meanings.lastIndexOf("id");
    const key = isCanvasId ? CANVAS_ID : meaning && KEYS[meaning];
    if (index === chosenId)
      return nameIndexes(name).includes(index) && !key ? [] : [{ kind: "number", ...key, index, rank: 0 }];
    // A plain list of "id, name" is no worksheet of Moodle's, whatever its ids are.
    if (key && (plain[index] !== "id" || meanings.includes("status")) && isParticipantColumn(body, index))
      return [];
    return !key || index === chosenName || (meaning === "id" && !isCanvasId && isCounter(index))
      ? []
      : [{ ...key, index }];
  });
  const byName = chosenId !== undefined && !keys.some(({ index }) => index === chosenId);
  const found = (meaning: HeaderMeaning) => (used.includes(meaning) ? used.indexOf(meaning) : undefined);
  return {
    headers,
    keys: keys.map((key) => (byName ? { ...key, rank: NEVER_AN_ID } : key)).sort((a, b) => a.rank - b.rank),
    name,
    role: found("role"),
    status: found("status"),
    hashed: plain.some((header) => /^(org ?defined ?id|end of line indicator)$/.test(header)),
  };
}

/** The columns that make up the name, in the order in which it is said. */
export function nameIndexes(name: Columns["name"]): number[] {
  if ("given" in name) return [name.given, ...name.family];
  return name.whole === undefined ? [] : [name.whole];
}

/** The first `most` values in a column, tidied. */
export function valuesOf(body: readonly Row[], index: number, most = 200): string[] {
  const values: string[] = [];
  for (const { cells } of body) {
    const value = tidy(cells[index] ?? "");
    if (value !== "" && values.push(value) === most) break;
  }
  return values;
}

/** A column as messages name it. */
export function showColumn(headers: readonly string[], index: number): string {
  return headers[index] ? quoted(headers[index]) : `column ${index + 1}`;
}

/** A column headed "Student" holds names, numbers or emails: only its values tell. */
function meaningBeside(header: string, body: readonly Row[], index: number): HeaderMeaning | undefined {
  const meaning = meaningOf(header);
  if (meaning !== "student") return meaning;
  const values = valuesOf(body, index);
  if (values.every(isEmail)) return "email";
  return values.every(isNumberLike) ? "id" : meaning;
}

/** Leaves out "Preferred First Name" and the like where the other columns give a whole name. */
function withoutPreferred(
  meanings: readonly (HeaderMeaning | undefined)[],
  headers: readonly string[],
): readonly (HeaderMeaning | undefined)[] {
  const others = meanings.map((meaning, at) => (PREFERRED.test(headers[at] ?? "") ? undefined : meaning));
  const has = (meaning: HeaderMeaning): boolean => others.includes(meaning);
  return has("name") || has("student") || (has("given") && has("family")) ? others : meanings;
}

/** The number in Moodle's "Participant 4711". It changes with each assignment. */
export function participantNumber(cell: string): string | undefined {
  return /^\s*(?:participant|teilnehmer|deelnemer|partecipante)\D{0,8}0*(\d+)\s*$/i.exec(cell)?.[1];
}

export function isParticipantColumn(body: readonly Row[], index: number): boolean {
  const values = valuesOf(body, index);
  const numbered = values.filter((value) => participantNumber(value));
  // A row of totals or a note may have been added.
  return numbered.length * 2 > values.length;
}

function nameColumns(meanings: readonly (HeaderMeaning | undefined)[]): Columns["name"] {
  const at = (meaning: HeaderMeaning) => meanings.indexOf(meaning);
  const whole = at("name") >= 0 ? at("name") : at("student");
  // "Nom" beside "Prénom" is the family name, and "Nombre" beside "Apellidos" the given one.
  const given = at("given") >= 0 ? at("given") : whole;
  const family = at("family") >= 0 ? at("family") : whole;
  if (given >= 0 && family >= 0 && given !== family) {
    const loose = (["given", "family"] as const).find((part) => at(part) < 0);
    return { given, family: [family, at("secondFamily")].filter((index) => index >= 0), loose };
  }
  return Math.max(given, family) < 0 ? {} : { whole: Math.max(given, family) };
}

function chosenColumn(
  option: string,
  typed: string | undefined,
  headers: readonly string[],
  file: string,
): number | undefined {
  if (typed === undefined) return undefined;
  const fitting = (same: (header: string) => boolean) =>
    headers.flatMap((header, index) => (header !== "" && same(header) ? [index] : []));
  const exact = fitting((header) => header === tidy(typed));
  const found =
    exact.length > 0 ? exact : fitting((header) => plainText(header) === (plainText(typed) || typed));
  if (found.length > 1) {
    throw new InputError(
      `Columns ${listed(found.map((index) => index + 1))} are each headed ${quoted(typed)}. Give ${option} the number of one.`,
      { file },
    );
  }
  const position = /^[A-Z]$/i.test(typed) ? Number.parseInt(typed, 36) - 9 : Number(typed);
  if (found.length === 1 || headers[position - 1] !== undefined) return found[0] ?? position - 1;
  const help = suggestion(typed, headers.filter(Boolean)) || `Give a number from 1 to ${headers.length}.`;
  throw new InputError(`There is no column ${quoted(typed)} for ${option}. ${help}`, { file });
}
