import { isNameLike } from "../spreadsheet/cell-kinds.js";
import { filledCells, isComment } from "../spreadsheet/header.js";
import type { Row } from "../spreadsheet/table.js";
import { plainText, tidy } from "../support/text.js";
import type { Columns } from "./columns.js";
import type { RowIdentity } from "./identify.js";

const anyOf = (phrases: string) =>
  phrases
    .trim()
    .split(/\s*,\s*/)
    .join("|");

const LABELS = anyOf(`points possible, points, max points, maximum points, maximum, out of, date, due date,
  total, totals, sum, count, average, class average, overall average, mean, median, manual posting, muted,
  punkte, mogliche punkte, datum, summe, gesamt, durchschnitt, mittelwert, points possibles, moyenne,
  puntos, puntos posibles, fecha, promedio, media`);
const LABEL = new RegExp(`^(${LABELS})( \\d+)*$`);
const REMARKS =
  anyOf(`total, generated, printed, exported, downloaded, created, end of, page \\d+, section, group,
  term, semester, year, course, crn, instructor, source, note, notes, class list, class roster, roster, student list, list of, report, confidential,
  erstellt, gedruckt, stand, seite \\d+, teilnehmerliste, liste, genere, imprime, lista, generado, pagina \\d+,
  \\d+ (students?|rows?|records?|participants?|teilnehmer|etudiants?|estudiantes?|alumnos?)`);
const REMARK = new RegExp(`^(${REMARKS})( |$)`);

const GROUPS =
  anyOf(`group, section, sec, team, lab, class, period, tutorial, recitation, seminar, cohort, table, room, block,
  gruppe, klasse, kurs, ubung, ubungsgruppe, tutorium, groupe, classe, equipe, td, tp, grupo, seccion, clase, equipo`);
const TIMES = "(mon|tues|wednes|thurs|fri|satur|sun)day|morning|afternoon|evening|\\d+(st|nd|rd|th)";
/** "Group B", "Lab group 2", "Tuesday section". */
const HEADING = new RegExp(
  `^((${GROUPS}) ){1,2}([a-z]|[a-z]{0,2}\\d+[a-z]?|[ivx]+|one|two|three|four|${TIMES})( |$)|^(${TIMES}) (${GROUPS})$`,
);

const STAFF =
  anyOf(`instructor, teacher, editingteacher, professor, lecturer, faculty, ta, assistant, tutor, grader,
  marker, reader, designer, builder, observer, manager, admin, administrator, coordinator, staff, owner,
  trainer, trainerin, dozent, dozentin, lehrer, lehrerin, lehrende, lehrkraft, tutorin,
  enseignant, enseignante, professeur, tuteur, gestionnaire, profesor, profesora, docente, gestor`);
const STAFF_ROLE = new RegExp(`\\b(${STAFF})(enrollment)?\\b`);
const STUDENT_ROLE = /\b(student(?! (assistant|tutor|grader))|learner|teilnehmer|etudiant|estudiante|alumn)/;
const TEST_ROLE = /\b(test|demo|preview) student\b|\bstudentview/;
const TEST_NAME = /^(test student|student test|test ?teilnehmer( in)?|etudiant test|estudiante de prueba)$/;

/** What is said of a row of points, totals or remarks. */
export const NO_STUDENT = "not a student";

export const COMMENT = "comment";

/** What a row is judged against. */
export interface NearbyRows {
  readonly columns: Columns;
  readonly header: Row | undefined;
  /** Whether most rows have a digit or an `@` in their id, so that "Total" stands out. */
  readonly numbered: boolean;
  /** Whether most rows read like "Group 1", which then is no remark. */
  readonly ofGroups: boolean;
}

/** Whether a line of text begins as titles and footers do. */
export function isRemark(text: string): boolean {
  return REMARK.test(plainText(text));
}

/** Whether a line heads a part of a list of names. */
export function isHeading(text: string): boolean {
  return HEADING.test(plainText(text)) || /^(group|section) \S|:$|^([-=*])\2+.*\2$/i.test(text);
}

/**
 * What a row below the header is, if it is not a student. No row is set aside for its name alone:
 * a student called Test or Points has an id.
 */
export function otherThanStudent(row: Row, who: RowIdentity, around: NearbyRows): string | undefined {
  const { columns, header } = around;
  if (isComment(row)) return COMMENT;
  if (header && columns.headers.every((title, at) => title === tidy(row.cells[at] ?? ""))) {
    return "the header again";
  }
  const role = plainText(row.cells[columns.role ?? -1] ?? "");
  if (TEST_ROLE.test(role) || isCanvasTestStudent(who)) return "test student";
  if (who.keys.login?.some((login) => login.endsWith("_previewuser"))) return "preview user";
  if (STAFF_ROLE.test(role) && !STUDENT_ROLE.test(role)) return tidy(row.cells[columns.role ?? -1] ?? "");
  const isRule = row.cells.every((cell) => /^[\s`~=_*:+|-]*$/.test(cell));
  return isRule || isLabelRow(row, who, around) ? NO_STUDENT : undefined;
}

/** It has no student number, and a made-up login if it has any. */
function isCanvasTestStudent({ name, keys }: RowIdentity): boolean {
  if (!keys.canvas || keys.number || keys.email) return false;
  return keys.login?.every((login) => /^[0-9a-f]{32,}$/.test(login)) ?? TEST_NAME.test(plainText(name));
}

function isLabelRow(row: Row, { id, name, keys, idColumn }: RowIdentity, around: NearbyRows): boolean {
  const { columns, header, numbered, ofGroups } = around;
  if (!ofGroups && filledCells(row) === 1 && isHeading(tidy(row.cells.join("")))) return true;
  if (id !== "") {
    // A total or a footer can stand in the column of ids.
    if (isNameLike(name) || Object.keys(keys).length > 1 || ofGroups) return false;
    if (id.includes(" ")) return isRemark(id) || LABEL.test(plainText(id));
    return numbered && idColumn?.kind === "number" && /^\D+$/.test(id) && LABEL.test(plainText(id));
  }
  const first = tidy(row.cells.find((cell) => cell.trim() !== "") ?? "");
  const alone = filledCells(row) === 1;
  if (alone && !ofGroups && isRemark(first) && (name === "" || !isNameLike(name))) return true;
  // Where names serve as ids, only "Points Possible" and the like cannot be somebody.
  if (!numbered && columns.keys.every(({ kind }) => kind === "previous")) {
    return !alone && name.includes(" ") && LABEL.test(plainText(name));
  }
  // Canvas words its two extra rows in the user's language, and indents or omits their label.
  const isCanvas = columns.keys.some(({ kind }) => kind === "canvas");
  if (isCanvas && row.number <= (header?.number ?? 0) + 2 && /^(\s|$)/.test(row.cells[0] ?? "")) return true;
  // A lone word in a column of whole names is more likely a student who lacks an id.
  const couldBeName = alone && "whole" in columns.name && /^\S+$/.test(name);
  return !couldBeName && LABEL.test(plainText(name || first));
}
