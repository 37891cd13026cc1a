// The "student analysis" report of a classic quiz in Canvas. Each question has two columns: one headed
// `501: its text`, and one for its points.
import type { Layout } from "../../roster/layout.js";
import type { Identity } from "../../roster/student.js";

const QUESTION_ID = /^\d+: */;

export function isCanvasReport(headers: readonly string[]): boolean {
  // In other languages its headers are translated, but the points still follow each question.
  const isPoints = (header = ""): boolean => headers.includes("section_id") || /^\d+[.,]\d+$/.test(header);
  return headers.some((header, at) => QUESTION_ID.test(header) && isPoints(headers[at + 1]));
}

/** A header without the number that Canvas gave the question. */
export function canvasQuestionOf(header: string): string {
  return header.replace(QUESTION_ID, "");
}

/** Its `id` is Canvas's own, which may well be another student's number. */
export function withCanvasId(layout: Layout, students: readonly Identity[]): Layout {
  const { columns } = layout;
  const index = columns.headers.findIndex((header) => /^id$/i.test(header));
  const isChosen = columns.keys.some(({ rank }) => rank === 0);
  // A roster of bare ids leaves nothing else to go by.
  const isAllThereIs = !columns.headers.includes("sis_id") && students.every(({ name }) => name === "");
  if (!isCanvasReport(columns.headers) || index < 0 || isChosen || isAllThereIs) return layout;
  const others = columns.keys.filter((key) => key.index !== index);
  return { ...layout, columns: { ...columns, keys: [...others, { index, kind: "canvas", rank: 6 }] } };
}
