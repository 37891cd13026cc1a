// A formula as calculator text, which has only one reading when it is typed back in.

import { type Expression, unbracketed } from "../expression.js";

const isSigned = ({ type }: Expression): boolean => type === "minus" || type === "plusMinus";

/** Whether it must be in brackets to be a factor, or to follow a minus sign. */
export function isLoose(expression: Expression): boolean {
  return expression.type === "sum" || isSigned(expression);
}

/** Whether it must be in brackets to be raised to a power. */
export function isCompound(expression: Expression): boolean {
  if (expression.type === "number") return expression.digits.includes("e");
  return !["name", "brackets", "call"].includes(expression.type);
}

function bracketedIf(needsThem: boolean, expression: Expression): string {
  return needsThem ? `(${toText(expression)})` : toText(expression);
}

const tight = (expression: Expression): string => bracketedIf(isCompound(expression), expression);

function productText(factors: readonly Expression[]): string {
  let text = "";
  factors.forEach((factor, index) => {
    const before = factors[index - 1];
    const next = bracketedIf(isLoose(factor) || factor.type === "quotient", factor);
    const isAfterNumber = before?.type === "number" ? !isCompound(before) : before?.type === "quotient";
    const isBracketed =
      next.startsWith("(") && (before?.type === "name" || (before && isLoose(unbracketed(before))));
    text += !before || isBracketed || (isAfterNumber && !/^\d/.test(next)) ? next : `*${next}`;
  });
  return text;
}

function callText(name: string, parts: readonly Expression[]): string {
  const [first, second] = parts as [Expression, Expression | undefined];
  if (name === "factorial" || name === "degrees") return tight(first) + (name === "degrees" ? "°" : "!");
  if (name === "log" && second?.type === "number" && /^\d+$/.test(second.digits))
    return `log${second.digits}(${toText(first)})`;
  return `${name}(${parts.map(toText).join("; ")})`;
}

export function toText(expression: Expression): string {
  switch (expression.type) {
    case "number":
      if (!expression.digits.includes("e")) return expression.digits;
      return expression.digits.replace(/e-(\d+)/, "*10^(-$1)").replace("e", "*10^");
    case "name":
      return expression.name;
    case "slot":
      return "?";
    case "brackets":
      return `(${toText(expression.parts[0])})`;
    case "minus":
    case "plusMinus":
      return (
        (expression.type === "minus" ? "-" : "±") +
        bracketedIf(isLoose(expression.parts[0]), expression.parts[0])
      );
    case "sum":
      return expression.parts
        .map((term, index) => {
          const text = bracketedIf(term.type === "sum", term);
          return index === 0 ? text : isSigned(term) ? ` ${text.charAt(0)} ${text.slice(1)}` : ` + ${text}`;
        })
        .join("");
    case "product":
      return productText(expression.parts);
    case "quotient": {
      const [top, bottom] = expression.parts;
      const below = bottom.type === "power" ? toText(bottom) : tight(bottom);
      return `${bracketedIf(isLoose(top) || top.type === "quotient", top)}/${below}`;
    }
    case "power":
      return `${tight(expression.parts[0])}^${bracketedIf(expression.parts[1].type === "call" || isCompound(expression.parts[1]), expression.parts[1])}`;
    case "call":
      return callText(expression.name, expression.parts);
    case "not":
      return `not (${toText(unbracketed(expression.parts[0]))})`;
    case "and":
    case "or":
      return expression.parts
        .map((part) => bracketedIf(part.type === "or", part))
        .join(` ${expression.type} `);
    default:
      return expression.parts.map(toText).join(` ${expression.type} `);
  }
}
