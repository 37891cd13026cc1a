/** What surrounds one `${...}` in a formula, which decides how its value must be written. */
export interface Slot {
  /** Inside `\text{}`, `\ce{}` or a number of siunitx, or else ordinary math. */
  readonly mode: "math" | "text" | "chemistry" | "quantity";
  /** After `^`, `_` or `\frac`, where TeX would take only the first character. */
  readonly isArgument: boolean;
  readonly afterCommand: boolean;
  /** Alone between braces. */
  readonly enclosed: boolean;
  readonly beforePower: boolean;
  /** Alone between braces that belong to no command, and have a power. */
  readonly isBracedBase: boolean;
  readonly isDivisor: boolean;
  /** After a number and a space, or a thin space. */
  readonly isWhereUnitsStand: boolean;
}

const TEXT_COMMAND = /^\\(text(bf|it|rm|sf|tt|normal|up)?|mbox|hbox|tag)$/;
const QUANTITY_COMMAND = /^\\(SI|qty|num|ang|SIrange|qtyrange|numrange)$/;
const TWO_ARGUMENTS = /^\\([cdt]?frac|[dt]?binom|overset|underset|stackrel|SIrange|qtyrange|numrange)$/;
const TOKEN = /\\[a-zA-Z]+|\\.|\[[^\][{}]*\]|\S/gs;

interface Group {
  readonly mode: Slot["mode"];
  /** The command that the next group or value belongs to, and how many arguments it may still take. */
  command: string;
  arguments: number;
}

function modeInside(group: Group): Slot["mode"] {
  if (group.arguments === 0) return group.mode;
  if (TEXT_COMMAND.test(group.command)) return "text";
  if (QUANTITY_COMMAND.test(group.command)) return "quantity";
  return group.command === "\\ce" || group.command === "\\pu" ? "chemistry" : group.mode;
}

function scan(strings: readonly string[]): Slot[] {
  const outer: Group[] = [];
  let group: Group = { mode: "math", command: "", arguments: 0 };
  const takeArgument = (): void => {
    group.arguments = Math.max(0, group.arguments - 1);
  };
  return strings.slice(0, -1).map((before, index) => {
    for (const [token] of before.matchAll(TOKEN)) {
      if (token === "{") {
        outer.push(group);
        group = { mode: modeInside(group), command: "", arguments: 0 };
      } else if (token === "}") {
        group = outer.pop() ?? group;
        takeArgument();
      } else if (token === "$") {
        group = { ...group, mode: group.mode === "text" ? "math" : "text" };
      } else if (/^(\\[a-zA-Z]|[\^_])/.test(token)) {
        group.command = token;
        group.arguments = TWO_ARGUMENTS.test(token) ? 2 : 1;
      } else if (token.length === 1 || token.startsWith("\\")) takeArgument();
    }
    const after = strings[index + 1] ?? "";
    const pending = group.arguments > 0;
    const slot: Slot = {
      mode: modeInside(group),
      isArgument: pending && (group.command.length === 1 || TWO_ARGUMENTS.test(group.command)),
      afterCommand: pending,
      enclosed: /(?<!\\)\{\s*$/.test(before) && /^\s*\}/.test(after),
      beforePower: /^\s*\^/.test(after),
      isBracedBase: /(?<![a-zA-Z}\]^_\\]\s*)\{\s*$/.test(before) && /^\s*\}\s*\^/.test(after),
      isDivisor: /(?:(?<!\\)\/|\\div|÷)\s*$/.test(before),
      isWhereUnitsStand: /(?:\\[,;: ]|~|\d\s)\s*$/.test(before) || (index > 0 && /^\s+$/.test(before)),
    };
    takeArgument();
    return slot;
  });
}

const scanned = new WeakMap<readonly string[], Slot[]>();

/** The slots between a formula's `strings`, worked out once for each formula. */
export function slotsOf(strings: readonly string[]): readonly Slot[] {
  const slots = scanned.get(strings) ?? scan(strings);
  scanned.set(strings, slots);
  return slots;
}
