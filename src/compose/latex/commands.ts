// The commands of running text.
import { plain } from "../../document/inline.js";
import { isWhite } from "../../math/macros/macro.js";
import { toInlines } from "../flow.js";
import { accented, CHARACTERS, COMBINING, named, WIDE_SPACE } from "./characters.js";
import { commandOf, divided } from "./cursor.js";
import { inCentimetres, UNWRAPPED } from "./layout.js";
import {
  always,
  apart,
  centered,
  inOneCell,
  inTurn,
  isBlankSpace,
  NOTHING,
  type Passage,
  styled,
  type TextStyle,
  words,
} from "./pieces.js";
import type { Meaning, Use } from "./reader.js";

const BLANK = always({ type: "blank" });

export function argumentOf({ node, cursor, reader }: Use): Passage {
  return reader.all(cursor.argument(node));
}

/** What a switch such as `\bfseries` reaches: the rest of its group. */
function restOf({ cursor, reader }: Use): Passage {
  cursor.skipSpace();
  return reader.all(cursor.rest());
}

function style(type: TextStyle, commands: string, switches = ""): [string, Meaning][] {
  return [
    ...named<Meaning>(commands, (use) => styled(type, argumentOf(use))),
    ...(switches ? named<Meaning>(switches, (use) => styled(type, restOf(use))) : []),
  ];
}

/** A line or frame around nothing but space is a place to write. */
function orBlank(use: Use, dress: (inside: Passage) => Passage): Passage {
  const inside = argumentOf(use);
  const dressed = dress(inside);
  return use.reader.ink((filling) => (inside(filling).every(isBlankSpace) ? BLANK : dressed)(filling));
}

/** Sheets are in one colour. White is how authors hide something, so that stays unseen. */
const coloured: Meaning = (use) => {
  const { name, node, cursor, reader } = use;
  const colour = (cursor.rawOption() ?? "") + cursor.rawArgument(node);
  const nodes = name === "color" ? cursor.rest() : cursor.argument(node);
  return isWhite(colour, reader.source.macros) ? reader.space() : reader.all(nodes);
};

const gap: Meaning = ({ name, node, cursor, reader }) => {
  cursor.skip(node, name === "hskip" ? "l" : "*");
  const length = name === "hskip" ? "" : cursor.rawArgument(node);
  if (/^(-|0[a-z ])/.test(length)) return NOTHING;
  return (inCentimetres(length, reader.lineWidth) ?? 1) < 0.3 ? reader.space() : words(WIDE_SPACE);
};

const rule: Meaning = ({ node, cursor, reader }) => {
  cursor.option();
  const [width = 1, height = 0.1] = [0, 1].map(() =>
    inCentimetres(cursor.rawArgument(node), reader.lineWidth),
  );
  if (width === 0 || height === 0) return NOTHING;
  if (height > 0.1) return reader.ink(always({ type: "math", tex: `\\rule{${width}cm}{${height}cm}` }));
  return width > 0.8 * reader.lineWidth ? always({ type: "rule" }) : reader.ink(BLANK);
};

const accent: Meaning = ({ name, node, cursor, reader }) => {
  const typed = cursor.rawArgument(node);
  const letters = CHARACTERS.get(typed) ?? typed;
  if (/\P{L}/u.test(letters))
    reader.source.refuse(node, `The accent \\${name} needs a letter, as in \\${name}{e}.`);
  return reader.ink(words(accented(letters, COMBINING.get(`\\${name}`) ?? "")));
};

