import { suggestion } from "../support/phrases.js";
import type { FractionNode, TreeNode } from "./katex-tree.js";
import {
  type Alphabet,
  type Formula,
  fractionSize,
  type Piece,
  type Role,
  scriptSize,
  settleRoles,
} from "./pieces.js";
import { readOperator, readScripts, withoutIsotopeRoom } from "./read-scripts.js";
import {
  accentedWords,
  bracketOf,
  faceFor,
  inEm,
  joinNeighbours,
  PLAIN_FACE,
  readSymbol,
  type Setting,
  unsupported,
} from "./read-signs.js";
import { readTable } from "./read-table.js";
import { refuse } from "./refusal.js";
import { ACCENTS, COLOURS, commandTable, LONG_ARROWS } from "./symbols.js";

const ROLES: readonly Role[] = ["ord", "op", "bin", "rel", "open", "close", "punct", "inner"];
const ALPHABETS: readonly Alphabet[] = ["normal", "rm", "it", "bf", "sf", "tt", "bb", "cal", "scr", "frak"];
const REACTION_ARROWS = commandTable("xrightleftarrows:⇄ xrightequilibrium:<=>> xleftequilibrium:<<=>");

function roleOf(mclass: string): Role {
  return ROLES.find((role) => `m${role}` === mclass) ?? unsupported(mclass);
}

/** Nodes that continue the row they stand in. */
function run(nodes: readonly TreeNode[], setting: Setting): Piece[] {
  return withoutIsotopeRoom(joinNeighbours(nodes.flatMap((node) => read(node, setting))));
}

const row: Setting["row"] = (nodes, setting) => {
  if (!nodes) return [];
  if (Array.isArray(nodes)) return settleRoles(run(nodes, { ...setting, fenced: false }));
  return nodes.type === "ordgroup" ? row(nodes.body, setting) : row([nodes], setting);
};

/** Pieces that count as one atom. A lone sign or word needs no group around it. */
function grouped(body: Piece[], role: Role): Piece[] {
  const [only] = body;
  if (body.length !== 1 || !only || !("role" in only) || only.role === "op" || only.kind === "fenced") {
    return [{ kind: "group", role, body }];
  }
  only.role = role;
  return body;
}

function readFraction(node: FractionNode, setting: Setting): Piece[] {
  const half = { ...setting, size: fractionSize(setting.size) };
  const [top, bottom] = [row(node.numer, half), row(node.denom, half)];
  const body: Piece[] = [
    { kind: "fraction", role: "ord", top, bottom, bar: node.hasBarLine, continued: node.continued },
  ];
  if (!node.leftDelim && !node.rightDelim) return body;
  const [left, right] = [bracketOf(node.leftDelim ?? "."), bracketOf(node.rightDelim ?? ".")];
  return [{ kind: "fenced", role: "ord", left, right, body }];
}

function readFont(font: string, body: TreeNode, setting: Setting): Piece[] {
  if (font === "boldsymbol")
    return run(body.type === "ordgroup" ? body.body : [body], { ...setting, bold: true });
  const alphabet = ALPHABETS.find((name) => `math${name}` === font) ?? unsupported(`\\${font}`);
  // In math, \mathbf leaves \text alone; among words, \bf is what makes them bold.
  const face = "mode" in body && body.mode === "text" ? faceFor(font, setting.face) : setting.face;
  return grouped(row(body, { ...setting, alphabet, face }), "ord");
}

