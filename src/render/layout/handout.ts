import type { Block, Inline } from "../../document/content.js";
import { plain, strong } from "../../document/inline.js";
import type { Option, Part, Sheet, SheetProblem, Style, Verdict } from "../../document/sheet.js";
import type { Words } from "../../document/words.js";
import type { Figures } from "../figures/figures.js";
import { namingOrigin, type Origin } from "./blame.js";
import { INDENT, isShort, LINE, type Piece, piecesOf } from "./pieces.js";

/** A run of pages with its own heading and page numbers: a student's sheet, or a stretch of the key. */
export interface Handout {
  readonly title: string;
  readonly points: string;
  readonly student?: Sheet["student"];
  /** Stands at the foot of every page. */
  readonly footer: string;
  readonly sections: readonly Section[];
}

/** The instructions, a problem, or a band of the key. */
export interface Section {
  readonly origin?: Origin;
  readonly heading?: { readonly content: readonly Inline[]; readonly points: string };
  readonly pieces: readonly Piece[];
  /** Whether to keep it on one page. */
  readonly short: boolean;
}

const MARKS: Readonly<Record<Verdict, string>> = {
  right: "✓ ",
  partly: "",
  wrong: "✗ ",
  blank: "",
  unsettled: "",
};
const LONGEST_FOOTER = 70;

/** Decides what a sheet shows and in which order, once for all formats. */
export async function layOut(style: Style, sheet: Sheet, figures: Figures): Promise<Handout> {
  const { words } = style;
  const { student } = sheet;
  await figures.prepare([...sheet.instructions, ...sheet.problems.flatMap(blocksOf)]);
  const instructions = namingOrigin({ student }, () => piecesOf(sheet.instructions, figures));
  const problems = sheet.problems.map((problem): Section => {
    const origin = { student, problem: { id: problem.id, file: problem.file } };
    const pieces = namingOrigin(origin, () => problemPieces(problem, words, figures));
    const number = `${words.problem} ${problem.number}${problem.title.length > 0 ? ". " : ""}`;
    const heading = { content: [plain(number), ...problem.title], points: problem.points };
    return { origin, heading, pieces, short: isShort(pieces) };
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
  };
}

/** The words at the foot of a page, cut to one line: they are all in full at its head. */
export function footerOf(...words: string[]): string {
  const characters = [...words.filter(Boolean).join(" · ")];
  return characters.slice(0, LONGEST_FOOTER).join("") + (characters.length > LONGEST_FOOTER ? "…" : "");
}

function blocksOf({ text, parts, solution = [] }: SheetProblem): Block[] {
  const ofPart = (part: Part) => [...part.text, ...(part.choices?.options ?? []).flatMap((o) => o.content)];
  return [...text, ...parts.flatMap(ofPart), ...solution];
}

function problemPieces(problem: SheetProblem, words: Words, figures: Figures): Piece[] {
  const pieces = piecesOf(problem.text, figures);
  if (problem.dataFile) {
    pieces.push(paragraph(plain(`${words.dataFile}: `), { type: "code", text: problem.dataFile }));
  }
  for (const part of problem.parts) {
    const own = partPieces(part, words, figures);
    if (part.letter)
      pieces.push({ type: "items", items: [{ label: [plain(`(${part.letter})`)], pieces: own }] });
    else pieces.push(...own);
  }
  if (problem.solution?.length) {
    const heading: Piece = { type: "heading", content: [plain(words.solution)] };
    pieces.push({
      type: "solution",
      pieces: [heading, ...piecesOf(problem.solution, figures, LINE - INDENT)],
    });
  }
  return pieces;
}

function partPieces(part: Part, words: Words, figures: Figures): Piece[] {
  const { choices, marked, answer, unit, points } = part;
  const pieces = piecesOf(part.text, figures, LINE - INDENT);
  if (choices) {
    const hint = choices.selectAll ? words.selectAll : words.selectOne;
    const item = ({ letter, content, correct }: Option) => ({
      label: [plain(`${correct ? MARKS.right : ""}${letter}.`)],
      pieces: piecesOf(content, figures, LINE - 2 * INDENT),
    });
    pieces.push(paragraph({ type: "emphasis", content: [plain(hint)] }));
    pieces.push({ type: "items", items: choices.options.map(item) });
  }
  if (marked) {
    const verdict = strong(plain(MARKS[marked.verdict] + words[marked.verdict]));
    const given = plain(`${words.yourAnswer}: ${marked.given && `${marked.given} – `}`);
    pieces.push(paragraph(given, verdict, plain(marked.comment && `. ${marked.comment}`)));
  }
  const label = marked ? labelOnFeedback(part.label, words) : punctuated(part.label);
  pieces.push({ type: "answer", label, answer, unit, points });
  return pieces;
}

/** Beside "Your answer", the sheet's own label would leave in doubt whose it is. */
function labelOnFeedback(label: readonly Inline[], words: Words): readonly Inline[] {
  const [first, second] = label;
  const isBare = !second && first?.type === "text" && first.text === words.answer;
  return isBare
    ? punctuated([plain(words.rightAnswer)])
    : [plain(`${words.rightAnswer}: `), ...punctuated(label)];
}

/** `Answer:` and `v =`, unless the author ended the label in their own way. */
function punctuated(label: readonly Inline[]): readonly Inline[] {
  const last = label.at(-1);
  if (!last) return label;
  const ending = last.type === "math" ? last.tex : "text" in last ? last.text : "";
  if (/([:=?≈<>]|\\(approx|[lg]eq?))\s*$/.test(ending)) return label;
  return [...label, plain(label.length === 1 && last.type === "math" ? " =" : ":")];
}

function paragraph(...content: Inline[]): Piece {
  return { type: "paragraph", content };
}
