import type { Style } from "../../document/sheet.js";
import type { Judgement } from "./judge.js";

/** The marks of a problem that gives points only if all of its answers are right. */
export function allOrNothing<J extends Judgement>(marks: readonly J[], { words }: Style): J[] {
  const isLost = marks.some(({ verdict }) => verdict !== "right" && verdict !== "unsettled");
  const isOpen = !isLost && marks.some(({ verdict }) => verdict === "unsettled");
  const hasRow = marks.some(({ doubt }) => doubt !== undefined);
  const stake = isLost
    ? "Another part is not right and the problem is all or nothing, so it earns 0 either way."
    : "The problem is all or nothing, so the points of its other parts wait for this.";
  return marks.map((mark) => {
    if (mark.doubt !== undefined) return { ...mark, doubt: `${mark.doubt} ${stake}` };
    if (!mark.points || !(isLost || isOpen)) return mark;
    if (isOpen && !hasRow) {
      const doubt =
        "It is right, but the problem is all or nothing and no column holds another of its parts.";
      return { ...mark, verdict: "unsettled", points: 0, doubt };
    }
    const rule = isLost ? words.allOrNothing : words.pointsWait;
    return { ...mark, points: 0, comment: `${mark.comment} ${rule}`.trim() };
  });
}