function read(node: TreeNode, setting: Setting): Piece[] {
  const role = "ord";
  const inner = (nodes: TreeNode | TreeNode[] | null) => row(nodes, setting);
  switch (node.type) {
    case "atom":
    case "mathord":
    case "textord":
    case "spacing":
      return readSymbol(node, setting);
    case "ordgroup":
      return "mode" in node && node.mode === "text" ? run(node.body, setting) : grouped(inner(node), role);
    case "mclass":
      return grouped(inner(node.body), roleOf(node.mclass));
    case "text":
      return grouped(row(node.body, { ...setting, face: faceFor(node.font, setting.face) }), role);
    case "font":
      return readFont(node.font, node.body, setting);
    case "styling": {
      const [only] = node.body;
      const reset = node.resetFont ? ({ alphabet: "normal" } as const) : {};
      const nodes =
        node.resetFont && node.body.length === 1 && only?.type === "ordgroup" ? only.body : node.body;
      // Math inside \text is a formula of its own, and stays small inside a script.
      const amongWords = node.resetFont && "mode" in node && node.mode === "text";
      const size = amongWords && /script/.test(setting.size) ? setting.size : node.style;
      const body = run(nodes, { ...setting, ...reset, size });
      return [{ kind: "sized", size, body: amongWords ? grouped(settleRoles(body), role) : body }];
    }
    case "color": {
      const colour = COLOURS.get(node.color);
      if (!colour) refuse(`"${node.color}" is not a known colour. ${suggestion(node.color, COLOURS.keys())}`);
      return [{ kind: "coloured", colour, body: run(node.body, setting) }];
    }
    case "supsub":
      return [readScripts(node, node.base ? read(node.base, setting) : [], setting)];
    case "op":
    case "operatorname":
      return [readOperator(node, setting)];
    case "genfrac":
      return readFraction(node, setting);
    case "sqrt":
      return [
        {
          kind: "root",
          role,
          body: inner(node.body),
          index: row(node.index, { ...setting, size: "scriptscript" }),
        },
      ];
    case "leftright": {
      const body = settleRoles(run(node.body, { ...setting, fenced: true }));
      return [
        { kind: "fenced", role: "inner", left: bracketOf(node.left), right: bracketOf(node.right), body },
      ];
    }
    case "middle":
      if (!setting.fenced)
        refuse("\\middle must stand directly between \\left and \\right. Remove the braces around it.");
      return [{ kind: "bracket", role, character: bracketOf(node.delim), height: "middle" }];
    case "delimsizing":
      return [
        {
          kind: "bracket",
          role: roleOf(node.mclass),
          character: bracketOf(node.delim),
          height: 0.6 * (node.size + 1),
        },
      ];
    case "accent": {
      if (node.mode === "text") return accentedWords(node.label, inner(node.base));
      // The parser is told to pass \dddot off as \widecheck, which formulas may not use.
      const label = node.label === "\\widecheck" ? "\\dddot" : node.label;
      const mark = ACCENTS.get(label) ?? unsupported(label);
      return [{ kind: "accent", role, mark, wide: /wide|over/.test(label), body: inner(node.base) }];
    }
    case "overline":
    case "underline":
      return [{ kind: "decorated", role, decoration: node.type, body: inner(node.body) }];
    case "enclose": {
      const name = node.label === "\\fbox" ? "boxed" : node.label.slice(1);
      const decoration = (["boxed", "cancel", "bcancel", "xcancel"] as const).find((known) => known === name);
      return [
        {
          kind: "decorated",
          role,
          decoration: decoration ?? unsupported(node.label),
          body: inner(node.body),
        },
      ];
    }
    case "horizBrace":
      return [
        {
          kind: "brace",
          role: "inner",
          over: node.isOver,
          body: row(node.base, { ...setting, size: "display" }),
          label: [],
        },
      ];
    case "xArrow": {
      const character =
        LONG_ARROWS.get(node.label) ?? REACTION_ARROWS.get(node.label) ?? unsupported(node.label);
      const small = { ...setting, size: scriptSize(setting.size) };
      return [
        {
          kind: "arrow",
          role: "rel",
          character,
          above: row(node.body, small),
          below: row(node.below, small),
        },
      ];
    }
    case "array":
      return [readTable(node, setting)];
    case "kern":
      return [{ kind: "space", width: inEm(node.dimension) }];
    case "rule":
      return [
        {
          kind: "rule",
          role,
          width: inEm(node.width),
          height: inEm(node.height),
          raised: node.shift ? inEm(node.shift) : 0,
        },
      ];
    case "phantom":
    case "vphantom":
      return [
        { kind: "phantom", role, keeps: node.type === "phantom" ? "both" : "height", body: inner(node.body) },
      ];
    case "smash": {
      const body = inner(node.body);
      const [only] = body;
      if (only?.kind === "phantom" && only.keeps === "both" && node.smashHeight && node.smashDepth)
        only.keeps = "width";
      return grouped(body, role);
    }
    case "lap": {
      const align = node.alignment === "llap" ? "right" : node.alignment === "rlap" ? "left" : "center";
      return [{ kind: "overlap", role, align, body: inner(node.body) }];
    }
    case "htmlmathml":
      return node.mathml.flatMap((part) => read(part, setting));
    case "mathchoice":
      return run(node[setting.size], setting);
    case "cr":
      return refuse(
        "\\\\ cannot break the line here. Use it in a displayed formula, or inside \\begin{aligned}.",
      );
    case "raisebox":
      return unsupported("A bond of several dashed and solid lines");
    default:
      return unsupported("Part of it");
  }
}

/** Turns KaTeX's tree into pieces, refusing every node that they cannot say. */
export function readTree(tree: TreeNode[], display: boolean, onDigit: Setting["onDigit"]): Formula {
  const size = display ? "display" : "text";
  const setting: Setting = {
    size,
    alphabet: "normal",
    bold: false,
    face: PLAIN_FACE,
    fenced: false,
    onDigit,
    row,
  };
  const [first] = tree;
  if (first?.type !== "tag") return { body: row(tree, setting), tag: undefined };
  return { body: row(first.body, setting), tag: row(first.tag, { ...setting, size: "text" }) };
}
