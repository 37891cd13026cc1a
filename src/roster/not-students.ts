import type { Columns } from "./columns.js";
import { filled } from "./header.js";
import type { RowIdentity } from "./identify.js";
import type { Row } from "./table.js";
import { isNameLike, plainText, tidy } from "./text.js";

const anyOf = (phrases: string) =>
  phrases
    .trim()
    .split(/\s*,\s*/)
    .join("|");

const LABELS =
  anyOf(`points possible, points, max points, maximum points, maximum, max, out of, date, due date,
  total, totals, sum, count, average, class average, overall average, mean, median, manual posting, muted,
  punkte, mogliche punkte, datum, summe, gesamt, durchschnitt, mittelwert, points possibles, moyenne,
  puntos, puntos posibles, fecha, promedio, media`);
const LABEL = new RegExp(`^(${LABELS})( \\d+)*$`);
const REMARKS =
  anyOf(`total, generated, printed, exported, downloaded, created, end of, page \\d+, section, group,
  source, note, notes, class list, class roster, roster, student list, list of, report, confidential,
  erstellt, gedruckt, stand, seite \\d+, teilnehmerliste, liste, genere, imprime, lista, generado, pagina \\d+,
  \\d+ (students?|rows?|records?|participants?|teilnehmer|etudiants?|estudiantes?|alumnos?)`);
const REMARK = new RegExp(`^(${REMARKS})( |$)`);

const STAFF =
  anyOf(`instructor, teacher, editingteacher, professor, lecturer, faculty, ta, assistant, tutor, grader,
  marker, reader, designer, builder, observer, manager, admin, administrator, coordinator, staff, owner,
  trainer, trainerin, dozent, dozentin, lehrer, lehrerin, lehrende, lehrkraft, tutorin,
  enseignant, enseignante, professeur, tuteur, gestionnaire, profesor, profesora, docente, gestor`);
const STAFF_ROLE = new RegExp(`\\b(${STAFF})(enrollment)?\\b`);
const STUDENT_ROLE = /\b(student|learner|teilnehmer|etudiant|estudiante|alumn)/;
const TEST_NAME = /^(test student|student test|test ?teilnehmer( in)?|etudiant test|estudiante de prueba)$/;

/** Whether a row begins `# `. Without the space it is an id, as in Brightspace's `#0012345`. */
export function isComment({ cells }: Row): boolean {
  return /^\s*#+\s+\S/.test(cells[0] ?? "");
}

/** Whether a line of text begins as titles and footers do. */
export function isRemark(text: string): boolean {
  return REMARK.test(plainText(text));
}

/**
 * What a row below the header is, if it is not a student. No row is set aside for its name alone:
 * a student called Test or Points has an id.
 */
export function otherThanStudent(row: Row, who: RowIdentity, columns: Columns): string | undefined {
  if (isComment(row)) return "comment";
  const { id, name, keys } = who;
  const role = plainText(row.cells[columns.role ?? -1] ?? "");
  if (/\b(test|demo|preview) student\b|\bstudentview/.test(role)) return "test student";
  if (STAFF_ROLE.test(role) && !STUDENT_ROLE.test(role.replace(/student (assistant|tutor|grader)/, "")))
    return role;
  if (keys.login?.some((login) => login.endsWith("_previewuser"))) return "preview user";
  if (keys.canvas && !keys.number && !keys.email) {
    const madeUp = keys.login?.every((login) => /^[0-9a-f]{32,}$/.test(login));
    if (madeUp ?? TEST_NAME.test(plainText(name))) return "test student";
  }
  if (columns.keys.length === 0) return undefined;
  if (id === "") return isLabelRow(row, name) ? "not a student" : undefined;
  // A total or a footer can stand in the column of ids.
  if (isNameLike(name) || Object.keys(keys).length > 1 || !/^[^\d@]+$|\s/.test(id)) return undefined;
  if (id.includes(" ")) return isRemark(id) || LABEL.test(plainText(id)) ? "not a student" : undefined;
  const isTable = columns.headers.length > 1 && who.idColumn?.kind === "number";
  return isTable && LABEL.test(plainText(id)) ? "not a student" : undefined;
}

function isLabelRow(row: Row, name: string): boolean {
  const first = tidy(row.cells.find((cell) => cell.trim() !== "") ?? "");
  if (LABEL.test(plainText(name || first))) return true;
  return (
    filled(row) === 1 && (/^[-=_*]+$/.test(first) || (isRemark(first) && (name === "" || !isNameLike(name))))
  );
}
