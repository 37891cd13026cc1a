// From a row's cells to a response for each question.
import type { Row } from "../../spreadsheet/table.js";
import { tidy } from "../../support/text.js";
import type { Paper, Question } from "../papers.js";
import { type AnswerColumn, locate } from "./columns.js";

/** What a student wrote for one question. */
export interface Response {
  /** Empty if nothing. */
  readonly text: string;
  /** Why it is not clear that this is their answer to this question. */
  readonly doubt?: string;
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
      doubt: `One cell should hold ${questions.length} answers, parted by ";".`,
    }));
  return questions.map((_, at) => ({ text: cellText(pieces[isNamed ? places.indexOf(at) : at]?.[1]) }));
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
    const cell = cellIn(row, answerColumn);
    const [, questions = []] = locate(target, paper) ?? [];
    if (questions.length === 0 && cellText(cell) !== "") stray.push(header);
    const found = questions.length > 1 ? split(cell, questions) : [{ text: cellText(cell) }];
    for (const [at, { column }] of questions.entries()) {
      const [earlier, response = { text: "" }] = [responses.get(column), found[at]];
      if (!earlier?.text) responses.set(column, response);
      else if (response.text !== "" && response.text !== earlier.text)
        responses.set(column, {
          text: `${earlier.text} | ${response.text}`,
          doubt: "Two columns answer this.",
        });
    }
  }
  return { responses, stray };
}
