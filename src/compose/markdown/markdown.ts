// Reads an md`...` once, into a function that fills it in for each student. Values never pass
// through the Markdown parser, which is why they stay text.

import MarkdownIt, { type Token } from "markdown-it";
import type { Cell, Table } from "../../document/content.js";
import { joined } from "../../support/lists.js";
import { type Filling, type Form, type ReadWording, toBlocks, toInlines } from "../flow.js";
import { ANY_MARK, type FoundFormula, findMath, VALUE_MARK } from "./find-math.js";

interface Branch {
  readonly token: Token;
  readonly children: Branch[];
}

// Indentation never makes code: wording is indented to fit the code around it.
const parser = new MarkdownIt({ html: false }).disable(["code", "lheading", "reference"]);
parser.normalizeLink = (url) => url;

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
  constructor(private readonly formulas: readonly FoundFormula[]) {}

  all(branches: readonly Branch[]): Form {
    const forms = branches.map((branch) => this.one(branch));
    return (filling) => joined(forms, (form) => form(filling));
  }

  /** Text in which only values can stand, such as code or an address. */
  private literal(source: string): (filling: Filling) => string {
    const whole = source.replace(/\uE002(\d+)\uE001/g, (_, index) => this.formulas[index]?.tex ?? "");
    return (filling) => whole.replace(VALUE_MARK, (_, place) => filling.text(Number(place)));
  }

  private prose(source: string): Form {
    const forms = source.split(ANY_MARK).map((text, index): Form => {
      if (index % 2 === 0) return () => (text === "" ? [] : [{ type: "text", text }]);
      const number = Number(text.slice(1, -1));
      const formula = text.startsWith("\uE002") ? this.formulas[number] : undefined;
      if (!formula) return (filling) => filling.pieces(number);
      const parts = formula.tex.split(VALUE_MARK);
      const strings = parts.filter((_, place) => place % 2 === 0);
      const places = parts.filter((_, place) => place % 2 === 1).map(Number);
      return (filling) => [{ type: formula.display ? "formula" : "math", tex: filling.tex(strings, places) }];
    });
    return (filling) => joined(forms, (form) => form(filling));
  }

  private table({ children }: Branch): Form {
    const rows = children.flatMap((section) => section.children);
    const forms = rows.map((row) => row.children.map((cell) => this.all(cell.children)));
    const align = (rows[0]?.children ?? []).map(({ token }): Table["align"][number] => {
      const style = String(token.attrGet("style") ?? "");
      return style.includes("right") ? "right" : style.includes("center") ? "center" : "left";
    });
    return (filling) => {
      const [header, ...body] = forms.map((row): Cell[] => row.map((cell) => toInlines(cell(filling))));
      return [{ type: "table", header, rows: body, align }];
    };
  }

  private one(branch: Branch): Form {
    const { token, children } = branch;
    const { type } = token;
    if (type === "table_open") return this.table(branch);
    if (type === "bullet_list_open" || type === "ordered_list_open") {
      const items = children.map((item) => this.all(item.children));
      const start = type === "ordered_list_open" ? Number(token.attrGet("start") ?? 1) : undefined;
      return (filling) => [{ type: "list", start, items: items.map((item) => toBlocks(item(filling))) }];
    }
    const inside = this.all(children);
    const content = this.literal(token.content);
    const address = this.literal(String(token.attrGet("href") ?? token.attrGet("src") ?? ""));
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
      case "image":
        return (filling) => [filling.image(address(filling), content(filling))];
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

const known = new WeakMap<readonly string[], ReadWording>();

/** Reads the stretches of an md`...`; once, however many students it is filled in for. */
export function readMarkdown(strings: readonly string[]): ReadWording {
  let read = known.get(strings);
  if (!read) {
    const source = strings.reduce((text, after, index) => `${text}\uE000${index - 1}\uE001${after}`);
    // A backtick can be typed only after a backslash.
    const { prose, formulas, doubts } = findMath(dedented(source.replaceAll("\\`", "`")));
    // Between two values, as in ${a}*${b}, a star is a product and never emphasis.
    const safe = prose.replace(/(?<=[\d\uE001)])\*(?=[\d\uE000(])(?![^`\n]*`)/g, "\\*");
    read = { form: new MarkdownReader(formulas).all(toTree(parser.parse(safe, {}))), doubts };
    known.set(strings, read);
  }
  return read;
}
