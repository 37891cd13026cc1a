// The nodes of KaTeX's parse tree that we read. KaTeX does not publish these types, so its version is pinned.

export interface Length {
  number: number;
  unit: string;
}

export interface SymbolNode {
  type: "atom" | "mathord" | "textord" | "spacing";
  mode: "math" | "text";
  text: string;
  family?: "bin" | "rel" | "open" | "close" | "punct" | "inner";
  loc?: { start: number; lexer: { input: string } };
}

export interface ArrayNode {
  type: "array";
  body: TreeNode[][];
  cols?: { type: "align" | "separator"; align?: "l" | "c" | "r"; separator?: string; postgap?: number }[];
  colSeparationType?: string;
  hskipBeforeAndAfter?: boolean;
  addJot?: boolean;
  arraystretch: number;
  rowGaps: (Length | null)[];
  hLinesBeforeRow: boolean[][];
  tags?: (boolean | TreeNode[])[];
}

export interface ScriptsNode {
  type: "supsub";
  base: TreeNode | null;
  sup?: TreeNode;
  sub?: TreeNode;
}

export interface OperatorNode {
  type: "op" | "operatorname";
  name?: string;
  symbol?: boolean;
  body?: TreeNode[];
  limits: boolean;
  alwaysHandleSupSub?: boolean;
  suppressBaseShift?: boolean;
}

export interface FractionNode {
  type: "genfrac";
  numer: TreeNode;
  denom: TreeNode;
  continued: boolean;
  hasBarLine: boolean;
  leftDelim: string | null;
  rightDelim: string | null;
}

export type TreeNode =
  | SymbolNode
  | ArrayNode
  | ScriptsNode
  | OperatorNode
  | FractionNode
  | { type: "ordgroup" | "phantom"; body: TreeNode[] }
  | { type: "overline" | "underline" | "vphantom"; body: TreeNode }
  | { type: "smash"; body: TreeNode; smashHeight: boolean; smashDepth: boolean }
  | {
      type: "styling";
      style: "display" | "text" | "script" | "scriptscript";
      resetFont?: boolean;
      body: TreeNode[];
    }
  | { type: "color"; color: string; body: TreeNode[] }
  | { type: "text"; font?: string; body: TreeNode[] }
  | { type: "font"; font: string; body: TreeNode }
  | { type: "mclass"; mclass: string; body: TreeNode[] }
  | { type: "accent"; mode: "math" | "text"; label: string; isStretchy?: boolean; base: TreeNode }
  | { type: "sqrt"; body: TreeNode; index: TreeNode | null }
  | { type: "leftright"; left: string; right: string; body: TreeNode[] }
  | { type: "middle"; delim: string }
  | { type: "delimsizing"; delim: string; size: number; mclass: string }
  | { type: "enclose"; label: string; body: TreeNode }
  | { type: "horizBrace"; isOver: boolean; base: TreeNode }
  | { type: "xArrow"; label: string; body: TreeNode; below: TreeNode | null }
  | { type: "kern"; dimension: Length }
  | { type: "rule"; width: Length; height: Length; shift?: Length | null }
  | { type: "lap"; alignment: string; body: TreeNode }
  | { type: "htmlmathml"; mathml: TreeNode[] }
  | {
      type: "mathchoice";
      display: TreeNode[];
      text: TreeNode[];
      script: TreeNode[];
      scriptscript: TreeNode[];
    }
  | { type: "tag"; body: TreeNode[]; tag: TreeNode[] }
  | { type: "cr" | "raisebox" };
