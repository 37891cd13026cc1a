// Writes the instructor's own templates, for each student or for the class.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Seat } from "../../assign/assign.js";
import { inlinesOf } from "../../compose/values.js";
import type { Block } from "../../document/content.js";
import type { Out } from "../../saving/out-folder.js";
import { onDisk } from "../../support/disk-faults.js";
import { InputError } from "../../support/errors.js";
import { listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { watchedOnce } from "../../variants/calling.js";
import { isSnippet, type Showable } from "../../wording/snippets.js";
import { Figures } from "../figures/figures.js";
import { namingOrigin } from "../layout/blame.js";
import { compileTemplate } from "./compile.js";
import { type ClassView, PREAMBLE, setScope, studentScope, Worded } from "./context.js";
import { DIALECTS, type Dialect } from "./dialects.js";
import { type Scope, scope } from "./scope.js";

export interface TemplateFile {
  readonly path: string;
  /** As messages give it. */
  readonly file: string;
  readonly isForClass: boolean;
}

export interface TemplateJob extends ClassView {
  readonly templates: readonly TemplateFile[];
  readonly seats: readonly Seat[];
  readonly fileNames: readonly string[];
  readonly reporter: Reporter;
}

interface Template extends TemplateFile {
  readonly name: string;
  readonly extension: string;
  readonly dialect: Dialect;
  readonly fill: ReturnType<typeof compileTemplate>;
}

const PREAMBLE_MARK = "\uE020preamble\uE020";
const OUR_FOLDERS = ["sheets", "solutions", "feedback", "figures"];

function readTemplate(
  template: TemplateFile,
  dialectOf: (extension: string) => Dialect | undefined,
): Template {
  const { path, file } = template;
  const [, name, extension = ""] = /^([^.].*?)\.(\w+?)(?:\.hbs|\.handlebars)?$/.exec(basename(path)) ?? [];
  const dialect = dialectOf(extension.toLowerCase());
  if (name === undefined || !dialect) {
    const endings = listed(Object.keys(DIALECTS).map((each) => `.${each}.hbs`)).replace(" and ", " or ");
    throw new InputError(`A template's name must say what it makes. End it in ${endings}.`, { file });
  }
  if (!template.isForClass && OUR_FOLDERS.includes(name.toLowerCase())) {
    throw new InputError(
      `Its files would go into ${name}/, among the built-in ones. Give the template another name.`,
      { file },
    );
  }
  const bytes = onDisk("read", file, () => readFileSync(path));
  if (!isUtf8(bytes)) throw new InputError("This file is not UTF-8. Save it again as UTF-8.", { file });
  const fill = compileTemplate(
    bytes.toString().replace(/^\uFEFF/, ""),
    file,
    extension.toLowerCase() === "tex",
  );
  return { ...template, name, extension, dialect, fill };
}

function isValue(value: unknown): value is Showable {
  return Array.isArray(value) ? value.every(isValue) : typeof value !== "object" || isSnippet(value);
}

/** Fills a template in, and writes it with the figures that it shows. */
async function writeOne(
  template: Template,
  path: string,
  seen: Scope,
  { set }: TemplateJob,
  out: Out,
): Promise<void> {
  const { dialect } = template;
  const shown: Block[] = [];
  const show = (value: unknown): string | undefined => {
    if (value === PREAMBLE) return PREAMBLE_MARK;
    if (!(value instanceof Worded)) {
      if (typeof value === "string") return dialect.inlines([{ type: "text", text: value }]);
      return isValue(value) ? dialect.inlines(inlinesOf(value, set)) : undefined;
    }
    const { content, origin } = value;
    if ("blocks" in content) shown.push(...content.blocks);
    return namingOrigin(origin, () =>
      "blocks" in content ? dialect.blocks(content.blocks) : dialect.inlines(content.inlines),
    );
  };
  const filled = template.fill(seen, show);
  const document = filled.replaceAll(
    PREAMBLE_MARK,
    () => dialect.preamble?.(filled.replaceAll(PREAMBLE_MARK, "")) ?? "",
  );
  out.write(path, dialect.finish?.(document) ?? document);
  await dialect.writeFigures?.(shown, template.isForClass ? "" : template.name);
}

export async function writeTemplates(job: TemplateJob, out: Out): Promise<void> {
  const { set, seats, fileNames, reporter } = job;
  const figures = new Figures(set.style.decimalMark);
  const dialects = new Map(
    Object.entries(DIALECTS).map(([extension, make]) => [extension, make(figures, out)]),
  );
  try {
    const templates = job.templates.map((template) =>
      readTemplate(template, (extension) => dialects.get(extension)),
    );
    const forClass = templates.filter(({ isForClass }) => isForClass);
    const students: Scope[] = [];
    for (const [index, seat] of seats.entries()) {
      const fileName = fileNames[index] ?? "";
      const student = watchedOnce(() => studentScope(job, seat, fileName));
      await figures.prepare(student.blocks);
      for (const template of templates.filter(({ isForClass }) => !isForClass)) {
        await writeOne(
          template,
          `${template.name}/${fileName}.${template.extension}`,
          student.scope,
          job,
          out,
        );
      }
      if (forClass.length > 0) students.push(student.scope);
      reporter.progress?.("Filling in templates", index + 1, seats.length);
      await setImmediate();
    }
    const whole = scope(Object.entries({ set: setScope(set), students, preamble: PREAMBLE }));
    for (const template of forClass)
      await writeOne(template, `${template.name}.${template.extension}`, whole, job, out);
  } finally {
    for (const dialect of dialects.values()) await dialect.close?.(reporter);
  }
}
