import { Parser } from "htmlparser2";
import { checkLimit } from "../limits.js";

export type Attributes = Readonly<Record<string, string>>;

export interface Visitor {
  readonly open?: (tag: string, attributes: Attributes) => void;
  readonly text?: (text: string) => void;
  readonly close?: (tag: string) => void;
}

/** Walks through XML or HTML without building a tree. Tags come without their namespace prefix. */
export function walk(markup: string, language: "xml" | "html", file: string, visitor: Visitor): void {
  const local = (tag: string) => tag.slice(tag.indexOf(":") + 1);
  let depth = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        // The parser's time grows with the square of the depth.
        checkLimit("levels of nested tags", ++depth, file);
        visitor.open?.(local(tag), attributes);
      },
      ontext: (text) => visitor.text?.(text),
      onclosetag(tag) {
        depth--;
        visitor.close?.(local(tag));
      },
    },
    { xmlMode: language === "xml" },
  );
  parser.end(markup);
}