const link: Meaning = (use) => {
  const address = use.reader.literal(use.cursor.rawArgument(use.node).replace(/\\(?=[%$#&_~])/g, ""));
  const shown = use.name === "href" ? argumentOf(use) : undefined;
  return use.reader.ink((filling) => [
    {
      type: "link",
      url: address(filling),
      content: shown ? toInlines(shown(filling)) : [plain(address(filling))],
    },
  ]);
};

const footnote: Meaning = (use) => {
  const { reader } = use;
  use.cursor.option();
  const number = reader.numbering.next("footnote");
  const mark = styled("raised", (filling) => [plain(number(filling))]);
  reader.ink(mark);
  const note = reader.numbering.within(number, () => argumentOf(use));
  reader.footnotes.push(apart(inTurn([mark, words("\u202f"), note])));
  return reader.ink(mark);
};

const heading: Meaning = (use) => {
  use.cursor.skip(use.node, "*o");
  const title = argumentOf(use);
  if (/paragraph/.test(use.name))
    return inTurn([apart(NOTHING), styled("strong", title), use.reader.space()]);
  return (filling) => [{ type: "heading", content: inOneCell(title(filling)) }];
};

/** Small letters alone stand for capitals: `\textsc{m}` is molar, where m is molal. */
const smallCapitals: Meaning = ({ node, cursor, reader }) => {
  const nodes = cursor.argument(node);
  const typed = reader.source.raw(nodes);
  return /^\p{Ll}+$/u.test(typed) ? reader.ink(words(typed.toUpperCase())) : reader.all(nodes);
};

/** A table's corner, which names its rows and then its columns. */
const corner: Meaning = (use) => {
  use.cursor.skip(use.node, "oo");
  return inTurn([argumentOf(use), words(" \\ "), argumentOf(use)]);
};

/** Books set their vectors with it, so it is no mere layout. */
const boldMath: Meaning = ({ cursor, reader }) => {
  const [bold, ...others] = divided(cursor.rest(), (node) => commandOf(node) === "unboldmath");
  const inside = reader.all(bold?.nodes ?? []);
  return inTurn([
    (filling) =>
      inside(filling).map((flow) =>
        flow.type === "math" ? { ...flow, tex: `\\boldsymbol{${flow.tex}}` } : flow,
      ),
    reader.all(others.flatMap(({ nodes }) => nodes)),
  ]);
};

/** Passes over these arguments, and prints `passage`. An option may hold the answer, as `\fillin`'s does. */
function instead(kinds: string, passage: Passage): Meaning {
  return ({ node, cursor, reader }) => {
    cursor.skip(node, kinds);
    return reader.ink(passage);
  };
}

export const TEXT_COMMANDS = new Map<string, Meaning>([
  ...[...CHARACTERS].flatMap(([command, text]) => named(command.slice(1), instead("", words(text)))),
  ...[...COMBINING.keys()].flatMap((command) => named(command.slice(1), accent)),
  ...[...UNWRAPPED].flatMap(([name, kinds]) =>
    named<Meaning>(name, (use) => {
      use.cursor.skip(use.node, kinds);
      return argumentOf(use);
    }),
  ),
  ...style("strong", "textbf", "bf bfseries"),
  ...style("emphasis", "emph textit textsl", "em it sl itshape slshape"),
  ...style("code", "texttt", "tt ttfamily"),
  ...style("strike", "sout st"),
  ...style("raised", "textsuperscript"),
  ...style("lowered", "textsubscript"),
  ...named<Meaning>("underline uline uuline uwave dashuline dotuline ul underbar", (use) =>
    orBlank(use, (inside) => styled("underline", inside)),
  ),
  ...named<Meaning>("fbox framebox boxed", (use) => {
    use.cursor.skip(use.node, "oo");
    return orBlank(use, (inside) => inside);
  }),
  ...named<Meaning>("enquote textquote", (use) => inTurn([words("“"), argumentOf(use), words("”")])),
  ...named<Meaning>("centering", (use) => centered(restOf(use))),
  ...named<Meaning>("centerline", (use) => centered(argumentOf(use))),
  ...named<Meaning>("uplevel fullwidth leftline rightline marginpar", (use) => apart(argumentOf(use))),
  ...named("textsc", smallCapitals),
  ...named("diagbox backslashbox", corner),
  ...named<Meaning>("texorpdfstring", (use) => {
    const shown = argumentOf(use);
    use.cursor.argument(use.node);
    return shown;
  }),
  ...named("titledquestion", instead("mn", apart(NOTHING))),
  ...named<Meaning>("\\ newline linebreak", ({ name, node, cursor, reader }) => {
    cursor.skip(node, name === "newline" ? "" : "*n");
    return reader.lineBreak();
  }),
  [" ", ({ reader }) => reader.space()],
  ["space", ({ reader }) => reader.space()],
  ...named("phantom hphantom", instead("m", words("\u2002"))),
  ...named("fillin answerline", instead("oo", BLANK)),
  ...named("hrulefill dotfill", instead("", BLANK)),
  ...named("hrule", instead("", always({ type: "rule" }))),
  ...named("question bonusquestion part", instead("n", apart(NOTHING))),
  ...named("color textcolor", coloured),
  ...named("hspace hskip", gap),
  ...named("rule", rule),
  ...named("boldmath", boldMath),
  ...named<Meaning>("textcircled", (use) => inTurn([words("("), argumentOf(use), words(")")])),
  ...named<Meaning>("hbox", (use) => {
    if (use.cursor.take(/^to/)) use.cursor.skip(use.node, "l");
    return argumentOf(use);
  }),
  ...named("url href", link),
  ...named("footnote", footnote),
  ...named("section subsection subsubsection paragraph subparagraph", heading),
]);
