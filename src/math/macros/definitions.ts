// Reads \newcommand and its kin.
import { refuse } from "../refusal.js";
import { IN_MATH, IN_TEXT } from "../rewrite/commands.js";
import {
  type ArgumentReader,
  type Definer,
  type Macro,
  type MacroTable,
  macro,
  NO_VALUE,
  optional,
  required,
  starred,
} from "./macro.js";
import { SETTINGS } from "./settings.js";
import { type TokenStream, textOf, tokensOf } from "./token-stream.js";

function countedParameters(stream: TokenStream): ArgumentReader[] {
  const length = Math.min(9, Number(textOf(stream.option() ?? [])));
  const fallback = stream.option();
  return Array.from({ length }, (_, index) => (index === 0 && fallback ? optional(fallback) : required));
}

const newCommand: Definer = (name, stream) => [
  [name, { parameters: countedParameters(stream), body: stream.argument(name) }],
];

/** A preamble often restyles LaTeX's own commands with its internals. Those keep their usual meaning. */
const renewCommand: Definer = (name, stream, known) =>
  newCommand(name, stream, known, "").filter(
    ([, { body }]) =>
      known.has(name) || !body.some(({ text }) => /^\\(?!@ifstar)(\w*@\w|mathpalette)/.test(text)),
  );

const provideCommand: Definer = (name, stream, known) =>
  newCommand(name, stream, known, "").filter(() => ![known, IN_MATH, IN_TEXT].some((all) => all.has(name)));

/** An argument of `\def`, which ends at `ending`. Before the first argument, `ending` is all there is. */
function delimited(ending: readonly string[]): ArgumentReader {
  const [first, ...others] = ending;
  return (stream, command) => {
    if (first === undefined) return stream.argument(command);
    const argument = stream.until(first);
    if (others.every((text) => stream.take(text))) return argument;
    return refuse(`${command} is not used as it is defined. Its argument must end with ${ending.join("")}.`);
  };
}

