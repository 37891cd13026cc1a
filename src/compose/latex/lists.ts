import type { Block, Inline, List } from "../../document/content.js";
import { named } from "./characters.js";
import { Cursor, commandOf, divided } from "./cursor.js";
import { isNumberedList, labelAt, labelPattern, PLAIN_NUMBERS, referenceAt } from "./item-labels.js";
import { optionsIn } from "./layout.js";
import { numeral } from "./numbering.js";
import { inOneCell, inTurn, NOTHING, type Passage, paragraphed, styled, words } from "./pieces.js";
import type { LatexReader, Meaning, Use } from "./reader.js";
import type { Node } from "./source.js";

// A correct choice prints like any other: the sheet must not give it away.
const ITEM = /^(item|task|(bonus)?(titled)?(question|part|subpart)|choice|[cC]orrect[cC]hoice)$/;
const COUNTER_CHANGE = /\\(set|addto)counter ?\{(\w+)\} ?\{ ?(?:(-?\d+)|\\(?:value ?\{|the)(\w+)\}?) ?\}/g;
const LIST_COUNTER = /^(enum[iv]+|task|partno|subpart|question|choice)$/;

function isItem(node: Node): boolean {
  return ITEM.test(commandOf(node));
}

interface ReadItem {
  /** None where it has a label of its own. */
  readonly count?: number;
  readonly label?: Passage;
  readonly body: Passage;
}

