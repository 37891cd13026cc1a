import type { Block, Inline } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import type { Part, Sheet, SheetProblem, Style } from "../../document/sheet.js";
import { joined } from "../../support/lists.js";
import type { Figures } from "../figures/figures.js";
import { namingOrigin, type Origin } from "./blame.js";
import { type Form, formOf } from "./form.js";
import { isShort } from "./page-breaks.js";
import { partsPieces, type SheetContext } from "./parts.js";
import { HANDWRITING, INDENT, LINE, type Piece, paragraph, piecesOf } from "./pieces.js";

/** A run of pages with its own heading and page numbers: a student's sheet, or a stretch of the key. */
export interface Handout {
  readonly title: string;
  readonly points: string;
  readonly student?: Sheet["student"];
  /** Stands at the foot of every page. */
  readonly footer: string;
  readonly sections: readonly Section[];
  readonly form?: Form;
}

/** The instructions, a problem, or a band of the key. */
export interface Section {
  readonly origin?: Origin;
  readonly heading?: {
    readonly number: number;
    readonly content: readonly Inline[];
    readonly points: string;
  };
  readonly pieces: readonly Piece[];
  /** Whether to keep it on one page. */
  readonly short: boolean;
  readonly newPage?: boolean;
}

const LONGEST_FOOTER = 70;
/** The ruled lines under a problem that has only text, unless it says how much room it wants. */
const USUAL_LINES = 4;

/** Decides what a sheet shows and in which order, once for all formats. */
export async function layOut(style: Style, sheet: Sheet, figures: Figures): Promise<Handout> {
  const { words } = style;
  const { student } = sheet;
  await figures.prepare([...sheet.instructions, ...sheet.problems.flatMap(blocksOf)]);
  const instructions = namingOrigin({ student }, () => piecesOf(sheet.instructions, figures));
  const problems = sheet.problems.map((problem, index): Section => {
    const origin = { student, problem: { id: problem.id, file: problem.file } };
    const pieces = namingOrigin(origin, () => problemPieces(problem, { kind: sheet.kind, words, figures }));
    const number = `${words.problem} ${problem.number}${problem.title.length > 0 ? ". " : ""}`;
    const heading = {
      number: problem.number,
      content: [plain(number), ...problem.title],
      points: problem.points,
    };
    // The head of the sheet is not left alone on a page.
    const newPage = problem.newPage && (index > 0 || instructions.length > 0);
    return { origin, heading, pieces, short: isShort(pieces), newPage };
  });
  const kind = { questions: "", solutions: words.solutions, feedback: words.feedback }[sheet.kind];
  return {
    title: [style.title, kind].filter(Boolean).join(" – "),
    points: sheet.points,
    student,
    footer: footerOf(student.name || `${words.id} ${student.id}`, style.title),
    sections: [{ origin: { student }, pieces: instructions, short: false }, ...problems].filter(
      (section: Section) => section.heading || section.pieces.length > 0,
    ),
    form: sheet.identity === undefined ? undefined : formOf(sheet, sheet.identity, words),
  };
}

/** The words at the foot of a page, cut to one line: they are all in full at its head. */
export function footerOf(...words: string[]): string {
  const characters = [...words.filter(Boolean).join(" · ")];
  return characters.slice(0, LONGEST_FOOTER).join("") + (characters.length > LONGEST_FOOTER ? "…" : "");
}

function blocksOf({ text, parts, solution = [] }: SheetProblem): Block[] {
  const ofPart = ({ text, label, choices }: Part): Block[] => [
    ...text,
    { type: "paragraph", content: label },
    ...(choices?.options.flatMap(({ content, explanation = [] }) => [...content, ...explanation]) ?? []),
  ];
  return [...text, ...joined(parts, ofPart), ...solution];
}

function problemPieces(problem: SheetProblem, context: SheetContext): Piece[] {
  const { kind, words, figures } = context;
  const pieces = piecesOf(problem.text, figures);
  if (problem.dataFile) {
    pieces.push(paragraph(plain(`${words.dataFile}: `), { type: "code", text: problem.dataFile }));
  }
  pieces.push(...partsPieces(problem.parts, context));
  if (kind === "questions") pieces.push(...roomFor(problem));
  if (problem.solution?.length) {
    const heading: Piece = { type: "heading", content: [plain(words.solution)] };
    pieces.push({
      type: "solution",
      pieces: [heading, ...piecesOf(problem.solution, figures, LINE - INDENT)],
    });
  }
  return pieces;
}

function roomFor({ parts, space }: SheetProblem): Piece[] {
  if (space === 0) return [];
  if (parts.length === 0)
    return [{ type: "ruled", count: space ? Math.ceil(space / HANDWRITING) : USUAL_LINES }];
  return space ? [{ type: "room", centimetres: space }] : [];
}
