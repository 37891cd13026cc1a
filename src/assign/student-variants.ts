import { type LoadedProblem, type LoadedSet, placeOf } from "../course/loaded.js";
import type { Issued, RecordedStudent } from "../record/record.js";
import { forStudent, ProblemFault, UNSTEADY } from "../variants/problem-fault.js";
import type { Variant } from "../variants/variant.js";
import { isMismatch, recall } from "./recall.js";

function reworked(problem: LoadedProblem, issued: Issued): Variant {
  const copy = recall(problem, issued);
  const unsteady = () => new ProblemFault(problem, UNSTEADY, placeOf(problem), issued.values);
  if (isMismatch(copy)) throw unsteady();
  for (const name in issued.answers) if (copy.issued.answers[name] !== issued.answers[name]) throw unsteady();
  return copy.variant;
}

/**
 * The problems on an assigned student's sheet, in order. They are worked out again from the record
 * when needed, so that a large class is never in memory whole.
 */
export function variantsOf(set: LoadedSet, student: RecordedStudent): Variant[] {
  const variants: Variant[] = [];
  forStudent(student, () => {
    for (const id of student.sheet) {
      const problem = set.problems.find((each) => each.id === id);
      const issued = student.problems.get(id);
      if (problem && issued) variants.push(reworked(problem, issued));
    }
  });
  return variants;
}
