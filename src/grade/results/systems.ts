// What each learning management system wants in a file of grades.
import { type Columns, nameIndexes } from "../../roster/columns.js";
import { plainText } from "../../support/text.js";

export interface System {
  readonly name: "Canvas" | "Brightspace" | "Blackboard" | "Moodle";
  /** Whether an export with these headers is its own. */
  readonly wrote: (headers: readonly string[]) => boolean;
  /** The columns that say who a row is about, which go back unchanged. */
  readonly identity: (columns: Columns) => number[];
  /** What it has to find among those, and the header under which it does. */
  readonly needs: { readonly kinds: readonly string[]; readonly header: string };
  /** What an export adds to the title of a grade column. */
  readonly suffix: RegExp;
  /** A grade column's header as it takes it back; `undefined` if that column takes no points. */
  readonly gradeHeader: (header: string) => string | undefined;
  /** The header and the cell that end each line. */
  readonly ending?: readonly [header: string, cell: string];
  readonly isQuoted?: boolean;
}

const END_OF_LINE = "End-of-Line Indicator";
// In the order that Canvas insists on.
const CANVAS_IDENTITY =
  "student,lastname,firstname,id,sisuserid,sisloginid,integrationid,rootaccount,section".split(",");
const CANVAS_TOTAL = /(current|final) (score|points|grade)$/i;
const MOODLE_LAST = /^(last downloaded|zuletzt aus|dernier telechargement|ultima descarga)/;
const MOODLE_NO_POINTS =
  /\((percentage|letter|feedback|prozent\w*|note|pourcentage|lettre|porcentaje|letra)\)$/i;

function runTogether(header: string): string {
  return plainText(header).replaceAll(" ", "");
}

function keysOfKind({ keys }: Columns, ...kinds: readonly string[]): number[] {
  return keys.flatMap(({ kind, index }) => (kinds.includes(kind) ? index : []));
}

/** Its importer lets the teacher say what each column is, so this suits a plain table too. */
export const MOODLE: System = {
  name: "Moodle",
  wrote: (headers) =>
    headers.some((header) => MOODLE_LAST.test(plainText(header)) || header.endsWith("(Real)")),
  identity: (columns) => keysOfKind(columns, "number", "login", "email"),
  needs: { kinds: ["number", "login", "email"], header: '"ID number" or "Email address"' },
  suffix: /\s*\([^()]*\)$/,
  gradeHeader: (header) =>
    MOODLE_NO_POINTS.test(header) || MOODLE_LAST.test(plainText(header)) ? undefined : header,
};

export const SYSTEMS: readonly System[] = [
  {
    name: "Canvas",
    wrote: (headers) =>
      headers.map(runTogether).includes("id") && headers.some((header) => /^sis |\(\d+\)$/i.test(header)),
    identity: ({ headers }) =>
      CANVAS_IDENTITY.map((name) => headers.map(runTogether).indexOf(name)).filter((at) => at >= 0),
    needs: { kinds: ["canvas"], header: '"ID"' },
    suffix: /\s*\(\d+\)$/,
    gradeHeader: (header) => (CANVAS_TOTAL.test(header) ? undefined : header),
  },
  {
    name: "Brightspace",
    wrote: (headers) =>
      headers.some((header) => /^(org ?defined ?id|end of line indicator)$/.test(plainText(header))),
    identity: (columns) => keysOfKind(columns, "number", "login"),
    needs: { kinds: ["number", "login"], header: '"OrgDefinedId" or "Username"' },
    suffix: /\s*Points Grade\s*(<.*>)?$/i,
    gradeHeader: (header) => /^.* Points Grade(?=\s*(<.*>)?$)/i.exec(header)?.[0],
    ending: [END_OF_LINE, "#"],
  },
  {
    name: "Blackboard",
    wrote: (headers) => headers.some((header) => /\] ?\|\d+$/.test(header)),
    identity: (columns) =>
      [...nameIndexes(columns.name), ...keysOfKind(columns, "login")].sort((a, b) => a - b),
    needs: { kinds: ["login"], header: '"Username"' },
    suffix: /\s*\[[^[\]]*\] ?\|\d+$/,
    gradeHeader: (header) => (/\|\d+$/.test(header) ? header : undefined),
    isQuoted: true,
  },
  MOODLE,
];
