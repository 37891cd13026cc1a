import { suggestion } from "../../support/phrases.js";
import {
  type Alphabet,
  asGroup,
  type Formula,
  fractionSize,
  type MathNode,
  type Role,
  settleRoles,
} from "../nodes.js";
import { refuse } from "../refusal.js";
import { COLOURS } from "../symbols.js";
import type { FractionNode, TreeNode } from "./katex-tree.js";
import { readMarking } from "./markings.js";
import { readOperator, readScripts, withoutIsotopeRoom } from "./scripts.js";
import {
  bracketOf,
  faceFor,
  joinNeighbours,
  type MathContext,
  PLAIN_FACE,
  readSymbol,
  unsupported,
} from "./signs.js";
import { readTable } from "./table.js";

const ROLES: readonly Role[] = ["ord", "op", "bin", "rel", "open", "close", "punct", "inner"];
const ALPHABETS: readonly Alphabet[] = ["normal", "rm", "it", "bf", "sf", "tt", "bb", "cal", "scr", "frak"];

function roleOf(mclass: string): Role {
  return ROLES.find((role) => `m${role}` === mclass) ?? unsupported(mclass);
}

/** Nodes that continue the row they stand in. */
function run(nodes: readonly TreeNode[], setting: MathContext): MathNode[] {
  return withoutIsotopeRoom(joinNeighbours(nodes.flatMap((node) => read(node, setting))));
}

const row: MathContext["row"] = (nodes, setting) => {
  if (!nodes) return [];
  if (Array.isArray(nodes)) return settleRoles(run(nodes, { ...setting, fenced: false }));
  return nodes.type === "ordgroup" ? row(nodes.body, setting) : row([nodes], setting);
};

function readFraction(node: FractionNode, setting: MathContext): MathNode[] {
  const half = { ...setting, size: fractionSize(setting.size) };
  const [top, bottom] = [row(node.numer, half), row(node.denom, half)];
  const body: MathNode[] = [
    { kind: "fraction", role: "ord", top, bottom, bar: node.hasBarLine, continued: node.continued },
  ];
  if (!node.leftDelim && !node.rightDelim) return body;
  const [left, right] = [bracketOf(node.leftDelim ?? "."), bracketOf(node.rightDelim ?? ".")];
  return [{ kind: "fenced", role: "ord", left, right, body }];
}

function readFont(font: string, body: TreeNode, setting: MathContext): MathNode[] {
  if (font === "boldsymbol")
    return run(body.type === "ordgroup" ? body.body : [body], { ...setting, bold: true });
  const alphabet = ALPHABETS.find((name) => `math${name}` === font) ?? unsupported(`\\${font}`);
  // In math, \mathbf leaves \text alone; among words, \bf is what makes them bold.
  const face = "mode" in body && body.mode === "text" ? faceFor(font, setting.face) : setting.face;
  return asGroup(row(body, { ...setting, alphabet, face }), "ord");
}

function read(node: TreeNode, setting: MathContext): MathNode[] {
  const role = "ord";
  const inner = (nodes: TreeNode | TreeNode[] | null) => row(nodes, setting);
  switch (node.type) {
    case "atom":
    case "mathord":
    case "textord":
    case "spacing":
      return readSymbol(node, setting);
    case "ordgroup":
      return "mode" in node && node.mode === "text" ? run(node.body, setting) : asGroup(inner(node), role);
    case "mclass":
      return asGroup(inner(node.body), roleOf(node.mclass));
    case "text":
      return asGroup(row(node.body, { ...setting, face: faceFor(node.font, setting.face) }), role);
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
      return [{ kind: "sized", size, body: amongWords ? asGroup(settleRoles(body), role) : body }];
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
    case "array":
      return [readTable(node, setting)];
    case "htmlmathml":
      return node.mathml.flatMap((part) => read(part, setting));
    case "mathchoice":
      return run(node[setting.size], setting);
    case "cr":
      return refuse(
        "\\\\ cannot break the line here. Use it in a displayed formula, or inside \\begin{aligned}.",
      );
    default:
      return readMarking(node, setting);
  }
}

/** Turns KaTeX's tree into pieces, refusing every node that they cannot say. */
export function readTree(tree: TreeNode[], display: boolean, onDigit: MathContext["onDigit"]): Formula {
  const size = display ? "display" : "text";
  const setting: MathContext = {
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
