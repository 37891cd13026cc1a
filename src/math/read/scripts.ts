import { type Atom, flattened, type MathNode, type Scripts, scriptSize } from "../nodes.js";
import type { OperatorNode, ScriptsNode, TreeNode } from "./katex-tree.js";
import { characterOf, type MathContext, PLAIN_FACE } from "./signs.js";

/** A function's name, a large operator, or what `\mathop` holds. */
export function readOperator(node: OperatorNode, setting: MathContext): Atom {
  const { name } = node;
  if (name !== undefined && node.symbol) {
    return { kind: "sign", role: "op", character: characterOf(name), alphabet: "normal", bold: false };
  }
  if (name !== undefined)
    return { kind: "words", role: "op", text: name.slice(1), ...PLAIN_FACE, bold: setting.bold };
  if (node.type === "op") return { kind: "group", role: "op", body: setting.row(node.body, setting) };
  const body = setting.row(node.body, { ...setting, alphabet: "rm" });
  for (const piece of body) {
    if (piece.kind === "sign" && piece.character === "−")
      Object.assign(piece, { character: "-", role: "ord" });
  }
  return { kind: "group", role: "op", body };
}

function placeOn(base: TreeNode | null, setting: MathContext): Scripts["place"] {
  if (base?.type === "horizBrace") return "stacked";
  if (base?.type !== "op" && base?.type !== "operatorname") return "after";
  // \overset is an operator to KaTeX, and the only one with this key.
  if ("suppressBaseShift" in base) return "stacked";
  const display = setting.size === "display";
  if (base.type === "op" && base.body && !base.alwaysHandleSupSub) return display ? "limits" : "after";
  if (base.type === "op") return base.limits && (display || base.alwaysHandleSupSub) ? "limits" : "after";
  return base.alwaysHandleSupSub && (display || base.limits) ? "limits" : "after";
}

/** Something with a subscript, a superscript, limits or the label of a brace. */
export function readScripts(node: ScriptsNode, base: MathNode[], setting: MathContext): Atom {
  const small = { ...setting, size: scriptSize(setting.size) };
  let above = node.sup && setting.row(node.sup, small);
  let below = node.sub && setting.row(node.sub, small);
  const [only] = base;
  if (base.length === 1 && only?.kind === "brace") {
    only.label = (only.over ? above : below) ?? [];
    [above, below] = only.over ? [undefined, below] : [above, undefined];
    if (!above && !below) return only;
  }
  const place = placeOn(node.base, setting);
  const role = base.length === 1 && only && "role" in only ? only.role : "ord";
  const body = place === "stacked" && only?.kind === "group" ? only.body : base;
  return isotope({ kind: "scripts", role, base: body, above, below, place });
}

/** mhchem sets the numbers before an element flush right by overlapping phantoms; we name them instead. */
function isotope(scripts: Scripts): Scripts {
  const lapped = (row: MathNode[] = []) => {
    const [phantom, lap, ...rest] = flattened(row);
    return phantom?.kind === "phantom" && lap?.kind === "overlap" && rest.length === 0 ? lap.body : undefined;
  };
  const [above, below] = [lapped(scripts.above), lapped(scripts.below)];
  return above && below ? { ...scripts, above, below, place: "before" } : scripts;
}

/** Drops the phantoms that made room for an isotope's numbers, which now take their own. */
export function withoutIsotopeRoom(row: MathNode[]): MathNode[] {
  return row.filter((piece, at) => {
    const next = row[at + 1];
    if (next?.kind !== "scripts" || next.place !== "before" || piece.kind !== "scripts") return true;
    return piece.above?.[0]?.kind !== "phantom";
  });
}
