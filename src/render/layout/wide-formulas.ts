import type { Block, Inline } from "../../document/content.js";
import { formulaWidth, widestRow } from "../../document/measure.js";

type TextBlock = Extract<Block, { type: "paragraph" | "heading" | "formula" }>;

/** A displayed formula shrinks to fit its line. Beyond this many lines' width it would be too small to read. */
const MOST_SHRINKING = 1.6;

/** A very long displayed formula becomes one that runs over several lines, if it can break. */
export function withBreaks(tex: string, room: number): TextBlock {
  const breaks = formulaWidth(tex) > room * MOST_SHRINKING && !/\\\\|&|\\tag|\\begin/.test(tex);
  if (!breaks || widestStretch(tex) > room) return { type: "formula", tex };
  return { type: "paragraph", content: [{ type: "math", tex: `\\displaystyle ${tex}` }] };
}

/** A paragraph, with any formula that is too wide and cannot break taken out to be displayed. */
export function withDisplays(content: readonly Inline[], room: number): TextBlock[] {
  const at = content.findIndex(
    (one) => one.type === "math" && one.tex.length > room && widestStretch(one.tex) > room,
  );
  const wide = content[at];
  if (wide?.type !== "math") return content.length > 0 ? [{ type: "paragraph", content }] : [];
  const [before, after] = [content.slice(0, at), content.slice(at + 1)];
  return [...withDisplays(before, room), { type: "formula", tex: wide.tex }, ...withDisplays(after, room)];
}

/** A line breaks only after an operator that stands outside all groups. */
function widestStretch(tex: string): number {
  let [depth, from, widest] = [0, 0, 0];
  const measureTo = (end?: number) => Math.max(widest, widestRow(tex.slice(from, end)));
  for (const { 0: token, index } of tex.matchAll(/\\[a-zA-Z]+|\\.|[{}=+<>-]/g)) {
    if (/^(\{|\\left|\\begin)$/.test(token)) depth++;
    else if (/^(\}|\\right|\\end)$/.test(token)) depth--;
    else if (depth === 0 && /^([=+<>-]|\\(cdot|times|approx|[lg]eq?))$/.test(token)) {
      [widest, from] = [measureTo(index), index];
    }
  }
  return measureTo();
}
