import type { Seat } from "../assign/assign.js";
import { type DraftOptions, draft } from "../assign/draft.js";
import { variantsOf } from "../assign/student-variants.js";
import { warningsAbout } from "../check/handed-out.js";
import { composeSheet } from "../compose/sheet.js";
import { columnName } from "../render/tables/columns.js";
import { sheetToText } from "../render/text/sheet.js";
import { CLASS_OPTIONS, checkApiOptions, listening, type Remarks, SET_OPTIONS } from "../support/options.js";
import { watchedOnce } from "../variants/calling.js";
import { allFieldsOf } from "../variants/fields.js";
import { bareText } from "../wording/bare-text.js";

export interface PreviewOptions extends DraftOptions {
  /** Show the answers and worked solutions too. */
  readonly answers?: boolean;
  /** Where to wrap lines; 80 unless given. */
  readonly width?: number;
}

export interface PreviewResult extends Remarks {
  readonly student: { readonly id: string; readonly name: string };
  /** The sheet as plain text. */
  readonly text: string;
  /** The student's row of the table, answers included, by column. */
  readonly values: Readonly<Record<string, string>>;
}

/**
 * One student's sheet as text, with the numbers that `generate` gives them. It records nothing.
 * With neither a roster nor a student, it shows a sample student.
 * @example const { text } = await preview({ set: "set4", roster: "class.csv", student: "1001" });
 */
export async function preview(options: PreviewOptions): Promise<PreviewResult> {
  const { reporter, remarks } = listening(options.reporter);
  checkApiOptions(
    "preview",
    options,
    { ...SET_OPTIONS, ...CLASS_OPTIONS, student: "text", answers: "switch", width: "number" },
    reporter,
  );
  const { set, seats, fileNames, chosen } = await draft(options, reporter);
  const { student, given } = seats[chosen] as Seat;
  const variants = watchedOnce(() => variantsOf(set, given));
  const addressee = { ...student, fileName: fileNames[chosen] ?? "" };
  const sheet = watchedOnce(() =>
    composeSheet(set, addressee, variants, options.answers ? "solutions" : "questions"),
  );
  for (const warning of watchedOnce(() => warningsAbout(set, variants))) reporter.warn(warning);
  const cells = variants.flatMap((variant) =>
    allFieldsOf(variant).map(([name, value]) => [
      columnName(variant.problem.id, name),
      bareText(value, false),
    ]),
  );
  return {
    ...remarks,
    student: { id: student.id, name: student.name },
    text: sheetToText(set.style, sheet, options.width ?? 80),
    values: Object.fromEntries(cells),
  };
}
