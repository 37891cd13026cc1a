import { assign, type Redraw, type Seat } from "../assign/assign.js";
import { knownAs, readClass } from "../assign/class-list.js";
import { outdatedError } from "../assign/messages.js";
import { type Course, findCourse, findFile, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import type { LoadedSet } from "../course/loaded.js";
import { readRecord, recordPath, writeRecord } from "../record/record-files.js";
import { FORMATS, type Format } from "../render/formats.js";
import type { TemplateFile } from "../render/templates/templates.js";
import { findStudent } from "../roster/find-student.js";
import type { Student } from "../roster/student.js";
import { withLock } from "../saving/lock.js";
import { type OutResult, writeOut } from "../saving/out-folder.js";
import { InputError, UsageError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import { hashOf } from "../support/hash.js";
import {
  type ClassOptions,
  checkChoices,
  listening,
  type Remarks,
  type SetOptions,
} from "../support/options.js";
import { shellWord, suggestion } from "../support/phrases.js";
import { freshRecordWarnings } from "./fresh-record.js";
import { OUTPUTS, type Output, writeOutputs } from "./generate-outputs.js";

export interface GenerateOptions extends SetOptions, ClassOptions {
  /** The output folder; `out/<set>` unless given. */
  readonly out?: string;
  /** Write only these. The tables and any templates are written in any case. */
  readonly only?: readonly ("table" | Output)[];
  /** PDF unless given. */
  readonly formats?: readonly Format[];
  /** Gives the PDF sheets a text field for each answer, so that `grade` can read them. */
  readonly fillable?: boolean;
  /** Handlebars templates to fill in for each student. */
  readonly templates?: readonly string[];
  /** Handlebars templates to fill in once for the class. */
  readonly classTemplates?: readonly string[];
  /** The ids of problems that get new numbers, or `["all"]`. */
  readonly redraw?: readonly string[];
  /** With `redraw`: only for these students, each an id, an email or part of a name. */
  readonly students?: readonly string[];
}

export interface GenerateResult extends OutResult, Remarks {
  readonly set: string;
  /** In the roster's order. `fileName` is what their files are called, less the extension. */
  readonly students: readonly { readonly id: string; readonly name: string; readonly fileName: string }[];
  /** How many of them got their numbers in this run. */
  readonly newcomers: number;
  /** The problems' ids, in order. */
  readonly problems: readonly string[];
  /** The path of the record of what was handed out. */
  readonly record: string;
}

function checkUsage(options: GenerateOptions): void {
  if (options.roster === undefined && options.copies === undefined) {
    throw new UsageError("Say who is in the class: --roster class.csv, or --copies 30 for nameless sheets.");
  }
  if (options.only) checkChoices("--only", options.only, ["table", ...OUTPUTS]);
  if (options.formats) checkChoices("--format", options.formats, FORMATS);
  if (
    options.fillable &&
    !((options.formats?.includes("pdf") ?? true) && (options.only?.includes("sheets") ?? true))
  )
    throw new UsageError(
      "--fillable is for sheets as PDF. Add sheets to --only and pdf to --format, or leave it out.",
    );
  if (options.students?.length && !options.redraw?.length) {
    throw new UsageError(
      '--student goes with --redraw. To see one student\'s sheet, use "problems preview".',
    );
  }
}

function redrawOf(
  { redraw = [], students: who = [] }: GenerateOptions,
  set: LoadedSet,
  students: readonly Student[],
): Redraw | undefined {
  const ids = set.problems.map(({ id }) => id);
  for (const id of redraw) {
    if (id !== "all" && !ids.includes(id))
      throw new InputError(
        `${set.name} has no problem "${id}" to redraw. ${suggestion(id, [...ids, "all"])}`,
      );
  }
  if (redraw.length === 0) return undefined;
  return {
    problems: redraw.includes("all") ? "all" : redraw,
    students: who.length > 0 ? who.map((each) => findStudent(each, students).id) : undefined,
  };
}

function templatesOf(
  course: Course,
  { templates = [], classTemplates = [] }: GenerateOptions,
): TemplateFile[] {
  return [...templates, ...classTemplates].map((name, index) => {
    const path = findFile(course, name, "templates");
    return { path, file: shownPath(course, path), isForClass: index >= templates.length };
  });
}

/** The command that these options stand for, to repeat with `--redraw`. */
function commandOf(
  set: LoadedSet,
  { roster, copies, seed, out, idColumn, nameColumn, only, formats }: GenerateOptions,
): string {
  const flags = {
    roster,
    copies,
    seed,
    out,
    "id-column": idColumn,
    "name-column": nameColumn,
    only,
    format: formats,
  };
  const given = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${shellWord(String(value))}`,
  );
  return ["problems generate", shellWord(set.name), ...given].join(" ");
}

/** Differs whenever the problems, the class or anyone's numbers do. */
function editionOf(set: LoadedSet, seats: readonly Seat[]): string {
  const students = seats.map(
    ({ given }) => `${given.id}\0${given.name}\0${given.earlier.length}\0${given.sheet}`,
  );
  return hashOf(set.script, set.seed, students.sort().join("\n"));
}

/**
 * Gives every student their own numbers, records them in `rosters/issued/`, and writes the tables,
 * sheets and templates. Students who are already in the record keep what they have. If anything
 * fails, it throws an `InputError` and the earlier output stays as it was.
 * @example await generate({ set: "set4", roster: "class.csv", only: ["table"] });
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  checkUsage(options);
  const { reporter, remarks } = listening(options.reporter);
  const { only, formats = ["pdf"] } = options;
  const handouts = OUTPUTS.filter((handout) => only?.includes(handout) ?? true);
  const course = findCourse(options.cwd);
  const loading = loadSet(course, options.set, options.seed);
  // The PDF engine is slow to start, so it starts while the problems load.
  const starting =
    handouts.length > 0 &&
    formats.includes("pdf") &&
    import("../render/pdf/workers.js").then((pdf) => pdf.startPdfWorkers());
  const [set] = await Promise.all([loading, starting]);
  for (const warning of set.warnings) reporter.warn(warning);
  const templates = templatesOf(course, options);
  const list = (await readClass(course, options, reporter)) ?? { students: [], columns: [] };
  const path = recordPath(course, set);

  return withLock(path, shownPath(course, path), reporter, async () => {
    const record = readRecord(course, set);
    const fresh = record.students.size === 0 ? freshRecordWarnings(course, set) : [];
    const students = knownAs(list, record, reporter);
    const redraw = redrawOf(options, set, students);
    const { seats, outdated, newcomers, notes, warnings } = await assign({
      set,
      record,
      students,
      redraw,
      isDraft: false,
      reporter,
    });
    if (outdated.length > 0) throw new InputError(outdatedError(outdated, commandOf(set, options)));

    const names = fileNames(students.map(({ id }) => id));
    const written = await writeOut(
      {
        course,
        set: set.name,
        command: "generate",
        out: options.out,
        inputs: [
          ...set.inputs,
          ...templates.map((template) => template.path),
          list.source?.path ?? path,
          path,
        ],
        students: new Map(students.map(({ id }, index) => [names[index] ?? "", id])),
        edition: editionOf(set, seats),
        beforeShowing: () => writeRecord(course, record),
        reporter,
      },
      (out) =>
        writeOutputs(
          {
            set,
            seats,
            fileNames: names,
            rosterColumns: list.columns,
            handouts,
            formats,
            fillable: options.fillable ?? false,
            templates,
            reporter,
          },
          out,
        ),
    );
    for (const note of notes) reporter.note(note);
    for (const warning of [...fresh, ...warnings]) reporter.warn(warning);
    return {
      ...written,
      ...remarks,
      set: set.name,
      students: students.map(({ id, name }, index) => ({ id, name, fileName: names[index] ?? "" })),
      newcomers,
      problems: set.problems.map(({ id }) => id),
      record: path,
    };
  });
}
