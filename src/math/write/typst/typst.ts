import {
  type Atom,
  type Decoration,
  fractionSize,
  type MathNode,
  type MathSize,
  type Role,
  type Scripts,
  scriptSize,
} from "../../nodes.js";
import { parseFormula } from "../../read/parse.js";
import { remembering } from "../remembering.js";
import { blankCode } from "./blanks.js";
import { appended, classed, em, literal, NOTHING, signCode, wordsCode } from "./signs.js";
import { type Neighbour, type Spaced, type TypstClass, texGap, typstGap } from "./spacing.js";
import { tableCode } from "./tables.js";

export { TYPST_MATH_PREAMBLE } from "./preamble.js";

const SIZE_CALLS: Readonly<Record<MathSize, string>> = {
  display: "display",
  text: "inline",
  script: "script",
  scriptscript: "sscript",
};
const DECORATIONS: Readonly<Record<Exclude<Decoration, "boxed">, string>> = {
  overline: "overline(",
  underline: "underline(",
  cancel: "cancel(",
  bcancel: "cancel(inverted:#true,",
  xcancel: "cancel(cross:#true,",
};

function argument(row: readonly MathNode[], size: MathSize): string {
  return rowCode(row, size, {}) || NOTHING;
}

/** A formula of its own, for the helpers that measure. */
function apart(row: readonly MathNode[], size: MathSize): string {
  return `$${sizedCode(row, size, {}) || NOTHING}$`;
}

/** Code that Typst takes as one ordinary thing, whatever it holds. */
function ordinary(code: string): Spaced {
  return [`scripts(${code}#h(0em))`];
}

function scriptsCode({ base, above, below, place }: Scripts, size: MathSize): Spaced {
  const [only] = base;
  const single =
    base.length === 1 && only && "role" in only && only.kind !== "scripts" && only.kind !== "fenced";
  const [code, seen] = single ? atomCode(only, size, {}) : ordinary(argument(base, size));
  const [ring] =
    above?.length === 1 && !below && place === "after" && !seen?.match(/large|relation|binary/) ? above : [];
  // A raised ∘ is too small in this font to pass for a degree sign.
  if (ring?.kind === "sign" && ring.character === "∘")
    return [appended(code, classed("°", "normal")), seen, "normal"];
  const side = place === "after" ? "r" : place === "before" ? "l" : "";
  const script = (name: string, row?: MathNode[]) =>
    row ? `,${name}${side}:${argument(row, scriptSize(size))}` : "";
  return [`attach(${side ? code : `limits(${code})`}${script("t", above)}${script("b", below)})`, seen];
}

function atomCode(atom: Atom, size: MathSize, before: Neighbour): Spaced {
  switch (atom.kind) {
    case "sign":
      return signCode(atom, before);
    case "words":
      return [wordsCode(atom)];
    case "group":
      return atom.body.length === 0 ? [NOTHING] : ordinary(argument(atom.body, size));
    case "scripts":
      return scriptsCode(atom, size);
    case "fraction": {
      const strut = atom.continued ? "#box(height:1.2em,baseline:0.35em)" : "";
      const [top, bottom] = [
        argument(atom.top, fractionSize(size)),
        argument(atom.bottom, fractionSize(size)),
      ];
      return [atom.bar ? `frac(${strut}${top},${bottom})` : `mat(delim:#none,${top} ;${bottom})`];
    }
    case "root": {
      const body = argument(atom.body, size);
      return [
        atom.index.length > 0 ? `root(${argument(atom.index, "scriptscript")},${body})` : `sqrt(${body})`,
      ];
    }
    case "fenced":
      return fencedCode(atom.left, atom.body, atom.right, size);
    case "bracket": {
      if (atom.character === "") return [NOTHING];
      if (atom.height === "middle") return [`class("normal",mid(${literal(atom.character)}))`];
      return ordinary(`lr(size:#${em(atom.height)},${classed(atom.character, "opening")})`);
    }
    case "accent": {
      const code = `accent(${argument(atom.body, size)},"${atom.mark}"${atom.wide ? "" : ",size:#0em"},dotless:#false)`;
      return atom.body.every((piece) => "role" in piece && piece.role === "ord") ? [code] : ordinary(code);
    }
    case "decorated":
      if (atom.decoration === "boxed") return [`#tex-boxed(${apart(atom.body, size)})`];
      return ordinary(`${DECORATIONS[atom.decoration]}${argument(atom.body, size)})`);
    case "brace": {
      const label = atom.label.length > 0 ? `,${argument(atom.label, scriptSize(size))}` : "";
      return ordinary(
        `${atom.over ? "over" : "under"}brace(display(${argument(atom.body, "display")})${label})`,
      );
    }
    case "arrow": {
      const label = (row: MathNode[]) => `#h(0.4em)${rowCode(row, scriptSize(size), {})}#h(0.4em)`;
      const below = atom.below.length > 0 ? `,b:${label(atom.below)}` : "";
      const above = atom.above.length > 0 ? label(atom.above) : "#h(2.4em)";
      if (atom.character.length === 1) {
        return [`attach(stretch(${classed(atom.character, "relation")}),t:${above}${below})`, "relation"];
      }
      return [`attach(limits(#tex-equilibrium(${atom.character === "<=>>"})),t:${above}${below})`];
    }
    case "phantom":
    case "overlap":
    case "rule":
      return [blankCode(atom, size, (body) => apart(body, size))];
    case "table":
      return [tableCode(atom, (cell) => rowCode(cell, "text", {}))];
  }
}

