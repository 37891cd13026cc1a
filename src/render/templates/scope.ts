import { InputError } from "../../support/errors.js";
import { suggestion } from "../../support/phrases.js";

export type Scope = Readonly<Record<string, unknown>>;

/** Named values for a template. A name that is neither among them nor in `outer` is an error. */
export function scope(
  entries: Iterable<readonly [string, unknown]>,
  outer: Scope = Object.create(null),
): Scope {
  // No prototype, so that `__proto__` and `constructor` are names like any other.
  const own: Record<string, unknown> = Object.create(null);
  for (const [name, value] of entries) own[name] = value;
  return new Proxy(own, {
    has: (_, name) => name in own || name in outer,
    getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(name in own ? own : outer, name),
    get: (_, name) => {
      if (typeof name === "symbol") return undefined;
      if (name in own || name in outer) return (name in own ? own : outer)[name];
      const names = [...Object.keys(own), ...Object.keys(outer)];
      const group = name.length <= 2 ? ` For a LaTeX group, write { {${name}} }.` : "";
      throw new InputError(`There is no "${name}" here. ${suggestion(name, names)}${group}`);
    },
  });
}
