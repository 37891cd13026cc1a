// What `generate` takes, and what each option stands for.
import { basename } from "node:path";
import type { Redraw } from "../assign/assign.js";
import { rostersIn } from "../assign/class-list.js";
import { type Course, findFile, shownPath } from "../course/course.js";
import type { LoadedSet } from "../course/loaded.js";
import { FORMATS, type Format } from "../render/formats.js";
import type { TemplateFile } from "../render/templates/templates.js";
import { findStudent } from "../roster/find-student.js";
import type { Student } from "../roster/student.js";
import { InputError, UsageError } from "../support/errors.js";
import {
  allOf,
  CLASS_OPTIONS,
  type ClassOptions,
  checkApiOptions,
  checkChoices,
  type OptionKinds,
  SET_OPTIONS,
  type SetOptions,
} from "../support/options.js";
import { listed, shellWord, suggestion } from "../support/phrases.js";
import type { Reporter } from "../support/reporter.js";
import { OUTPUTS, type Output } from "./generate-outputs.js";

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

const KINDS: OptionKinds<GenerateOptions> = {
  ...SET_OPTIONS,
  ...CLASS_OPTIONS,
  out: "text",
  only: "list",
  formats: "list",
  fillable: "switch",
  templates: "list",
  classTemplates: "list",
  redraw: "list",
  students: "list",
};

export function checkUsage(options: GenerateOptions, reporter: Reporter): void {
  checkApiOptions("generate", options, KINDS, reporter);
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

export function redrawOf(
  { redraw: typed = [], students: who = [] }: GenerateOptions,
  set: LoadedSet,
  students: readonly Student[],
): Redraw | undefined {
  const ids = set.problems.map(({ id }) => id);
  // PowerShell turns the commas of a list into spaces.
  const redraw = typed.flatMap((id) => (ids.includes(id) ? id : id.split(" ")));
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

export function templatesOf(
  course: Course,
  { templates = [], classTemplates = [] }: GenerateOptions,
): TemplateFile[] {
  return [...templates, ...classTemplates].map((name, index) => {
    const path = findFile(course, name, "templates");
    return { path, file: shownPath(course, path), isForClass: index >= templates.length };
  });
}

/** The command that these options stand for, to repeat with `--redraw`. */
export function commandOf(
  set: LoadedSet,
  { roster, copies, seed, out, idColumn, nameColumn, encoding, only, formats, fillable }: GenerateOptions,
): string {
  const flags = {
    copies,
    seed,
    out,
    "id-column": idColumn,
    "name-column": nameColumn,
    encoding,
    only,
    format: formats,
  };
  const given = Object.entries(flags).flatMap(([flag, value]) =>
    value === undefined ? [] : `--${flag} ${shellWord(String(value))}`,
  );
  const rosters = allOf(roster).map((name) => `--roster ${shellWord(name)}`);
  return [
    "problems generate",
    shellWord(set.name),
    ...rosters,
    ...given,
    ...(fillable ? ["--fillable"] : []),
  ].join(" ");
}

/** Who is in the class: as the options say, or else the course's only roster. */
export function classOf(course: Course, options: GenerateOptions): ClassOptions {
  if (allOf(options.roster).length > 0 || options.copies !== undefined) return options;
  const roster = rostersIn(course);
  if (roster.length === 1) return { ...options, roster };
  const names = roster.map((path) => basename(path));
  throw new UsageError(
    `Say who is in the class: --roster ${shellWord(names[0] ?? "class.csv")}, or --copies 30 for nameless sheets.` +
      (names.length > 0 ? ` rosters/ holds ${listed(names)}; give --roster once for each section.` : ""),
  );
}
