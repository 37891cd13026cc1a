// Walks the parser's tree once, into a passage. Values never pass through the parser, which is why they stay text.
import { WordingError } from "../../course/source-places.js";
import { betweenMarks } from "../../math/macros/token-stream.js";
import { usesUmlautShorthand, withLigatures } from "./characters.js";
import { Cursor } from "./cursor.js";
import { TEXT_WIDTH } from "./layout.js";
import { Numbering } from "./numbering.js";
import { always, inTurn, type LatexFilling, NOTHING, PARAGRAPH_END, type Passage, words } from "./pieces.js";
import { refuseSigns } from "./refusals.js";
import { LatexSource, type Node } from "./source.js";

/** A command or an environment where it is used. `cursor` stands after the command, or at the start of the inside. */
export interface Use {
  readonly name: string;
  readonly node: Node;
  readonly cursor: Cursor;
  readonly reader: LatexReader;
}

export type Meaning = (use: Use) => Passage;

export class LatexReader {
  readonly numbering = new Numbering();
  readonly footnotes: Passage[] = [];
  /** The lists that are open, by name. */
  readonly openLists: string[] = [];
  /** Where lists have stopped counting: for `resume`, and in the author's own counters. */
  readonly listEnds = new Map<string, number>();
  /** The TeX of the label of the item that is open, which `label*` goes on from. */
  itemLabel = "";
  /** The labels that lists last had, for `resume*`. */
  readonly listLabels = new Map<string, string | undefined>();
  /** The `figure` or `table` that is open. */
  float: "figure" | "table" | undefined;
  /** In centimetres. */
  lineWidth = TEXT_WIDTH;
  #isAfterSpace = true;
  readonly #hasUmlauts: boolean;

  constructor(
    readonly source: LatexSource,
    private readonly meaningOf: (node: Node, cursor: Cursor, reader: LatexReader) => Passage,
  ) {
    this.#hasUmlauts = usesUmlautShorthand(source.typed);
  }

  all(nodes: readonly Node[]): Passage {
    const cursor = new Cursor(nodes, this.source);
    const passages: Passage[] = [];
    for (let node = cursor.next(); node; node = cursor.next()) passages.push(this.#one(node, cursor));
    return inTurn(passages.filter((passage) => passage !== NOTHING));
  }

  /** Reads TeX that we made from what `node` says, such as an item's label. */
  aside(tex: string, node: Node): Passage {
    try {
      const source = new LatexSource([tex], this.source.macros);
      return new LatexReader(source, this.meaningOf).all(source.nodes);
    } catch (thrown) {
      if (!(thrown instanceof WordingError)) throw thrown;
      return this.source.refuse(node, thrown.message.replace(/\n.*/, ""));
    }
  }

  /** One space, however many stand around commands that print nothing. */
  space(): Passage {
    const passage = this.#isAfterSpace ? NOTHING : words(" ");
    this.#isAfterSpace = true;
    return passage;
  }

  /** Says that this passage prints something, so that a space after it counts. */
  ink(passage: Passage): Passage {
    this.#isAfterSpace = false;
    return passage;
  }

  paragraphEnd(): Passage {
    this.#isAfterSpace = true;
    return always(PARAGRAPH_END);
  }

  lineBreak(): Passage {
    this.#isAfterSpace = true;
    return always({ type: "break" });
  }

  /** Text in which only values can stand, such as code, an address or a file's name. */
  literal(text: string): (filling: LatexFilling) => string {
    const { strings, places } = betweenMarks(text);
    return (filling) =>
      strings.reduce((all, after, index) => all + filling.text(places[index - 1] ?? 0) + after);
  }

  #one(node: Node, cursor: Cursor): Passage {
    if (node.type === "whitespace") return this.space();
    if (node.type === "parbreak") return this.paragraphEnd();
    if (node.type === "group") return this.all(node.content);
    return node.type === "string"
      ? this.ink(this.#characters(node, cursor))
      : this.meaningOf(node, cursor, this);
  }

  #characters(first: Node, cursor: Cursor): Passage {
    const run = [first];
    while (cursor.peek()?.type === "string") run.push(cursor.next() as Node);
    for (const node of run) refuseSigns(node, this.source);
    const { strings, places } = betweenMarks(
      withLigatures(this.source.raw(run), this.#isAfterSpace, this.#hasUmlauts),
    );
    return inTurn(
      strings.flatMap((text, index): Passage[] => {
        const place = places[index];
        return [
          text ? words(text) : NOTHING,
          place === undefined ? NOTHING : (filling) => filling.pieces(place),
        ];
      }),
    );
  }
}
