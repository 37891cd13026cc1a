// What a preamble says about lists, columns and colours. Each is kept under a name that no command has.
import { type Definer, type Macro, type MacroTable, macro } from "./macro.js";
import { textOf } from "./token-stream.js";

type Setting = "colour" | "column" | "list" | "labels";

export function settingOf(known: MacroTable, kind: Setting, name: string): string | undefined {
  const kept = known.get(`${kind} ${name}`);
  return kept && textOf(kept.body);
}

/** Keeps the `count` arguments after the name. */
function kept(kind: Setting, count = 1): Definer {
  return (name, stream) => {
    stream.option();
    const typed = Array.from({ length: count }, () => textOf(stream.argument(name)));
    return [[`${kind} ${name}`, macro(typed.join(" "))]];
  };
}

/** `\setlist[enumerate,1]{label=(\alph*)}`, since the wording may speak of "part (a)". */
const listLabels: Definer = (options, _stream, _known, which) => {
  const entries = which.split(",").map((entry) => entry.trim());
  const depths = entries.filter((entry) => /^\d$/.test(entry));
  const lists = entries.filter((entry) => /^\D/.test(entry));
  if (!/\blabel ?=/.test(options)) return [];
  return (lists.length > 0 ? lists : ["enumerate"]).flatMap((list) =>
    (depths.length > 0 ? depths : [""]).map((depth): [string, Macro] => [
      `labels ${list}${depth}`,
      macro(options),
    ]),
  );
};

export const SETTINGS: readonly (readonly [RegExp, Definer])[] = [
  [/^\\definecolor$/, kept("colour", 2)],
  [/^\\colorlet$/, kept("colour")],
  [/^\\newcolumntype$/, kept("column")],
  [/^\\newlist$/, kept("list", 2)],
  [/^\\set(list|enumerate)\*?$/, listLabels],
];
