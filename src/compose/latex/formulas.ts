// Formulas go on as TeX. What is settled here is their numbers, and the author's line if one cannot be printed.
import { FormulaError } from "../../math/formula-error.js";
import { isWhite } from "../../math/macros/macro.js";
import { asWrittenOut, refusedToken } from "../../math/macros/macros.js";
import { betweenMarks } from "../../math/macros/token-stream.js";
import { checkFormula } from "../../math/read/parse.js";
import { COLOURS } from "../../math/symbols.js";
import { named } from "./characters.js";
import { Cursor, commandOf, divided } from "./cursor.js";
import type { Numeral } from "./numbering.js";
import { apart, inTurn, NOTHING, type Passage, words } from "./pieces.js";
import type { LatexReader, Meaning, Use } from "./reader.js";
import { reference } from "./references.js";
import type { Node } from "./source.js";

const LABEL = /\\label ?\{([^{}]*)\}/g;
const NUMERAL_MARK = /\uE002(\d+)\uE001/g;

/** The place of a number that is known only when the formula is filled in. */
function marked(number: Numeral, numerals: Numeral[]): string {
  return `\uE002${numerals.push(number) - 1}\uE001`;
}

function check(tex: string, display: boolean, node: Node, { source }: LatexReader): void {
  try {
    checkFormula(tex, display);
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    const token = refusedToken(thrown.reason, source.tokensIn(node));
    throw token ? source.errorAt(token, thrown.reason) : source.refuse(node, thrown.message);
  }
}

export function formula(
  typed: string,
  display: boolean,
  { node, reader }: Pick<Use, "node" | "reader">,
  numerals: Numeral[] = [],
): Passage {
  const whole = typed
    .replace(LABEL, "")
    // A book's own colours are dropped, as they are among words.
    .replace(/(?<=\\(?:text)?color ?\{)[^{}]*/g, (name) =>
      isWhite(name, reader.source.macros) ? "white" : COLOURS.has(name) ? name : "black",
    )
    .replace(
      /\\(ref|eqref) ?\{([^{}]*)\}/g,
      (_, command, label) => `\\text{${marked(reference(command, label, node, reader), numerals)}}`,
    )
    .replace(/^\s+|(?<!\\)\s+$/g, "");
  if (whole === "") return reader.space();
  const { strings, places } = betweenMarks(whole);
  asWrittenOut(strings);
  let isChecked = false;
  return reader.ink((filling) => {
    const tex = filling
      .tex(strings, places)
      .replace(NUMERAL_MARK, (_, index) => numerals[index]?.(filling) ?? "");
    if (!isChecked) check(tex, display, node, reader);
    isChecked = true;
    return [{ type: display ? "formula" : "math", tex }];
  });
}

function linesOf(nodes: readonly Node[]): Node[][] {
  return divided(nodes, (node) => commandOf(node) === "\\").map((line) => line.nodes);
}

/** A line with the `\tag` that LaTeX would give it, whose labels are noted. */
function tagged(line: string, isNumbered: boolean, { numbering }: LatexReader, numerals: Numeral[]): string {
  const own = /\\tag\*? ?\{((?:[^{}]|\{[^{}]*\})*)\}/.exec(line)?.[1];
  const isCounted = isNumbered && own === undefined && !/\\no(number|tag)\b|^(\[.*\])?\s*$/.test(line);
  const number = isCounted ? numbering.next("equation") : own === undefined ? undefined : () => tagText(own);
  for (const [, label = ""] of number ? line.matchAll(LABEL) : []) numbering.label(label, number);
  const bare = line.replace(/\\no(number|tag)\b/g, "");
  return isCounted && number ? `${bare}\\tag{${marked(number, numerals)}}` : bare;
}

function tagText(tag: string): string {
  const signs: Readonly<Record<string, string>> = {
    star: "⋆",
    ast: "∗",
    dagger: "†",
    dag: "†",
    ddagger: "‡",
  };
  return tag.replace(/\\([a-zA-Z]+) ?|[${}]/g, (_, name: string) => signs[name] ?? "");
}

/** `\[ … \]`, `equation` and `multline`, which have one number at most. */
function single(nodes: readonly Node[], isNumbered: boolean, use: Pick<Use, "node" | "reader">): Passage {
  // Authors centre tables this way, with spaces between them and perhaps a full stop after.
  const others = nodes.filter((node) => node.type !== "environment" || node.env !== "tabular");
  const isSpacing = /^(\s|[.,]|\\q?quad|\\hspace\{.*\})*$/.test(
    others.map((node) => use.reader.source.raw([node])).join(""),
  );
  if (others.length < nodes.length && isSpacing)
    return use.reader.all(nodes.filter((node) => !others.includes(node)));
  const numerals: Numeral[] = [];
  return formula(tagged(use.reader.source.raw(nodes), isNumbered, use.reader, numerals), true, use, numerals);
}

/** `align` and its kin, where each line has a number and `\intertext` puts words between them. */
const several: Meaning = (use) => {
  const { name, node, cursor, reader } = use;
  const columns = name.startsWith("alignat") ? `{${cursor.rawArgument(node)}}` : "";
  const stretches = divided(cursor.rest(), (each) => /^(short)?intertext$/.test(commandOf(each)));
  return inTurn(
    stretches.flatMap(({ divider, nodes }) => {
      const stretch = new Cursor(nodes, reader.source);
      const between = divider ? apart(reader.all(stretch.argument(divider))) : NOTHING;
      const numerals: Numeral[] = [];
      const body = linesOf(stretch.rest())
        .map((line) => tagged(reader.source.raw(line), !name.endsWith("*"), reader, numerals))
        .join("\\\\")
        .replace(/\\\\(\[[^\]]*\])?\s*$/, "");
      const tex = body.trim() && `\\begin{${name}}${columns}${body}\\end{${name}}`;
      return [between, formula(tex, true, use, numerals)];
    }),
  );
};

