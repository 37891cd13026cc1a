// --forget: the one way in which the instructor drops what was handed in.
import { posix } from "node:path";
import type { RecordedStudent } from "../../record/record.js";
import { indexStudents, showStudent } from "../../roster/student-index.js";
import { InputError } from "../../support/errors.js";
import { listed } from "../../support/phrases.js";
import type { Reporter } from "../../support/reporter.js";
import { quoted } from "../../support/text.js";
import type { Batch, Naming } from "./batch.js";

const ALL = "all";

/** Without the files and the students that `names` stand for. Only whole ids and names count. */
export function forgetting(
  batches: readonly Batch[],
  names: readonly string[],
  students: readonly RecordedStudent[],
  naming: Naming,
  reporter: Required<Reporter>,
): Batch[] {
  const index = indexStudents(students);
  const files = new Set<Batch>();
  const ids = new Set<string | undefined>();
  for (const name of names) {
    const path = posix.normalize(name.replaceAll("\\", "/")).replace(/\/$/, "");
    const spellings = [(file: string) => naming.file(file).replaceAll("\\", "/"), posix.basename];
    const fitting = spellings.map((spell) => batches.filter(({ file }) => spell(file) === path));
    const named = fitting.find((some) => some.length > 0) ?? [];
    const meant = [...new Set([...index.withKey(name), ...index.named(name)])];
    const shown = [...named.map(({ file }) => naming.file(file)), ...meant.map(showStudent)];
    if (shown.length > 1)
      throw new InputError(`${quoted(name)} of --forget could be ${shown.join(" or ")}. Give more of it.`);
    if (shown.length === 0 && name !== ALL) {
      const known = batches.map(({ file }) => naming.file(file));
      throw new InputError(
        `--forget knows no file or student ${quoted(name)}. Give a student's id, "${ALL}"` +
          `${known.length > 0 ? `, or one of the files that are kept: ${listed(known, 30)}` : ""}.`,
      );
    }
    for (const batch of shown.length === 0 ? batches : named) files.add(batch);
    for (const { id } of meant) ids.add(id);
    reporter.note(`Forgotten: what came in ${shown[0] ? `from ${shown[0]}` : "before this run"}.`);
  }
  return batches
    .filter((batch) => !files.has(batch))
    .map((batch) => ({
      ...batch,
      submissions: batch.submissions.filter(({ student }) => !ids.has(student)),
      setAside: batch.setAside.filter(({ student }) => !ids.has(student)),
    }));
}
