import { InputError } from "../../support/errors.js";
import { quoted } from "../../support/text.js";
import { checkLimit } from "../limits.js";

/**
 * Makes typed quotes fit for papaparse, which reads on through later rows after a stray one and
 * takes `a, "b, c"` for three cells. It also refuses an endless row before that is held in memory.
 */
export function mendQuotes(text: string, separator: string, file: string): string {
  const parts: string[] = [];
  const endsCell = (at: number) => at >= text.length || text[at] === separator || text[at] === "\n";
  const skipSpaces = (from: number) => {
    let at = from;
    while (text[at] === " " || text[at] === "\u00a0") at++;
    return at;
  };
  let copied = 0;
  let [row, column, cells] = [1, 1, 0];
  for (let start = 0; start < text.length; ) {
    const open = skipSpaces(start);
    let end = open;
    let mended: string | undefined;
    if (text[open] === '"') {
      const close = closingQuote(text, open);
      end = close < 0 ? text.length : skipSpaces(close + 1);
      if (close >= 0 && endsCell(end)) {
        if (open > start || end > close + 1) mended = text.slice(open, close + 1);
      } else if (close < 0 || runsOn(text.slice(open, close), separator, text[end])) {
        throw unclosed(text.slice(open + 1, open + 80), row, file);
      } else {
        // "Bob" Smith: the quotes are part of the text.
        while (!endsCell(end)) end++;
        checkLimit("characters in one cell", end - start, file);
        mended = `"${text.slice(open, end).replaceAll('"', '""')}"`;
      }
    }
    while (!endsCell(end)) end++;
    if (mended !== undefined) {
      parts.push(text.slice(copied, start), mended);
      copied = end;
    }
    checkLimit("columns", column, file);
    checkLimit("cells", ++cells, file);
    if (text[end] === "\n") {
      row++;
      column = 1;
    } else column++;
    start = end + 1;
  }
  return parts.join("") + text.slice(copied);
}

/** Whether a quotation has run into another cell. `"Doe, Jane" <jane@example.edu>` has not. */
function runsOn(quotation: string, separator: string, next: string | undefined): boolean {
  return quotation.includes("\n") || (quotation.includes(separator) && next !== "<");
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function unclosed(cell: string, row: number, file: string): InputError {
  return new InputError(
    `In row ${row}, the quotation mark before ${quoted(cell.split("\n")[0] ?? "")} is not closed at the end of its cell. ` +
      "Open the file in a text editor, and close the quotation or remove the mark.",
    { file },
  );
}
