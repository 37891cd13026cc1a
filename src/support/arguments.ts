// Problem files run without a type check, so what they pass in is checked here.
import { InputError } from "./errors.js";
import { suggestion } from "./phrases.js";

/** Whether `value` is a plain `{ ... }`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A value as its author would recognise it in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "a list";
  if (value instanceof Promise) return "a promise (remove `async`)";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Stops with `<where> needs <what>, not <value>.` unless `holds`. */
export function need(holds: boolean, where: string, what: string, value: unknown): asserts holds {
  if (!holds) throw new InputError(`${where} needs ${what}, not ${describe(value)}.`);
}

/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function checkOptions(where: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) need(false, where, `its options in braces, such as { ${known[0]}: ... }`, options);
  for (const name in options) {
    if (!known.includes(name)) throw new InputError(`${where} has no "${name}". ${suggestion(name, known)}`);
  }
}

export function isWhole(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= min && value <= max;
}

/** Refuses anything but true or false under these names, where `"false"` would count as true. */
export function checkSwitches<T>(options: T, names: readonly (keyof T & string)[]): void {
  for (const name of names) {
    const value = options[name];
    need(value === undefined || typeof value === "boolean", `\`${name}\``, "true or false", value);
  }
}
