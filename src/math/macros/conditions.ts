// The conditions that macros are usually built with. A wrong branch could print a solution, so none is guessed.
import { refuse } from "../refusal.js";
import { type MacroTable, NO_VALUE } from "./macro.js";
import { type TexToken, type TokenStream, textOf, tokensOf } from "./token-stream.js";

/** Whether a command is closed by `\fi`. Those of packages take their branches as arguments. */
export function endsWithFi(command: string): boolean {
  return /^\\if(?!f$|thenelse|toggle|bool|str|blank|def$|undef|cs(un)?def|num[a-z]|[a-z]*empty$)./.test(
    command,
  );
}

function branch(stream: TokenStream, holds: boolean): TexToken[] {
  const chosen: TexToken[] = [];
  let [depth, isChosen] = [0, holds];
  for (let token = stream.next(); token; token = stream.next()) {
    if (depth === 0 && token.text === "\\fi") return chosen;
    if (depth === 0 && token.text === "\\else") isChosen = !holds;
    else if (isChosen) chosen.push(token);
    const isName = chosen.at(-2)?.text === "\\newif";
    depth += endsWithFi(token.text) && !isName ? 1 : token.text === "\\fi" ? -1 : 0;
  }
  return refuse("An \\if has no \\fi. Add it.");
}

/** The tests of the ifthen package that ask about a switch, or about an argument as it is typed. */
function thenOrElse(stream: TokenStream, known: MacroTable): TexToken[] {
  const [test, yes, no] = [0, 1, 2].map(() => stream.argument("\\ifthenelse"));
  const asked = textOf(test ?? []).trim();
  const [, one, other] =
    /^\\equal\{(.*?)\}\{([^\\]*)\}$/.exec(asked) ?? /^\\isempty\{(.*)\}()$/.exec(asked) ?? [];
  const flag = known.get(`\\if${/^\\boolean\{(\w+)\}$/.exec(asked)?.[1]}`);
  if (flag) return (textOf(flag.body) === "\\iftrue" ? yes : no) ?? [];
  if (one !== undefined && !known.has(one) && !one.includes("\uE000"))
    return (one === other ? yes : no) ?? [];
  // In a preamble, what the branches define is then taken for unsettled.
  stream.putBack([yes, no].flatMap((branch = []) => [...tokensOf("{"), ...branch, ...tokensOf("}")]));
  return refuse(
    "This \\ifthenelse cannot be settled. Keep the branch that you want, or choose it in ${...}.",
  );
}

/** If `command` starts a condition that can be settled, reads it and gives the branch that holds. */
export function chosenBranch(
  command: string,
  stream: TokenStream,
  known: MacroTable,
  isMath: boolean,
): TexToken[] | undefined {
  const argument = (): TexToken[] => stream.argument(command);
  if (command === "\\iftrue" || command === "\\iffalse") return branch(stream, command === "\\iftrue");
  if (command === "\\ifmmode") return branch(stream, isMath);
  if (command === "\\ifdefined") return branch(stream, known.has(textOf(argument())));
  if (command === "\\ifthenelse") return thenOrElse(stream, known);
  if (command === "\\@ifstar") {
    const [starred, plain] = [argument(), argument()];
    return stream.take("*") ? starred : plain;
  }
  const [, test, branches] = /^\\If(Boolean|NoValue|Value)(TF|T|F)$/.exec(command) ?? [];
  if (!branches) return undefined;
  const tested = textOf(argument());
  const holds =
    test === "Boolean" ? tested === "\\BooleanTrue" : (tested === NO_VALUE) === (test === "NoValue");
  return [...branches].map(() => argument())[branches.indexOf(holds ? "T" : "F")] ?? [];
}
