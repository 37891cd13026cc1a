// Which reader each command and environment goes to.
import { plain } from "../../document/inline.js";
import { settingOf } from "../../math/macros/settings.js";
import { named } from "./characters.js";
import { TEXT_COMMANDS } from "./commands.js";
import { Cursor } from "./cursor.js";
import { FIGURE_COMMANDS, FLOATS } from "./figures.js";
import { displayedFormula, inlineFormula, MATH_COMMANDS, MATH_ENVIRONMENTS } from "./formulas.js";
import { inCentimetres, LEFT_OUT, optionsIn, PARAGRAPH_ENDS, TRANSPARENT } from "./layout.js";
import { LISTS, list } from "./lists.js";
import { suppliedWord } from "./numbering.js";
import { apart, centered, inTurn, NOTHING, type Passage, paragraphed, styled, words } from "./pieces.js";
import type { LatexReader, Meaning } from "./reader.js";
import { REFERENCE_COMMANDS } from "./references.js";
import { whyNoCommand, whyNoEnvironment } from "./refusals.js";
import type { Node } from "./source.js";
import { TABLES } from "./tables.js";

const COMMANDS = new Map<string, Meaning>([
  ...TEXT_COMMANDS,
  ...MATH_COMMANDS,
  ...FIGURE_COMMANDS,
  ...REFERENCE_COMMANDS,
  ...[...PARAGRAPH_ENDS].flatMap((name) => named<Meaning>(name, ({ reader }) => reader.paragraphEnd())),
  ...[...LEFT_OUT].flatMap(([name, kinds]) =>
    named<Meaning>(name, ({ node, cursor, reader }) => {
      cursor.skip(node, kinds);
      return name === "xspace" && /^[\p{L}\d($\uE000]/u.test(reader.source.raw([cursor.peek() ?? node]))
        ? reader.space()
        : NOTHING;
    }),
  ),
]);

const minipage: Meaning = ({ node, cursor, reader }) => {
  cursor.skip(node, "ooo");
  const outer = reader.lineWidth;
  reader.lineWidth = inCentimetres(cursor.rawArgument(node), outer) ?? outer;
  const inside = reader.all(cursor.rest());
  reader.lineWidth = outer;
  return apart(inside);
};

/** The frame that an exercise had in its book or sheet. Its option is a title. */
const exercise: Meaning = ({ cursor, reader }) => {
  const title = cursor.option();
  const heading = title ? [styled("strong", reader.all(title)), words(". ")] : [];
  cursor.skipSpace();
  return apart(inTurn([...heading, reader.all(cursor.rest())]));
};

/** A frame is layout, but its title is wording. */
const framed: Meaning = ({ node, cursor, reader }) => {
  const options = optionsIn(cursor.rawOption());
  const title = options.get("title") ?? options.get("frametitle");
  const heading = title ? apart(styled("strong", reader.aside(title, node))) : NOTHING;
  return apart(inTurn([heading, reader.all(cursor.rest())]));
};

const proof: Meaning = ({ cursor, reader }) => {
  const own = cursor.option();
  const title: Passage = own ? reader.all(own) : ({ locale }) => [plain(suppliedWord("proof", locale))];
  cursor.skipSpace();
  return apart(inTurn([styled("emphasis", title), words(". "), reader.all(cursor.rest())]));
};

const ENVIRONMENTS = new Map<string, Meaning>([
  ...LISTS,
  ...TABLES,
  ...FLOATS,
  ...MATH_ENVIRONMENTS,
  ...named("minipage", minipage),
  ...named("tcolorbox mdframed", framed),
  ...named("proof", proof),
  ...named("exercise problem question", exercise),
  ...named<Meaning>("center centering", ({ cursor, reader }) => centered(reader.all(cursor.rest()))),
  ...named<Meaning>("quote quotation verse", ({ cursor, reader }) => {
    const inside = reader.all(cursor.rest());
    return (filling) => [{ type: "quote", blocks: paragraphed(inside(filling)) }];
  }),
  ...[...TRANSPARENT].flatMap(([name, kinds]) =>
    named<Meaning>(name, ({ node, cursor, reader }) => {
      cursor.skip(node, kinds);
      return apart(reader.all(cursor.rest()));
    }),
  ),
]);

const LISTING =
  /^\\begin\{(?:minted\}(?:\[.*?\])?\{(\w*)\}|lstlisting\}(\[.*\])?|[vV]erbatim\*?\})\n?([\s\S]*)\\end\{[^{}]*\}$/;

function environment(node: Node, inside: readonly Node[], reader: LatexReader): Passage {
  const { source } = reader;
  const raw = source.raw([node]);
  const [, language, options, code] = LISTING.exec(raw) ?? [];
  if (code !== undefined) {
    const indent = Math.min(...(code.match(/^[ \t]*(?=\S)/gm) ?? []).map(({ length }) => length));
    const text = reader.literal(
      code
        .split("\n")
        .map((line) => line.slice(indent))
        .join("\n")
        .trimEnd(),
    );
    const shownAs = (language ?? /language=(\w+)/.exec(options ?? "")?.[1] ?? "").toLowerCase();
    return (filling) => [{ type: "listing", text: text(filling), language: shownAs }];
  }
  const name = /\{(.*?)\}/.exec(raw)?.[1] ?? "";
  if (name === "comment") return NOTHING;
  const own = settingOf(source.macros, "list", name) === undefined ? undefined : list;
  const meaning =
    own ?? ENVIRONMENTS.get(name) ?? source.refuse(node, whyNoEnvironment(name, ENVIRONMENTS.keys()));
  return meaning({ name, node, cursor: new Cursor(inside, source), reader });
}

/** Reads anything but characters, spaces and groups. */
export function meaningOf(node: Node, cursor: Cursor, reader: LatexReader): Passage {
  switch (node.type) {
    case "macro": {
      const name = node.content;
      const meaning = COMMANDS.get(name) ?? reader.source.refuse(node, whyNoCommand(name, COMMANDS.keys()));
      if (/^[a-zA-Z]/.test(name)) cursor.skipSpace();
      return meaning({ name, node, cursor, reader });
    }
    case "inlinemath":
      return inlineFormula(node.content, { node, reader });
    case "displaymath":
      return displayedFormula(node.content, { node, reader });
    case "environment":
    case "mathenv":
      return environment(node, node.content, reader);
    case "verbatim":
      return environment(node, [], reader);
    case "verb": {
      const text = reader.literal(node.content);
      return reader.ink((filling) => [{ type: "code", text: text(filling) }]);
    }
    default:
      return NOTHING;
  }
}
