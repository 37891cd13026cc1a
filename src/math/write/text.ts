import { type Atom, flattened, type MathNode, type MathTable, type Scripts } from "../nodes.js";
import { parseFormula } from "../read/parse.js";
import { LOWERED, RAISED } from "../symbols.js";
import { styledCharacter } from "./alphabets.js";
import { remembering } from "./remembering.js";
import { tableInLine, tableInLines } from "./text-tables.js";

const NUMBER = /^\d+(?:[.,]\d+)?$/;
const ONE_SIGN = /^\P{M}\p{M}*$/u;
const ONE_FACTOR = new RegExp(
  `^(?:\\d+(?:[.,]\\d+)?|[\\p{L}∞∂]\\p{M}*)[${RAISED[1]}${LOWERED[1]}′″‴!]*$`,
  "u",
);
const DIFFERENTIAL = /^[d∂][²³]?\p{L}?[²³]?$/u;
const ACCENT_NAMES: Readonly<Record<string, string>> = {
  "\u0302": "hat",
  "\u0303": "tilde",
  "\u0304": "bar",
  "\u0307": "dot",
  "\u0308": "ddot",
  "\u20d7": "vec",
};

/** Whether one pair of round brackets holds all of the text. */
function enclosed(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    depth += text[at] === "(" ? 1 : text[at] === ")" ? -1 : 0;
    if (depth <= 0) return at > 0 && at === text.length - 1;
  }
  return false;
}

function bracketed(text: string, simple: RegExp = ONE_FACTOR): string {
  return simple.test(text) || enclosed(text) ? text : `(${text})`;
}

function script(pieces: MathNode[] | undefined, mark: "^" | "_"): string {
  const text = pieces ? rowText(pieces, true) : "";
  if (mark === "^" && /^[∘′″‴†∗]+$/.test(text)) return text.replace("∘", "°").replace("∗", "*");
  const [plain, moved] = mark === "^" ? RAISED : LOWERED;
  const signs = [...text].map((sign) => moved[plain.indexOf(sign)]);
  if (signs.every(Boolean) && !/[a-z]{3}/.test(text)) return signs.join("");
  return mark + (ONE_SIGN.test(text) || NUMBER.test(text) ? text : bracketed(text, ONE_SIGN));
}

function labels(above: MathNode[] = [], below: MathNode[] = []): string {
  const texts = [above, below].map((label) => rowText(label)).filter(Boolean);
  return texts.length > 0 ? `[${texts.join("; ")}]` : "";
}

function scriptsText({ base, above, below, place }: Scripts): string {
  const text = rowText(base);
  if (place === "stacked") return (text.includes(" ") ? `(${text})` : text) + labels(above, below);
  if (place === "before" || text === "") return script(above, "^") + script(below, "_");
  let [only] = flattened(base);
  while (only?.kind === "group" && only.body.length === 1) [only] = flattened(only.body);
  const open = only?.kind === "fenced" && only.left === "";
  if (open && text.endsWith("|"))
    return `${bracketed(text.slice(0, -1))}|${script(below, "_")}${script(above, "^")}`;
  const compound =
    only?.kind === "fraction" || only?.kind === "root" || (only?.kind === "scripts" && only.above);
  return (compound ? `(${text})` : text) + script(below, "_") + script(above, "^");
}

function cellsOf(table: MathTable): string[][] {
  return table.rows.map(({ cells, tag }) => [...cells, ...(tag ? [tag] : [])].map((cell) => rowText(cell)));
}

function fencedText(left: string, body: MathNode[], right: string): string {
  const [only, ...others] = flattened(body);
  if (others.length === 0 && only?.kind === "fraction" && !only.bar && left === "(") {
    return `(${bracketed(rowText(only.top))} choose ${bracketed(rowText(only.bottom))})`;
  }
  if (others.length > 0 || only?.kind !== "table") return left + rowText(body) + right;
  const cells = tableInLine(only, cellsOf(only));
  return /^[{}]$/.test(left + right) ? `{ ${cells} }` : left + cells + right;
}

function atomText(atom: Atom, tight: boolean): string {
  switch (atom.kind) {
    case "sign":
      return atom.character === "⋅" ? "·" : styledCharacter(atom);
    case "words":
      return atom.text;
    case "bracket":
      return atom.height === "middle" ? ` ${atom.character} ` : atom.character;
    case "group":
      return core(atom).kind === "fraction" ? atomText(core(atom), tight) : rowText(atom.body, tight, false);
    case "overlap":
      return rowText(atom.body, tight, false);
    case "scripts":
      return scriptsText(atom);
    case "fraction": {
      const halves = [rowText(atom.top, tight), rowText(atom.bottom, tight)];
      const derivative = halves.every((half) => DIFFERENTIAL.test(half));
      return halves.map((half) => (derivative ? half : bracketed(half))).join(atom.bar ? "/" : " atop ");
    }
    case "root": {
      const index = script(atom.index, "^");
      const body = rowText(atom.body, tight);
      if (index.startsWith("^")) return `root(${rowText(atom.index)}, ${body})`;
      return (
        ({ "³": "∛", "⁴": "∜" }[index] ?? `${index}√`) +
        (NUMBER.test(body) ? body : bracketed(body, ONE_SIGN))
      );
    }
    case "fenced":
      return fencedText(atom.left, atom.body, atom.right);
    case "accent": {
      const body = rowText(atom.body);
      if (ONE_SIGN.test(body)) return body + atom.mark;
      return atom.mark in ACCENT_NAMES ? `${ACCENT_NAMES[atom.mark]}(${body})` : `(${body})${atom.mark}`;
    }
    case "decorated": {
      const body = rowText(atom.body);
      if (body === "") return atom.decoration === "underline" ? "____" : "[  ]";
      if (atom.decoration === "boxed") return `⟦${body}⟧`;
      if (atom.decoration === "overline" && ONE_SIGN.test(body)) return `${body}\u0305`;
      return `${atom.decoration.replace(/^[bx]/, "")}(${body})`;
    }
    case "brace":
      return bracketed(rowText(atom.body)) + labels(atom.label);
    case "arrow":
      return atom.character + labels(atom.above, atom.below);
    case "table":
      return atom.layout === "stack" ? cellsOf(atom).join(", ") : `[${tableInLine(atom, cellsOf(atom))}]`;
    case "rule":
      return atom.width > 0 && atom.height > 0 ? "____" : "";
    case "phantom":
      return "";
  }
}

