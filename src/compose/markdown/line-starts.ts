// To Markdown, a line that starts `- 3`, `> 1.96`, `1. Explain` or `# of` is a list, a quotation or a heading.
// Often it is only where a sentence was wrapped. Such a sign is escaped, so that it is printed.
import { countWords, ENDS_IN_TERM, excerpt, STARTS_WITH_TERM } from "./marks.js";

const SIGN = /^(?<indent>[ \t]*)(?<sign>(?:[-+*]|#{1,6}|\d{1,9}[.)])(?=\s|$)|>)(?<rest>.*)$/;
const FENCE = /^\s*(?:```|~~~)/;
const RULE = /^\s*([-*_])(?:\s*\1){2,}\s*$|^[\s|:-]*\|[\s|:-]*$/;
/** The end of a sentence, a heading, a table's row, a line in bold, an image or a line that is one formula. */
const FINISHED =
  /(?:[.:?。：]|(?<!\b\w|\))!)["'”’)*_]*\s*$|^\s*#+ |^\s*\|.* \|\s*$|^\s*\*\*.*\*\*\s*$|\.\w+\)\s*$|^\s*[\uE002\uE003]\d+\uE001\s*$|^\s*$/;
const UNFINISHED = /(?:\b(?:by|to|of|is|was|be|at|than|from|equals|the)|[-+*/=<>(])\s*$/;

interface Start {
  readonly indent: string;
  readonly sign: string;
  readonly rest: string;
}

type Meaning = "markup" | "text" | "unclear";

function startOf(line: string): Start | undefined {
  return RULE.test(line) ? undefined : (SIGN.exec(line)?.groups as Start | undefined);
}

function kindOf({ sign }: Start): string {
  return sign.replace(/\d+/, "1");
}

/** Whether one of these lines, which lead away from `item`, is another item of its list. */
function reachesItem(lines: readonly string[], item: Start): boolean {
  let isAfterGap = false;
  for (const line of lines) {
    const start = startOf(line);
    const depth = line.search(/\S/) - item.indent.length;
    if (start && Math.abs(depth) < 2 && kindOf(start) === kindOf(item)) return true;
    if (line.trim() === "") isAfterGap = true;
    else if ((isAfterGap && depth <= 0) || (start && depth < -1)) return false;
  }
  return false;
}

function ofHeading({ sign, rest }: Start, previous: string): Meaning {
  if (/^\s*(?:of\b|[=:]|$)/i.test(rest)) return "text";
  if (sign.length > 1) return "markup";
  if (/^\s*(?:\p{Ll}|[\d\uE000](?!\d*\.\s))/u.test(rest)) return FINISHED.test(previous) ? "unclear" : "text";
  return UNFINISHED.test(previous) ? "unclear" : "markup";
}

function ofQuotation({ rest }: Start, previous: string): Meaning {
  if (/^\s*$|^=/.test(rest)) return "text";
  if (!STARTS_WITH_TERM.test(rest)) {
    const goesOn = UNFINISHED.test(previous) || ENDS_IN_TERM.test(previous) || /^\s*[\p{Ll}(]/u.test(rest);
    return goesOn && !FINISHED.test(previous) ? "unclear" : "markup";
  }
  if (!FINISHED.test(previous)) return "text";
  if (/^\s*(?:\uE002|\p{L})/u.test(rest) && (countWords(rest) > 0 || /[=\uE002]/.test(rest))) return "markup";
  return countWords(rest) < 2 ? "text" : "unclear";
}

function ofItem(
  item: Start,
  earlier: readonly string[],
  later: readonly string[],
  isOneOfMany: boolean,
): Meaning {
  const [previous = ""] = earlier;
  const { sign, rest } = item;
  const [isWrapped, isTerm] = [!FINISHED.test(previous), STARTS_WITH_TERM.test(rest)];
  const isNumbered = /\d/.test(sign);
  const follows = reachesItem(earlier, item);
  const leads = reachesItem(later, item);
  if (rest.trim() === "") return follows || (leads && !isWrapped) ? "markup" : "text";
  if (follows)
    return !isNumbered && isTerm && UNFINISHED.test(previous) && /\w\s*$/.test(previous)
      ? "unclear"
      : "markup";
  if (leads) {
    const [next = ""] = later;
    const runsOn = UNFINISHED.test(rest) || (next.search(/\S/) === item.indent.length && !startOf(next));
    const isSum =
      (isTerm && (runsOn || ENDS_IN_TERM.test(previous))) || (/=/.test(previous) && !startOf(previous));
    return !isNumbered &&
      (isWrapped
        ? isSum || (sign === "+" && ENDS_IN_TERM.test(previous))
        : sign === "+" && isTerm && countWords(rest) === 0)
      ? "unclear"
      : "markup";
  }
  if (!isWrapped) {
    if (isNumbered || !isTerm || isOneOfMany) return "markup";
    return previous.trim() === "" && countWords(rest) === 0 && !/[=\uE002]/.test(rest) ? "text" : "unclear";
  }
  const isUnderItem = startOf(previous) && !UNFINISHED.test(previous) && !ENDS_IN_TERM.test(previous);
  if (isUnderItem) return isTerm && !isNumbered ? "unclear" : "markup";
  return isTerm || isNumbered ? "text" : "unclear";
}

function escaped({ indent, sign, rest }: Start): string {
  return indent + sign.replace(/\D/, "\\$&") + rest;
}

/** An item's own words may start with a sign as well: `- > 5`, `1. - 3`, `- # of heads`. */
function withPlainWords(item: Start): string {
  const inner = startOf(item.rest);
  const isText =
    inner &&
    (/^[#\d]/.test(inner.sign) ||
      inner.rest.trim() === "" ||
      /^=/.test(inner.rest) ||
      STARTS_WITH_TERM.test(inner.rest));
  return item.indent + item.sign + (isText ? escaped(inner) : item.rest);
}

/**
 * The wording with only those signs left at the start of lines that are Markdown's.
 * Wording that `isOneOfMany` was made in a loop, so a lone item in it belongs to a list.
 */
export function withPlainLineStarts(source: string, isOneOfMany: boolean, doubts: string[]): string {
  const lines = source.split("\n");
  const earlier: string[] = [];
  let isCode = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (FENCE.test(line)) isCode = !isCode;
    const start = isCode ? undefined : startOf(line);
    if (!start) {
      earlier.unshift(line);
      continue;
    }
    const previous = FENCE.test(earlier[0] ?? "") || RULE.test(earlier[0] ?? "") ? "" : (earlier[0] ?? "");
    const isHeading = start.sign.startsWith("#");
    const meaning = isHeading
      ? ofHeading(start, previous)
      : start.sign === ">"
        ? ofQuotation(start, previous)
        : ofItem(start, [previous, ...earlier.slice(1)], lines.slice(index + 1), isOneOfMany);
    if (meaning === "unclear") doubts.push(doubtAbout(start));
    if (meaning !== "markup") earlier.unshift(escaped(start));
    else if (isHeading)
      earlier.unshift(line.replace(/(?<=\S\s+)#\s*$/, (hash) => (start.sign === "#" ? hash : `\\${hash}`)));
    else if (start.sign !== ">") earlier.unshift(withPlainWords(start));
    else {
      const length = [...lines.slice(index), ""].findIndex((each) => !/^\s*>(?!=)/.test(each));
      const quoted = lines.slice(index, index + length).map((each) => each.replace(/^\s*> ?/, ""));
      for (const each of withPlainLineStarts(quoted.join("\n"), false, doubts).split("\n"))
        earlier.unshift(`${start.indent}> ${each}`);
      index += length - 1;
    }
  }
  return earlier.reverse().join("\n");
}

function doubtAbout({ sign, rest }: Start): string {
  const other =
    sign === ">"
      ? "For a quotation, put it in quotes after an empty line."
      : sign === "#"
        ? "For a heading, write ##."
        : "For a list, write two items or more with -, after an empty line.";
  return `The ${sign} that starts the line "${excerpt(sign + rest)}" is printed as a sign. If you mean that, write \\${sign}. ${other}`;
}