function fencedCode(left: string, body: MathNode[], right: string, size: MathSize): Spaced {
  const [only] = body;
  if (body.length === 1 && only?.kind === "fraction" && !only.bar && left + right === "()") {
    return ordinary(
      `binom(${argument(only.top, fractionSize(size))},${argument(only.bottom, fractionSize(size))})`,
    );
  }
  const side = (bracket: string, wanted: TypstClass) =>
    bracket ? classed(bracket, wanted) : `class("${wanted}",#box(width:0.12em))`;
  const inside = appended(rowCode(body, size, { role: "open", seen: "opening" }), side(right, "closing"));
  return [`lr(${side(left, "opening")}${inside})`, "opening", "closing"];
}

/** Whether braces change nothing in a row, as around an interpolated number. */
function seamless({ role, body }: { role: Role; body: MathNode[] }): boolean {
  if (role !== "ord" || !body.some((part) => "role" in part)) return false;
  return body.every((part) => part.kind === "space" || ("role" in part && part.role === "ord"));
}

function sizedCode(body: readonly MathNode[], size: MathSize, before: Neighbour): string {
  const [only] = body;
  if (body.length === 1 && only?.kind === "sized") return sizedCode(only.body, only.size, before);
  const code = rowCode(body, size, before);
  return code && `${SIZE_CALLS[size]}(${code})`;
}

/** An atom, after TeX's space where Typst would leave another. */
function spacedCode(atom: Atom, size: MathSize, before: Neighbour): string {
  const inScript = size === "script" || size === "scriptscript";
  const [code, first = "normal", last = first] = atomCode(atom, size, before);
  const wanted = before.role ? texGap(before.role, atom.role, inScript) : 0;
  const given = before.seen && !before.spaced ? typstGap(before.seen, first, inScript) : 0;
  before.role = atom.role;
  before.seen = last;
  before.spaced = false;
  return wanted === given ? code : `#h(${em(wanted / 18)})${code}`;
}

function pieceCode(piece: MathNode, size: MathSize, before: Neighbour): string {
  if (piece.kind === "space") {
    before.spaced = true;
    return `#h(${em(piece.width)})`;
  }
  if (piece.kind === "sized") return sizedCode(piece.body, piece.size, before);
  if (piece.kind === "coloured") {
    const code = rowCode(piece.body, size, before);
    return code && `text(fill:#rgb("${piece.colour}"),${code})`;
  }
  return piece.kind === "group" && seamless(piece)
    ? rowCode(piece.body, size, before)
    : spacedCode(piece, size, before);
}

function rowCode(row: readonly MathNode[], size: MathSize, before: Neighbour): string {
  let code = "";
  let afterSpace = false;
  for (const piece of row) {
    const next = pieceCode(piece, size, before);
    // Where a line may break, Typst keeps only one of several spaces, so they are summed.
    code =
      afterSpace && next.startsWith("#h(") ? `${code.slice(0, -1)}+${next.slice(3)}` : appended(code, next);
    afterSpace = piece.kind === "space";
  }
  return code;
}

/** A formula as a whole Typst equation, for use after `TYPST_MATH_PREAMBLE`. Throws a `FormulaError`. */
export const mathToTypst = remembering((tex, display) => {
  const { body, tag } = parseFormula(tex, display).shape.formula;
  // A reaction is one group, which could not break across lines.
  const [only] = body;
  const reaction =
    body.length === 1 && only?.kind === "group" && only.body.some(({ kind }) => kind === "arrow");
  if (!display) return `$${argument(reaction ? only.body : body, "text")}$`;
  const equation = `$ ${argument(body, "display")} $`;
  return tag ? `#[#set math.equation(numbering:_=>${apart(tag, "text")});${equation}]` : equation;
});
