// From a row's cells to a response for each question.
import type { Row } from "../../spreadsheet/table.js";
import { tidy } from "../../support/text.js";
import { isWritten, type Paper, type Question } from "../papers.js";
import { type AnswerColumn, locate } from "./columns.js";

/** What a student wrote for one question. */
export interface Response {
  /** Empty if nothing. */
  readonly text: string;
  /** Why it is not clear that this is their answer to this question. */
  readonly doubt?: string;
  /** If a workbook kept it as a number: how it displays it. */
  readonly numberShown?: string;
  /** The header of its column, if that is not the answer's name. */
  readonly under?: string;
}

const TWO_COLUMNS = "Two columns answer this.";
const ONE_CELL = "One cell should hold";

/** Whether a doubt came from the table, and not from marking. */
export function isDoubtOfCell(doubt: string): boolean {
  return doubt.startsWith(TWO_COLUMNS) || doubt.startsWith(ONE_CELL);
}

/** A cell without stray spaces and without the `'` that keeps a spreadsheet from running it. */
export function cellText(cell: string | undefined): string {
  return tidy(cell ?? "").replace(/^'(?=[-+=@−\d.])/, "");
}

/** A row's cell in a column of answers. Moodle writes `-` for no answer. */
export function cellIn({ cells }: Row, { index, isMoodle }: AnswerColumn): string {
  return isMoodle && cells[index]?.trim() === "-" ? "" : (cells[index] ?? "");
}

/** The question that a piece such as `part 2: 3`, `(b) 3` or `x2 = 3` names, and the rest of it. */
function labelled(piece: string, questions: readonly Question[]): [place: number, text: string] {
  const [start = "", number, letter, name] =
    /^(?:(?:part|teil|partie|parte) (\d+) ?:|\(?([a-z])\) |([\p{L}\d_]+) ?[=:]) ?/iu.exec(piece) ?? [];
  if (number) return [Number(number) - 1, piece.slice(start.length)];
  const byName = questions.findIndex((each) => each.name === name || each.name === name?.replace("_", ""));
  const place = byName >= 0 ? byName : questions.findIndex((each) => each.letter === letter?.toLowerCase());
  return [place, place < 0 ? piece : piece.slice(start.length)];
}

/** Parts one cell that answers several questions: `3; 5`, `x1 = 3, x2 = 5` or Moodle's `part 1: 3; part 2: 5`. */
function split(cell: string, questions: readonly Question[]): Response[] {
  const text = cellText(cell);
  const lines = cellText(cell.trim().replace(/\r?\n/g, ";")).replace(/;$/, "");
  const pieces = lines
    .split(lines.includes(";") ? ";" : ", ")
    .map((piece) => labelled(piece.trim(), questions));
  const places = pieces.map(([place]) => place);
  const isNamed = new Set(places).size === places.length && places.every((place) => questions[place]);
  const isInOrder =
    pieces.length === questions.length && places.every((place, at) => place < 0 || place === at);
  if (text !== "" && !isNamed && !isInOrder)
    return questions.map(() => ({
      text,
      doubt: `${ONE_CELL} ${questions.length} answers, parted by ";".`,
    }));
  return questions.map((_, at) => ({ text: cellText(pieces[isNamed ? places.indexOf(at) : at]?.[1]) }));
}

/** A cell's responses to its questions. Written answers may be left out of a cell that holds several. */
function responsesTo(questions: readonly Question[], row: Row, column: AnswerColumn): [Question, Response][] {
  const cell = cellIn(row, column);
  const found =
    questions.length > 1
      ? split(cell, questions)
      : [{ text: cellText(cell), numberShown: row.shown?.[column.index] }];
  const typed = found[0]?.doubt ? questions.filter((question) => !isWritten(question)) : questions;
  if (typed.length > 0 && typed.length < questions.length) return responsesTo(typed, row, column);
  return questions.map((question, at) => [question, found[at] ?? { text: "" }]);
}

/**
 * A student's responses by `<problem>_<answer>`; a question that no column holds has none. `stray` are
 * the headers under which they wrote something though they have no such question.
 */
export function responsesIn(
  row: Row,
  paper: Paper,
  columns: readonly AnswerColumn[],
): { responses: Map<string, Response>; stray: string[] } {
  const responses = new Map<string, Response>();
  const stray: string[] = [];
  for (const answerColumn of columns) {
    const { header, target } = answerColumn;
    const [, questions = []] = locate(target, paper) ?? [];
    if (questions.length === 0 && cellText(cellIn(row, answerColumn)) !== "") stray.push(header);
    for (const [{ column }, response] of responsesTo(questions, row, answerColumn)) {
      const earlier = responses.get(column);
      if (!earlier?.text)
        responses.set(column, header === column ? response : { ...response, under: header });
      else if (response.text !== "" && response.text !== earlier.text)
        responses.set(column, {
          text: `${earlier.text} | ${response.text}`,
          doubt: TWO_COLUMNS,
        });
    }
  }
  return { responses, stray };
}
