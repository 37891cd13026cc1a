import Papa from "papaparse";
import { headerScore, ROWS_SEARCHED } from "../header.js";
import { type FileStyle, type Row, rowAdder } from "../table.js";
import { mendQuotes } from "./quotes.js";

// In order of preference: commas and colons also turn up inside names, numbers and times.
const SEPARATORS = ["\t", ";", "|", ",", ":"];
const SAMPLE_LENGTH = 200_000;

interface Separated extends Pick<FileStyle, "separator" | "separatorLine" | "lineEnding" | "allQuoted"> {
  readonly rows: readonly Row[];
}

/** The rows of CSV or any other separated text. */
export function readSeparated(stored: string, file: string): Separated {
  const ending = /\r\n?|\n/.exec(stored)?.[0];
  const lineEnding = ending === "\r\n" || ending === "\r" ? ending : "\n";
  // papaparse takes one kind of line end for a whole file.
  const whole = stored.replace(/\r\n?/g, "\n");
  const [declaration = "", declared] = /^\ufeff?"?sep=([^\w\n" ])"?[,;\t ]*(?:\n|$)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const separator = declared ?? likeliestSeparator(text);

  const rows: Row[] = [];
  const add = rowAdder(file);
  let number = 0;
  Papa.parse<string[]>(mendQuotes(text, separator, file), {
    delimiter: separator,
    newline: "\n",
    // The fast mode splits the whole text into lines before any limit is checked.
    fastMode: false,
    step: ({ data }) => add(rows, { number: ++number, cells: data }),
  });
  const inQuotes = rows[0]?.cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator);
  const allQuoted = inQuotes !== undefined && text.startsWith(inQuotes);
  return { rows, separator, separatorLine: declared !== undefined, lineEnding, allQuoted };
}

/** The separator that brings out a header, or else the one that splits most lines alike. */
function likeliestSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    // A quoted cell keeps its words and loses whatever could be taken for a separator.
    .replace(/(?<=^|[\t;|,:\n ])"[^"]*(?:""[^"]*)*"/g, (cell) => cell.replace(/[\t;|,:\n"]/g, " "))
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, ROWS_SEARCHED);
  let best = { separator: ",", score: 0 };
  for (const separator of SEPARATORS) {
    const split = lines.map((line) => line.split(separator)).filter((cells) => cells.length > 1);
    const header = Math.max(0, ...split.map(headerScore));
    // A line or two with a colon or a bar are titles, not a table.
    if (header < 2 && split.length * 2 <= lines.length && separator !== "\t") continue;
    const widths = split.map((cells) => cells.length);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
    const score = header * ROWS_SEARCHED + alike;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}
