// Two sections that are each numbered 1, 2, 3 must not pass for one class that changed its names.
import { isNearName } from "./namesakes.js";
import { namesAgree, type Recognition, sameName } from "./recognise.js";
import type { Identity } from "./student.js";
import { keysOf } from "./student-index.js";

export const REUSED_IDS_REMEDY =
  "If each section is numbered by itself, give its students ids of their own, such as B1 and B2, " +
  "or run it with a seed of its own, such as --seed B. A new term needs a new seed too.";

/** Whether all that links the two is one number or login, which a list may well give out again. */
function restsOnId(student: Identity, recorded: Identity): boolean {
  const known = keysOf(recorded);
  const shared = keysOf(student).filter((key) => known.includes(key));
  return shared.length <= 1 && !shared[0]?.includes("@");
}

function isRenamed({ student, recorded, settled }: Recognition): boolean {
  if (!recorded || settled || !student.name || !recorded.name || sameName(student, recorded)) return false;
  // Lost letters that have been put right are no new name.
  return (
    !/[?\ufffd]/.test(recorded.name + student.name) &&
    !isNearName(student, recorded) &&
    restsOnId(student, recorded)
  );
}

/**
 * Casts doubt on new names under old ids, unless the rest of the roster shows that it is the same class: one
 * student may change their whole name and a few a part of it.
 */
export function withoutReusedIds(findings: readonly Recognition[], known: number): readonly Recognition[] {
  const renamed = new Set(findings.filter(isRenamed));
  const strangers = [...renamed].filter(
    ({ student, recorded }) => recorded && !namesAgree(student, recorded),
  );
  const unchanged = findings.filter((finding) => finding.recorded && !renamed.has(finding)).length;
  const isOtherClass =
    renamed.size > Math.max(unchanged, 1) ||
    (strangers.length > unchanged && Math.max(findings.length, known) > 1);
  const doubtful = new Set(isOtherClass ? renamed : strangers.length > 1 ? strangers : []);
  return findings.map((finding) =>
    finding.recorded && !finding.doubt && doubtful.has(finding)
      ? { student: finding.student, doubt: { why: "has the id of", candidates: [finding.recorded] } }
      : finding,
  );
}
