// What the page shows for one student.

import type { Seat } from "../assign/assign.js";
import { variantsOf } from "../assign/student-variants.js";
import { warningsAbout } from "../check/handed-out.js";
import { dataFileName, dataFileText } from "../compose/data-file.js";
import { composeSheet } from "../compose/sheet.js";
import type { Sheet } from "../document/sheet.js";
import { figuresIn } from "../document/walk.js";
import { sheetToHtml } from "../render/html/writer.js";
import { InputError, messageOf, showPlace } from "../support/errors.js";
import { watchedOnce } from "../variants/calling.js";
import { allFieldsOf } from "../variants/fields.js";
import { forStudent } from "../variants/problem-fault.js";
import type { Variant } from "../variants/variant.js";
import { bareText } from "../wording/bare-text.js";
import type { LiveSet, Loaded } from "./live-set.js";

/** What the page asks for. Whatever it leaves out is as the command's flags have it. */
export interface Wish {
  readonly student?: string;
  readonly answers?: boolean;
}

/** One student's sheet, with what it was made from. */
export interface PreviewSheet {
  readonly sheet: Sheet;
  readonly variants: readonly Variant[];
  readonly fileName: string;
}

interface ProblemView {
  readonly id: string;
  readonly values: readonly { name: string; text: string; isAnswer: boolean }[];
  readonly dataFile: string | undefined;
  /** What it asks for, in the sheet's order. */
  readonly parts: readonly { name: string; letter: string }[];
}

/** It holds as much as could be made before a fault. */
interface View {
  answers: boolean;
  title?: string;
  students?: readonly { id: string; name: string }[];
  student?: string;
  notes?: readonly string[];
  warnings?: readonly string[];
  problems?: readonly ProblemView[];
  html?: string;
  fault?: { place: string; message: string };
}

/** The seat of the student with this id, or -1. */
export function seatOf({ seats }: Loaded, id: string | undefined): number {
  return seats.findIndex(({ student }) => student.id === id);
}

/** The sheet of the student in this seat. */
export function copyFor({ set, seats, fileNames }: Loaded, seat: number, answers: boolean): PreviewSheet {
  const { student, given } = seats[seat] as Seat;
  const fileName = fileNames[seat] ?? "";
  return forStudent(student, () =>
    watchedOnce(() => {
      const variants = variantsOf(set, given);
      const sheet = composeSheet(
        set,
        { ...student, fileName },
        variants,
        answers ? "solutions" : "questions",
      );
      return { sheet, variants, fileName };
    }),
  );
}

/** The data files that go with a sheet: their texts by name. */
export function dataFilesOf({ sheet, variants, fileName }: PreviewSheet): Map<string, string> {
  const files = new Map<string, string>();
  for (const variant of variants) {
    const text = forStudent(sheet.student, () => watchedOnce(() => dataFileText(variant)));
    if (text !== undefined) files.set(dataFileName(fileName, variant.problem.id), text);
  }
  return files;
}

function imagesOn({ instructions, problems }: Sheet): string[] {
  const blocks = problems.flatMap(({ text, parts, solution = [] }) => [
    ...text,
    ...parts.flatMap((part) => [
      ...part.text,
      ...(part.choices?.options.flatMap(({ content }) => content) ?? []),
    ]),
    ...solution,
  ]);
  return figuresIn([...instructions, ...blocks]).flatMap(({ source }) =>
    source.type === "file" ? source.path : [],
  );
}

function problemsOn({ sheet, variants }: PreviewSheet, answers: boolean): ProblemView[] {
  return variants.map((variant, index) => ({
    id: variant.problem.id,
    values: allFieldsOf(variant)
      .map(([name, value]) => ({
        name,
        text: bareText(value, false),
        isAnswer: Object.hasOwn(variant.answers, name),
      }))
      .filter(({ isAnswer }) => answers || !isAnswer),
    dataFile: sheet.problems[index]?.dataFile,
    parts: (sheet.problems[index]?.parts ?? []).map(({ name, letter }) => ({ name, letter })),
  }));
}

function faultOf(thrown: unknown): View["fault"] {
  const place = thrown instanceof InputError && thrown.place ? showPlace(thrown.place) : "";
  return { place, message: messageOf(thrown).slice(place ? `${place}: `.length : 0) };
}

/** Everything for the page. A fault in the course's files is part of it, and is never thrown. */
export async function viewOf(live: LiveSet, wish: Wish): Promise<View> {
  const answers = wish.answers ?? live.options.answers ?? false;
  const view: View = { answers };
  try {
    const loaded = await live.current();
    const { set, seats, notes, warnings } = loaded;
    const wanted = wish.student ?? live.firstId;
    const found = seatOf(loaded, wanted);
    const seat = Math.max(found, 0);
    const isGone = wanted !== undefined && found < 0;
    view.title = set.style.title;
    view.students = seats.map(({ student: { id, name } }) => ({ id, name }));
    view.student = seats[seat]?.student.id;
    view.notes = isGone
      ? [`"${wanted}" is not in the class now, so the first student is shown.`, ...notes]
      : notes;
    view.warnings = [...warnings, ...loaded.foreseen];

    const copy = copyFor(loaded, seat, answers);
    view.warnings = [...view.warnings, ...watchedOnce(() => warningsAbout(set, copy.variants))];
    live.watcher.include(imagesOn(copy.sheet), Date.now());
    view.problems = problemsOn(copy, answers);
    // A fault in `data` belongs in the page, and not behind a link.
    dataFilesOf(copy);
    view.html = await sheetToHtml(set.style, copy.sheet);
  } catch (thrown) {
    view.fault = faultOf(thrown);
  }
  return view;
}
