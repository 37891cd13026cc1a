// Reads an md`...` once, into a function that fills it in for each student. Values never pass
// through the Markdown parser, which is why they stay text.

import type { Token } from "markdown-it";
import type { Cell, Table } from "../../document/content.js";
import { plain } from "../../document/inline.js";
import type { Macros } from "../../document/sheet.js";
import { joined } from "../../support/lists.js";
import { type Filler, type Filling, type ReadWording, toBlocks, toInlines } from "../flow.js";
import { widthAfterImage } from "./addresses.js";
import { type FoundFormula, findMath } from "./find-math.js";
import { withPlainLineStarts } from "./line-starts.js";
import { ANY_MARK, FORMULA_MARK, markOf, VALUE_MARK } from "./marks.js";
import { parseMarkdown } from "./parser.js";

interface Branch {
  readonly token: Token;
  readonly children: Branch[];
}

function toTree(tokens: readonly Token[]): Branch[] {
  const open: Branch[][] = [[]];
  for (const token of tokens) {
    const branch = { token, children: token.children ? toTree(token.children) : [] };
    if (token.nesting === -1) open.pop();
    else open.at(-1)?.push(branch);
    if (token.nesting === 1) open.push(branch.children);
  }
  return open[0] ?? [];
}

function dedented(source: string): string {
  const [first = "", ...lines] = source.split("\n");
  const indent = Math.min(...lines.filter((line) => line.trim() !== "").map((line) => line.search(/\S/)));
  return [first.trimStart(), ...lines.map((line) => line.slice(indent))].join("\n");
}

const MARKED = { strong_open: "strong", em_open: "emphasis", s_open: "strike" } as const;

class MarkdownReader {
  constructor(
    private readonly formulas: readonly FoundFormula[],
    private readonly doubts: string[],
  ) {}

  all(branches: readonly Branch[]): Filler {
    const fills = branches.map((branch, index) =>
      branch.token.type === "image" ? this.image(branch.token, branches[index + 1]?.token) : this.one(branch),
    );
    return (filling) => joined(fills, (fill) => fill(filling));
  }

  /** Text in which only values can stand, such as code or an address. */
  private literal(source: string): (filling: Filling) => string {
    const whole = source.replace(FORMULA_MARK, (_, index) => this.formulas[index]?.tex ?? "");
    return (filling) => whole.replace(VALUE_MARK, (_, place) => filling.text(Number(place)));
  }

  private prose(source: string): Filler {
    const fills = source.split(ANY_MARK).map((text, index): Filler => {
      if (index % 2 === 0) return () => (text === "" ? [] : [{ type: "text", text }]);
      const number = Number(text.slice(1, -1));
      const formula = text.startsWith("\uE002") ? this.formulas[number] : undefined;
      if (!formula) return (filling) => filling.pieces(number);
      const parts = formula.tex.split(VALUE_MARK);
      const strings = parts.filter((_, place) => place % 2 === 0);
      const places = parts.filter((_, place) => place % 2 === 1).map(Number);
      if (formula.isMacro) return (filling) => filling.latex(strings, places);
      return (filling) => [{ type: formula.display ? "formula" : "math", tex: filling.tex(strings, places) }];
    });
    return (filling) => joined(fills, (fill) => fill(filling));
  }

  private table({ children }: Branch): Filler {
    const rows = children.flatMap((section) => section.children);
    const fills = rows.map((row) => row.children.map((cell) => this.all(cell.children)));
    const align = (rows[0]?.children ?? []).map(({ token }): Table["align"][number] => {
      const style = String(token.attrGet("style") ?? "");
      return style.includes("right") ? "right" : style.includes("center") ? "center" : "left";
    });
    return (filling) => {
      const [header, ...body] = fills.map((row): Cell[] => row.map((cell) => toInlines(cell(filling))));
      return [{ type: "table", header, rows: body, align }];
    };
  }

