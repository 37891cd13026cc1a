// A formula as it was written. Reading makes this tree, and everything else in this folder walks it.

export type RelationSign = "=" | "!=" | "<" | "<=" | ">" | ">=";

type Of<Type, Parts> = { readonly type: Type; readonly parts: Parts };

export type Relation = Of<RelationSign, readonly [left: Expression, right: Expression]>;
export type Call = Of<"call", readonly Expression[]> & { readonly name: string };

export type Expression =
  /** Without a sign: `3`, `1.50`, `6.02e23`. */
  | { readonly type: "number"; readonly digits: string }
  /** A variable, or `pi`, `e`, `i` or `infinity`. */
  | { readonly type: "name"; readonly name: string }
  /** Where a template's value goes. */
  | { readonly type: "slot"; readonly place: number }
  | Of<"minus" | "plusMinus" | "brackets" | "not", readonly [Expression]>
  | Of<"quotient" | "power", readonly [Expression, Expression]>
  | Of<"sum" | "product" | "and" | "or", readonly Expression[]>
  | Call
  | Relation;

const CONSTANTS = ["pi", "e", "i", "infinity"];
const RELATION_SIGNS = ["=", "!=", "<", "<=", ">", ">="];

export const literal = (digits: string | number): Expression => ({ type: "number", digits: String(digits) });
export const symbol = (name: string): Expression => ({ type: "name", name });
export const minus = (part: Expression): Expression => ({ type: "minus", parts: [part] });
export const over = (...parts: [Expression, Expression]): Expression => ({ type: "quotient", parts });
export const raised = (...parts: [Expression, Expression]): Expression => ({ type: "power", parts });
export const applied = (name: string, ...parts: Expression[]): Expression => ({ type: "call", name, parts });

/** A single part stands for itself. */
export function combined(type: "sum" | "product" | "and" | "or", parts: readonly Expression[]): Expression {
  return parts.length === 1 ? (parts[0] as Expression) : { type, parts };
}

/** From a bare number or fraction: `-1.5`, `3/4`. */
export function signedLiteral(bare: string): Expression {
  if (bare.startsWith("-")) return minus(signedLiteral(bare.slice(1)));
  const slash = bare.indexOf("/");
  return slash < 0 ? literal(bare) : over(literal(bare.slice(0, slash)), literal(bare.slice(slash + 1)));
}

export function isConstantName(name: string): boolean {
  return CONSTANTS.includes(name);
}

export function isRelationSign(sign: string): sign is RelationSign {
  return RELATION_SIGNS.includes(sign);
}

export function isRelation(expression: Expression): expression is Relation {
  return isRelationSign(expression.type);
}

/** Whether it is true or false, as an equation is, and has no value. */
export function isStatement(expression: Expression): boolean {
  if (expression.type === "not" || isRelation(expression)) return true;
  const { type } = expression;
  return (type === "and" || type === "or" || type === "brackets") && expression.parts.some(isStatement);
}

/** Left side minus right side. */
export function gapOf({ parts: [left, right] }: Relation): Expression {
  return combined("sum", [left, minus(right)]);
}

export function unbracketed(expression: Expression): Expression {
  return expression.type === "brackets" ? unbracketed(expression.parts[0]) : expression;
}

export function withParts(expression: Expression, change: (part: Expression) => Expression): Expression {
  if (!("parts" in expression)) return expression;
  return { ...expression, parts: expression.parts.map((part) => change(part)) } as Expression;
}

/** The expression and everything in it. */
export function subexpressionsOf(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  if ("parts" in expression) for (const part of expression.parts) subexpressionsOf(part, found);
  return found;
}

/** With the constants, each once, in the order written. */
export function namesIn(...expressions: readonly Expression[]): string[] {
  const names: string[] = [];
  const visit = (piece: Expression): void => {
    if ("parts" in piece) piece.parts.forEach(visit);
    else if (piece.type === "name" && !names.includes(piece.name)) names.push(piece.name);
  };
  expressions.forEach(visit);
  return names;
}

export function variablesIn(...expressions: readonly Expression[]): string[] {
  return namesIn(...expressions).filter((name) => !isConstantName(name));
}

export function callsIn(expression: Expression, ...names: readonly string[]): Call[] {
  return subexpressionsOf(expression).filter(
    (piece): piece is Call => piece.type === "call" && names.includes(piece.name),
  );
}

/** 1 for ∞, -1 for -∞, and otherwise 0. */
export function infinitySign(expression: Expression): number {
  if (expression.type === "minus") return 0 - infinitySign(expression.parts[0]);
  if (expression.type === "brackets") return infinitySign(expression.parts[0]);
  return Number(expression.type === "name" && expression.name === "infinity");
}

/** What `a or b` and `a ± b` stand for. Every ± in one formula takes the same sign. */
export function alternativesOf(expression: Expression): Expression[] {
  const whole = unbracketed(expression);
  if (whole.type === "or") return whole.parts.flatMap(alternativesOf);
  if (!subexpressionsOf(whole).some(({ type }) => type === "plusMinus")) return [whole];
  const taking = (sign: (part: Expression) => Expression, piece: Expression): Expression =>
    piece.type === "plusMinus"
      ? sign(taking(sign, piece.parts[0]))
      : withParts(piece, (part) => taking(sign, part));
  return [taking((part) => part, whole), taking(minus, whole)];
}