/** The atom itself, or the one that is all that its braces hold. */
function core(atom: Atom): Atom {
  const pieces = atom.kind === "group" ? flattened(atom.body).filter((piece) => piece.kind !== "space") : [];
  const [{ above: top } = {}, { below: bottom } = {}] = pieces.filter(
    (piece): piece is Scripts => piece.kind === "scripts" && rowText(piece.base) === "",
  );
  // \nicefrac is a raised and a lowered half around a slash.
  if (top && bottom && pieces.length === 3 && pieces[1]?.kind === "sign" && pieces[1].character === "/")
    return { kind: "fraction", role: "ord", top, bottom, bar: true, continued: false };
  return pieces.length === 1 && pieces[0] ? core(pieces[0]) : atom;
}

/** Whether a fraction written with a slash could be taken to reach into this neighbour. */
function binds(neighbour: Atom | undefined, side: "before" | "after"): boolean {
  if (!neighbour) return false;
  if (neighbour.kind === "sign" && /[/÷!]/.test(neighbour.character)) return true;
  if (side === "before" && neighbour.kind === "sign" && /[−+±∓]/.test(neighbour.character)) return false;
  if (side === "after" && neighbour.kind === "words" && /^\s/.test(neighbour.text)) return false;
  return /ord|op$|inner/.test(neighbour.role) || neighbour.role === (side === "before" ? "close" : "open");
}

function spaced(before: Atom, after: Atom, text: string, next: string, tight: boolean): boolean {
  // Without a space, x^a b, √2 x and 2 followed by ³√x would run together.
  if (/[_^√∛∜][^\s()]+$/u.test(text) && /^[\p{L}\d(]/u.test(next) && before.kind !== "sign") return true;
  if (core(after).kind === "root" && RAISED[1].includes(next.charAt(0))) return before.role !== "open";
  if (after.kind === "scripts" && after.place === "before") return before.role !== "open";
  if (before.role === "op")
    return (
      after.role !== "close" && after.role !== "punct" && (before.kind === "scripts" || !/^[([]/.test(next))
    );
  if (after.role === "op") return before.role === "bin" || (before.role !== "open" && !/^[−+]$/.test(text));
  if (tight || before.role === "open" || after.role === "close" || after.role === "punct") return false;
  if (before.role === "rel" && after.role === "rel") return false;
  return /bin|rel|punct/.test(before.role) || /bin|rel/.test(after.role);
}

function rowText(row: readonly MathNode[], tight = false, trimmed = true): string {
  const pieces = flattened(row);
  const atoms = pieces.filter((piece) => piece.kind !== "space");
  let [text, last, at] = ["", "", 0];
  for (const piece of pieces) {
    if (piece.kind === "space") {
      if (piece.width > 0.1) text += piece.width >= 1 ? "  " : text.endsWith(" ") ? "" : " ";
      continue;
    }
    const [before, after] = [atoms[at - 1], atoms[++at]];
    let next = atomText(piece, tight);
    if (core(piece).kind === "fraction") {
      const mixedNumber =
        /\d ?$/.test(text) && before && /sign|group/.test(core(before).kind) && /^\d+\/\d+$/.test(next);
      if (mixedNumber && !binds(after, "after")) next = ` ${next}`;
      else if (binds(before, "before") || binds(after, "after")) next = `(${next})`;
    }
    if (core(piece).kind === "root" && after?.kind === "sign" && after.character === "!") next = `(${next})`;
    if (text.endsWith(" ")) next = next.trimStart();
    else if (before && !next.startsWith(" ") && spaced(before, piece, last, next, tight)) text += " ";
    text += next;
    last = next;
  }
  return trimmed ? text.trim() : text;
}

/** A formula as readable Unicode. Only a displayed table takes several lines. Throws a `FormulaError`. */
export const mathToText = remembering((tex, display) => {
  const { body, tag } = parseFormula(tex, display).shape.formula;
  const [only, ...others] = flattened(body);
  const alone = display && only?.kind === "table" && others.length === 0;
  const text = alone ? tableInLines(only, cellsOf(only)) : rowText(body);
  return tag ? `${text}   ${rowText(tag)}` : text;
});