  /** Takes the braces with a width out of the text that comes `next`. */
  private image(token: Token, next: Token | undefined): Filler {
    const { width, rest } = widthAfterImage(next?.type === "text" ? next.content : "", this.doubts);
    if (next?.type === "text") next.content = rest;
    const file = this.literal(String(token.attrGet("src")));
    const alt = this.literal(token.content.replace(/\\(?=[*_])/g, ""));
    return (filling) => [filling.image(file(filling), alt(filling), width)];
  }

  private list({ token, children }: Branch): Filler {
    const items = children.map((item) => this.all(item.children));
    const start = token.type === "ordered_list_open" ? Number(token.attrGet("start") ?? 1) : undefined;
    // Counting on gives what was typed, or what is meant by 1. before every item.
    const typed = children.map((item) => item.token.info + item.token.markup);
    const isCounted =
      start === undefined ||
      typed.every((label, index) => label === `${start + index}.`) ||
      typed.every((label) => label === "1.");
    const labels = isCounted ? {} : { labels: typed.map((label) => [plain(label)]) };
    return (filling) => [
      { type: "list", start, ...labels, items: items.map((item) => toBlocks(item(filling))) },
    ];
  }

  private one(branch: Branch): Filler {
    const { token, children } = branch;
    const { type } = token;
    if (type === "table_open") return this.table(branch);
    if (type === "bullet_list_open" || type === "ordered_list_open") return this.list(branch);
    const inside = this.all(children);
    const content = this.literal(token.content);
    const address = this.literal(String(token.attrGet("href") ?? ""));
    switch (type) {
      case "paragraph_open":
        return (filling) => toBlocks(inside(filling));
      case "heading_open":
        return (filling) => [{ type: "heading", content: toInlines(inside(filling)) }];
      case "blockquote_open":
        return (filling) => [{ type: "quote", blocks: toBlocks(inside(filling)) }];
      case "fence":
        return (filling) => [
          { type: "listing", text: content(filling).replace(/\n$/, ""), language: token.info.trim() },
        ];
      case "hr":
        return () => [{ type: "rule" }];
      case "strong_open":
      case "em_open":
      case "s_open":
        return (filling) => [{ type: MARKED[type], content: toInlines(inside(filling)) }];
      case "link_open":
        return (filling) => [{ type: "link", url: address(filling), content: toInlines(inside(filling)) }];
      case "code_inline":
        return (filling) => [{ type: "code", text: content(filling) }];
      case "softbreak":
        return () => [{ type: "text", text: " " }];
      case "hardbreak":
        return () => [{ type: "break" }];
      case "inline":
        return inside;
      default:
        return this.prose(token.content);
    }
  }
}

/** All that the reading of an md`...` depends on, besides its stretches. */
interface Circumstances {
  /** Which of its values are numbers. */
  readonly numbers: readonly boolean[];
  /** Whether it stands in a list of values. */
  readonly isOneOfMany: boolean;
  readonly locale: string;
  readonly macros?: Macros;
}

function read(
  strings: readonly string[],
  { numbers, isOneOfMany, locale, macros }: Circumstances,
): ReadWording {
  const source = strings.reduce(
    (text, after, index) => text + markOf(numbers[index - 1] ? "number" : "words", index - 1) + after,
  );
  const doubts: string[] = [];
  // A backtick can be typed only after a backslash.
  const { prose, formulas } = findMath(dedented(source.replaceAll("\\`", "`")), doubts, macros);
  const tokens = parseMarkdown(withPlainLineStarts(prose, isOneOfMany, doubts), locale, doubts);
  return { fill: new MarkdownReader(formulas, doubts).all(toTree(tokens)), doubts };
}

const known = new WeakMap<readonly string[], Map<string, ReadWording>>();

/** Reads the stretches of an md`...`; once, however many students it is filled in for. */
export function readMarkdown(strings: readonly string[], circumstances: Circumstances): ReadWording {
  const readings = known.get(strings) ?? new Map<string, ReadWording>();
  const key = `${circumstances.locale} ${circumstances.isOneOfMany} ${circumstances.numbers}`;
  const reading = readings.get(key) ?? read(strings, circumstances);
  known.set(strings, readings.set(key, reading));
  return reading;
}
