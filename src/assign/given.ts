import { type LoadedSet, placeOf } from "../course/loaded.js";
import type { RecordedStudent } from "../record/record.js";
import { forStudent, ProblemFault } from "../variants/problem-fault.js";
import type { Variant } from "../variants/variant.js";
import { isMisfit, recall } from "./recall.js";

/** What a problem is told when it gives two results for the same values. */
export const UNSTEADY =
  "It gives different results for the same values, so a key would not match its sheet. " +
  "Draw everything in `params`, and use neither Math.random nor the clock.";

/**
 * The problems on an assigned student's sheet, in order. They are worked out again from the record
 * when needed, so that a large class is never in memory whole.
 */
export function givenTo(set: LoadedSet, student: RecordedStudent): Variant[] {
  return forStudent(student, () =>
    student.sheet.flatMap((id) => {
      const [problem, issued] = [set.problems.find((each) => each.id === id), student.problems.get(id)];
      if (!problem || !issued) return [];
      const copy = recall(problem, issued);
      if (
        isMisfit(copy) ||
        Object.keys(issued.answers).some((name) => copy.issued.answers[name] !== issued.answers[name])
      ) {
        throw new ProblemFault(problem, UNSTEADY, placeOf(problem), issued.values);
      }
      return copy.variant;
    }),
  );
}
