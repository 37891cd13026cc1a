import { relative, sep } from "node:path";
import { assign } from "../assign/assign.js";
import { type ClassList, knownAs, readClass } from "../assign/class-list.js";
import { outdatedError } from "../assign/messages.js";
import { type Course, findCourse, shownPath } from "../course/course.js";
import { loadSet } from "../course/load-set.js";
import { classEdition, problemsEdition, studentEdition } from "../record/editions.js";
import { readRecord, recordPath, writeRecord } from "../record/record-files.js";
import type { Student } from "../roster/student.js";
import { withLock } from "../saving/lock.js";
import { type OutResult, writeOut } from "../saving/out-folder.js";
import { InputError } from "../support/errors.js";
import { fileNames } from "../support/file-names.js";
import { listening, type Remarks } from "../support/options.js";
import { freshRecordWarnings, newClassHint } from "./fresh-record.js";
import {
  checkUsage,
  classOf,
  commandOf,
  type GenerateOptions,
  redrawOf,
  templatesOf,
} from "./generate-options.js";
import { OUTPUTS, writeOutputs } from "./generate-outputs.js";

export type { GenerateOptions };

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

/** The ids on each roster, by its path from the course's folder, which is the same on every machine. */
function rostersOf(course: Course, list: ClassList, students: readonly Student[]): Map<string, Set<string>> {
  if (!list.sources) return new Map([["copies", new Set(students.map(({ id }) => id))]]);
  return new Map(
    list.sources.map(({ path, places }) => [
      relative(course.root, path).replaceAll(sep, "/"),
      new Set(places.map((place) => students[place]?.id ?? "")),
    ]),
  );
}

/**
 * Gives every student their own numbers, records them in `rosters/issued/`, and writes the tables,
 * sheets and templates. Students who are already in the record keep what they have. If anything
 * fails, it throws an `InputError` and the earlier output stays as it was.
 * @example await generate({ set: "set4", roster: "class.csv", only: ["table"] });
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const { reporter, remarks } = listening(options?.reporter);
  checkUsage(options, reporter);
  const { only, formats = ["pdf"] } = options;
  const handouts = OUTPUTS.filter((handout) => only?.includes(handout) ?? true);
  const course = findCourse(options.cwd);
  const who = classOf(course, options);
  const loading = loadSet(course, options.set, options.seed);
  // The PDF engine is slow to start, so it starts while the problems load.
  const starting =
    handouts.length > 0 &&
    formats.includes("pdf") &&
    import("../render/pdf/workers.js").then((pdf) => pdf.startPdfWorkers());
  const [set] = await Promise.all([loading, starting]);
  for (const warning of set.warnings) reporter.warn(warning);
  const templates = templatesOf(course, options);
  const list = (await readClass(course, who, reporter)) ?? { students: [], columns: [] };
  const path = recordPath(course, set);

  return withLock(path, shownPath(course, path), reporter, async () => {
    const record = readRecord(course, set);
    const fresh = record.students.size === 0 ? freshRecordWarnings(course, set) : [];
    const students = knownAs(list, record, reporter);
    const hint = list.sources && newClassHint(course, record, students);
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
    const problems = problemsEdition(set);
    const written = await writeOut(
      {
        course,
        set: set.name,
        command: "generate",
        out: options.out,
        inputs: [
          ...set.inputs,
          ...templates.map((template) => template.path),
          ...(list.sources ?? []).map((source) => source.path),
          path,
        ],
        students: new Map(students.map(({ id }, index) => [names[index] ?? "", id])),
        rosters: rostersOf(course, list, students),
        seed: set.seed,
        edition: classEdition(
          problems,
          seats.map(({ given }) => given),
        ),
        editionFor: (id) => {
          const given = record.students.get(id);
          return given && studentEdition(problems, given);
        },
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
    if (hint) reporter[hint.isLikely ? "warn" : "note"](hint.text);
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