/** The count after any `\setcounter` among these nodes. Authors carry it to the next list in a counter of their own. */
function changed(
  count: number,
  nodes: readonly Node[],
  { source, openLists, listEnds }: LatexReader,
): number {
  const own = source.raw(nodes).replace(/\\begin\{.*\\end\{/s, "");
  const outer = openLists.filter(isNumberedList).slice(1);
  let result = count;
  for (const [, how, counter = "", number, other = ""] of own.matchAll(COUNTER_CHANGE)) {
    const by = number ? Number(number) : LIST_COUNTER.test(other) ? result : (listEnds.get(other) ?? 0);
    // A pasted exercise was often an item itself, so the name of a deeper counter means this list too.
    const isOuter = outer.some((_, depth) => counter === `enum${numeral("roman", depth + 1)}`);
    if (!LIST_COUNTER.test(counter)) listEnds.set(counter, by);
    else if (!isOuter) result = by + (how === "set" ? 0 : result);
  }
  return result;
}

/** The items may stand in columns or in braces within their list. */
function unwrapped(nodes: readonly Node[], { source }: LatexReader): Node[] {
  return nodes.flatMap((node) => {
    const isFrame =
      node.type === "group" || (node.type === "environment" && /^(multicols|minipage)/.test(node.env));
    if (!isFrame || !node.content.some(isItem)) return [node];
    const cursor = new Cursor(node.content, source);
    cursor.skip(node, node.type === "group" ? "" : "ooom");
    return cursor.rest();
  });
}

function readItems(use: Use, pattern: string | undefined, before: number, isOwn: boolean): ReadItem[] {
  const { name, reader } = use;
  const [opening, ...stretches] = divided(unwrapped(use.cursor.rest(), reader), isItem);
  let count = changed(before, opening?.nodes ?? [], reader);
  const outerLabel = reader.itemLabel;
  const items: ReadItem[] = [{ count, body: reader.all(opening?.nodes ?? []) }];
  for (const { divider, nodes } of stretches) {
    const cursor = new Cursor(nodes, reader.source);
    const command = commandOf(divider);
    if (command === "task") cursor.take(/^!?\*?(\(\d+\))?/);
    // The class prints a title only in a format of the author's own.
    if (divider && command.includes("titled")) cursor.argument(divider);
    // In the exam class, the option is the points, which the problem's answers have.
    if (divider && /question|part/.test(command)) cursor.skip(divider, "n");
    const option = /^(item|task)$/.test(command) ? cursor.option() : undefined;
    const label = option && reader.all(option);
    cursor.skipSpace();
    const own = label ? undefined : ++count;
    const number = own === undefined || !pattern ? undefined : () => referenceAt(pattern, own, isOwn);
    reader.itemLabel = own === undefined ? "" : labelAt(pattern ?? "", own);
    items.push({ count: own, label, body: reader.numbering.within(number, () => reader.all(cursor.rest())) });
    count = changed(count, nodes, reader);
  }
  reader.itemLabel = outerLabel;
  reader.listEnds.set(`${name}${reader.openLists.length}`, count);
  return items;
}

/** Items that a value brings, each made by a latex`\item ...` of its own. */
function itemsIn(blocks: readonly Block[], { node, reader }: Use): List["items"] {
  return blocks.flatMap((block) =>
    block.type === "list"
      ? block.items
      : reader.source.refuse(
          node,
          "Something stands before this list's first \\item. Move it out, or add an \\item.",
        ),
  );
}

/** `\begin{list}{(\alph{n})}{…}`, as the option that enumitem would take. */
function generalLabel({ node, cursor }: Use): string {
  const label = cursor
    .rawArgument(node)
    .replace(/(\\(?:arabic|alph|roman)) ?\{\w+\}/i, "$1*")
    .replace(/\\the\w+/, "\\arabic*");
  cursor.argument(node);
  return `label={${label}}`;
}

export const list: Meaning = (use) => {
  const { name, node, cursor, reader } = use;
  const option = name === "list" ? generalLabel(use) : cursor.rawOption();
  const options = optionsIn(option);
  if (name === "tasks") cursor.option("(", ")");
  const key = `${name}${reader.openLists.length + 1}`;
  const kept = options.has("resume*") && !options.has("label") ? reader.listLabels.get(key) : undefined;
  const pattern = kept ?? labelPattern(name, option, reader);
  reader.listLabels.set(key, pattern);
  reader.openLists.push(name);
  const isResumed = options.has("resume") || options.has("resume*");
  const ended = isResumed ? (reader.listEnds.get(key) ?? 0) : 0;
  const start = Number(options.get("start"));
  const [opening, ...items] = readItems(
    use,
    pattern,
    Number.isInteger(start) ? start - 1 : ended,
    options.has("label"),
  );
  reader.openLists.pop();

  const patterned = new Map<number, Passage>();
  const labelOf = (count: number): Passage => {
    const label = patterned.get(count) ?? reader.aside(labelAt(pattern ?? "•", count), node);
    patterned.set(count, label);
    return label;
  };
  return (filling) => {
    const brought = itemsIn(paragraphed((opening?.body ?? NOTHING)(filling)), use);
    const first = (opening?.count ?? 0) + 1;
    const counts = [
      ...brought.map((_, index) => first + index),
      ...items.map(({ count }) => count && count + brought.length),
    ];
    const isPlain =
      items.every(({ label }) => !label) && counts.every((count, index) => count === first + index);
    const isDescription = name === "description";
    const bodies = items.map(({ label = NOTHING, body }) =>
      paragraphed((isDescription ? inTurn([styled("strong", label), words(" "), body]) : body)(filling)),
    );
    const all = [...brought, ...bodies];
    if (all.length === 0) return [];
    if (isDescription || (isPlain && pattern === undefined)) return [{ type: "list", items: all }];
    if (isPlain && pattern === PLAIN_NUMBERS) return [{ type: "list", start: first, items: all }];
    const labels = counts.map((count, index): Inline[] =>
      inOneCell((items[index - brought.length]?.label ?? labelOf(count ?? 0))(filling)),
    );
    return [{ type: "list", labels, items: all }];
  };
};

/** Wording that starts with `\item` is a list, so that a loop can make the items. */
export function looseItems(nodes: readonly Node[], node: Node, reader: LatexReader): Passage {
  return list({ name: "itemize", node, cursor: new Cursor(nodes, reader.source), reader });
}

export const LISTS = named(
  `list enumerate enumerate* asparaenum compactenum inparaenum itemize itemize* compactitem description tasks questions parts
  subparts inparaitem compactdesc choices oneparchoices checkboxes oneparcheckboxes`,
  list,
);
