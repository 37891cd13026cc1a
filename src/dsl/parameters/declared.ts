// What an author writes under `params` or returns from `dependent`, as parameters.
import { describe, isRecord } from "../../support/arguments.js";
import { InputError } from "../../support/errors.js";
import { isSnippet } from "../../wording/snippets.js";
import { oneOf } from "./one-of.js";
import { holdsParameter, isParameter, type Parameter } from "./parameter.js";

/** A parameter, or a value that is the same for everyone. */
export type Declared = Parameter | number | string | boolean | readonly unknown[] | Named;

type Named = Readonly<Record<string, unknown>>;

function toParameter(name: string, value: unknown): Parameter {
  if (isParameter(value)) return value;
  if (holdsParameter(value)) {
    throw new InputError(
      `The parameter "${name}" has something to draw inside it. Give each a name of its own, or write listOf(3, range(1, 9)).`,
    );
  }
  const isFixed =
    ["number", "string", "boolean"].includes(typeof value) ||
    Array.isArray(value) ||
    isRecord(value) ||
    isSnippet(value);
  if (isFixed) return oneOf([value]);
  const remedy =
    typeof value === "function"
      ? "If it depends on another parameter, write dependent: ({ a }) => ({ b: range(1, a) }); computed values belong in `derive`."
      : "Write range(min, max), oneOf([...]) or the like; computed values belong in `derive`.";
  throw new InputError(`The parameter "${name}" is ${describe(value)}. ${remedy}`);
}

export function toParameters(declared: Named): Record<string, Parameter> {
  return Object.fromEntries(
    Object.entries(declared).map(([name, value]) => [name, toParameter(name, value)]),
  );
}

/** The author's `dependent`, made to give parameters whose names are not among `params`. */
export function dependentStep(
  dependent: (values: Named) => unknown,
  params: Named,
): (values: Named) => Record<string, Parameter> {
  return (values) => {
    const declared = dependent(values);
    if (!isRecord(declared) || isParameter(declared)) {
      throw new InputError(
        "It must name what it draws, in braces inside parentheses: ({ a }) => ({ b: range(1, a) }).",
      );
    }
    const taken = Object.keys(declared).find((name) => Object.hasOwn(params, name));
    if (taken !== undefined)
      throw new InputError(`"${taken}" is in \`params\` already. Keep one of the two.`);
    return toParameters(declared);
  };
}