export function inlineFormula(nodes: readonly Node[], use: Pick<Use, "node" | "reader">): Passage {
  const { node, reader } = use;
  return inTurn(
    linesOf(nodes).flatMap((line, index) => {
      const cursor = new Cursor(line, reader.source);
      cursor.skip(node, index > 0 ? "n" : "");
      return [
        index > 0 ? reader.lineBreak() : NOTHING,
        formula(reader.source.raw(cursor.rest()), false, use),
      ];
    }),
  );
}

export function displayedFormula(nodes: readonly Node[], use: Pick<Use, "node" | "reader">): Passage {
  return single(nodes, false, use);
}

export const MATH_ENVIRONMENTS: [string, Meaning][] = [
  ...named("align align* alignat alignat* flalign flalign* gather gather* eqnarray eqnarray*", several),
  ...named<Meaning>("equation multline", (use) => single(use.cursor.rest(), true, use)),
  ...named<Meaning>("equation* multline* displaymath", (use) => single(use.cursor.rest(), false, use)),
  ["math", (use) => inlineFormula(use.cursor.rest(), use)],
  ["subequations", ({ cursor, reader }) => reader.numbering.subequations(() => reader.all(cursor.rest()))],
];

/** A command that is math wherever it stands, with this many arguments. */
function asMath(count: number): Meaning {
  return (use) => {
    const { name, node, cursor, reader } = use;
    const option = cursor.option() ?? [];
    const options = reader.source.raw(option);
    // The units package has the amount there, as words.
    const isAmount = name.startsWith("unit") && options !== "" && !/^\s*[a-z-]+\s*=/.test(options);
    const amount = isAmount ? inTurn([reader.all(option), words("\u202f")]) : NOTHING;
    const given = Array.from({ length: count }, () => cursor.rawArgument(node));
    const inBraces = given.map((tex) => (/^(nice|s)frac$/.test(name) ? `{\\text{${tex}}}` : `{${tex}}`));
    return inTurn([
      amount,
      formula(`\\${name}${options && !isAmount ? `[${options}]` : ""}${inBraces.join("")}`, false, use),
    ]);
  };
}

export const MATH_COMMANDS: [string, Meaning][] = [
  ...named("si unit num numproduct numlist ang pu ce ch", asMath(1)),
  ...named("SI qty qtyproduct numrange SIlist qtylist nicefrac sfrac unitfrac", asMath(2)),
  ...named("SIrange qtyrange", asMath(3)),
  ["ensuremath", (use) => formula(use.cursor.rawArgument(use.node), false, use)],
];