const def: Definer = (name, stream) => {
  const [opening = [], ...endings] = textOf(stream.until("{"))
    .split(/#\d/)
    .map((text) => tokensOf(text).map((token) => token.text));
  const parameters = endings.map(delimited);
  const [first = () => []] = parameters;
  const opened: ArgumentReader = (used, command) =>
    opening.every((text) => used.take(text))
      ? first(used, command)
      : refuse(`${command} is not used as it is defined. Write ${opening.join("")} after it.`);
  return [[name, { parameters: [opened, ...parameters.slice(1)], body: stream.until("}") }]];
};

const alias: Definer = (name, stream, known) => {
  stream.take("=");
  const body = stream.argument(name).map((token) => ({ ...token, isOriginal: true }));
  return [[name, known.get(textOf(body)) ?? { parameters: [], body }]];
};

const documentCommand: Definer = (name, stream) => {
  const kinds = textOf(stream.argument(name)).match(/O\{.*?\}|[^\s+!]/g) ?? [];
  const parameters = kinds.map((kind) => {
    if (kind === "m" || kind === "s") return kind === "m" ? required : starred;
    if (/^[oO]/.test(kind)) return optional(tokensOf(kind === "o" ? NO_VALUE : kind.slice(2, -1)));
    return refuse(`Its argument of type "${kind}" is not supported. Use m, o, O{…} and s.`);
  });
  return [[name, { parameters, body: stream.argument(name) }]];
};

function operator(star: string): Definer {
  return (name, stream) => [[name, macro(`\\operatorname${star}{${textOf(stream.argument(name))}}`)]];
}

const pairedDelimiter: Definer = (name, stream) => {
  const [left, right] = [textOf(stream.argument(name)), textOf(stream.argument(name))];
  return [[name, macro(`\\left${left} #3\\right${right} `, starred, optional([]), required)]];
};

/** mathtools' kind with a body of its own, whose arguments come after the star and the size. */
function delimitedBody(hasOutside: boolean): Definer {
  return (name, stream) => {
    const parameters = countedParameters(stream);
    const next = (isGiven = true): string => (isGiven ? textOf(stream.argument(name)) : "");
    const [before, left, right, after, body] = [next(hasOutside), next(), next(), next(hasOutside), next()];
    const whole = `${before}\\left${left || "."} ${body}\\right${right || "."} ${after}`
      .replace(/#(\d)/g, (_, place) => `#${Number(place) + 2}`)
      .replace(/\\delimsize\b/g, "\\middle")
      .trim();
    return [[name, macro(whole, starred, optional([]), ...parameters)]];
  };
}

function environment(
  name: string,
  parameters: ArgumentReader[],
  begin: string,
  end: string,
): [string, Macro][] {
  return [
    [`\\begin{${name}}`, macro(`{${begin}`, ...parameters)],
    [`\\end{${name}}`, macro(`${end}}`)],
  ];
}

const newEnvironment: Definer = (name, stream) =>
  environment(name, countedParameters(stream), textOf(stream.argument(name)), textOf(stream.argument(name)));

const newTheorem: Definer = (name, stream) => {
  stream.option();
  const heading = `\\par\\textbf{${textOf(stream.argument(name))}\\IfValueT{#1}{ (#1)}.} `;
  return environment(name, [optional(tokensOf(NO_VALUE))], heading, "\\par");
};

const newIf: Definer = (name) => [
  [name, macro("\\iffalse")],
  [`\\${name.slice(3)}true`, macro(`\\let${name}\\iftrue`)],
  [`\\${name.slice(3)}false`, macro(`\\let${name}\\iffalse`)],
];

const setBoolean: Definer = (name, stream) => [
  [`\\if${name}`, macro(`\\if${textOf(stream.argument(name)).trim()}`)],
];

/** These usually hide solutions, so an earlier definition that shows them must not stand. */
const unreadEnvironment: Definer = (name) => [
  [
    `\\begin{${name}}`,
    {
      ...macro(""),
      fault:
        "Its definition may hide what it holds. Remove it from the wording, or define it with \\newenvironment.",
    },
  ],
];

const DEFINERS: readonly (readonly [RegExp, Definer])[] = [
  [/^\\(newcommand|DeclareRobustCommand|DeclareSIUnit)\*?$/, newCommand],
  [/^\\renewcommand\*?$/, renewCommand],
  [/^\\providecommand\*?$/, provideCommand],
  [/^\\[gex]?def$/, def],
  [/^\\(let|LetLtxMacro|NewCommandCopy)$/, alias],
  [/^\\(New|Renew|Declare|Provide)DocumentCommand$/, documentCommand],
  [/^\\DeclareMathOperator$/, operator("")],
  [/^\\DeclareMathOperator\*$/, operator("*")],
  [/^\\DeclarePairedDelimiter$/, pairedDelimiter],
  [/^\\DeclarePairedDelimiterX$/, delimitedBody(false)],
  [/^\\DeclarePairedDelimiterXPP$/, delimitedBody(true)],
  [/^\\(re)?newenvironment\*?$/, newEnvironment],
  [/^\\newtheorem\*?$/, newTheorem],
  [/^\\(exclude(comment|version)|(New|Renew)(Environ|DocumentEnvironment))$/, unreadEnvironment],
  [/^\\newif$/, newIf],
  [/^\\newboolean$/, (name, stream, known) => newIf(`\\if${name}`, stream, known, "")],
  [/^\\setboolean$/, setBoolean],
  ...SETTINGS,
];

/** If `command` starts a definition: the name that it defines, and how to read the rest. */
export function definitionAt(
  command: string,
  stream: TokenStream,
): { name: string; read: (known: MacroTable) => [string, Macro][] } | undefined {
  if (!DEFINERS.some(([pattern]) => pattern.test(command))) return undefined;
  const typed = stream.take("*") ? `${command}*` : command;
  const define = DEFINERS.find(([pattern]) => pattern.test(typed))?.[1] ?? refuse(`${typed} takes no star.`);
  const option = textOf(stream.option() ?? []);
  const name = textOf(stream.argument(command)).trim();
  return { name, read: (known) => define(name, stream, known, option) };
}
