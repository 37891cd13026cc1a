import { asGroup, type MathNode, scriptSize } from "../nodes.js";
import { ACCENTS, commandTable, LONG_ARROWS } from "../symbols.js";
import type { TreeNode } from "./katex-tree.js";
import { accentedWords, inEm, type MathContext, unsupported } from "./signs.js";

const REACTION_ARROWS = commandTable("xrightleftarrows:⇄ xrightequilibrium:<=>> xleftequilibrium:<<=>");

/** Accents, lines, arrows and blank space. Any other node that comes this far is refused. */
export function readMarking(node: TreeNode, setting: MathContext): MathNode[] {
  const role = "ord";
  const { row } = setting;
  const inner = (nodes: TreeNode | TreeNode[]) => row(nodes, setting);
  switch (node.type) {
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
      return asGroup(body, role);
    }
    case "lap": {
      const align = node.alignment === "llap" ? "right" : node.alignment === "rlap" ? "left" : "center";
      return [{ kind: "overlap", role, align, body: inner(node.body) }];
    }
    case "raisebox":
      return unsupported("A bond of several dashed and solid lines");
    default:
      return unsupported("Part of it");
  }
}
