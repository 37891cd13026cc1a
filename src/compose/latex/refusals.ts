// What to say of LaTeX that cannot be printed. None of it ever reaches a sheet as source.
import { didYouMean, IN_MATH, SPELLED_OUT } from "../../math/rewrite/commands.js";
import { named } from "./characters.js";
import type { LatexSource, Node } from "./source.js";

const SIGNS: Readonly<Record<string, string>> = {
  "{": "A { is never closed. Add its }, or write \\{ to print it.",
  "}": "There is a } too many. Remove it, or write \\} to print it.",
  $: "A $ is never closed. Close the formula, or write \\$ for a dollar sign. The $ of ${x} only starts the value: a formula is $${x}^2$.",
  "&": "An & stands outside a table. Write \\& to print it.",
  "#": "A bare # has no meaning here. Write \\# to print it.",
  _: "A _ stands outside a formula. Put the formula between $ signs, or write \\_ to print it.",
  "^": "A ^ stands outside a formula. Put the formula between $ signs, or write \\textasciicircum.",
  "\\": "It ends with a lone backslash. Remove it, or write \\textbackslash.",
};

/** Stops at a sign of TeX's own that the parser found no use for. */
export function refuseSigns(node: Node, source: LatexSource): void {
  const text = source.raw([node]);
  const sign = /[{}$&#_^\\]/.exec(text)?.[0];
  if (sign) source.refuse(node, SIGNS[sign] ?? "");
  if (/\p{Cc}/u.test(text))
    source.refuse(node, "It holds a control character. In a quoted string, double each backslash.");
}

const DRAWING =
  "Drawings such as TikZ's need LaTeX itself. Save the drawing as an SVG or PNG file and use \\includegraphics{file}, or draw it with plot(...) or svg(...).";
const SOLUTION = "Move what it holds to the problem's `solution`, which only solutions and feedback show.";

const COUNTER = "Counters are not kept, and the sheet numbers its problems. Remove it, or write the number.";

const REMEDIES = new Map([
  ...named(
    "tikzpicture tikzcd circuitikz pspicture picture axis asy forest tikz draw xymatrix chemfig Tree",
    DRAWING,
  ),
  ...named(
    "solution solutionorbox solutionorlines solutionordottedlines solutionorgrid solutionbox answer",
    SOLUTION,
  ),
  ...named("printanswers ifprintanswers", SOLUTION),
  ...named("cite citep citet footcite parencite textcite pageref", "Write out what it should print."),
  ...named(
    "input include lstinputlisting",
    'Import the file, as in import part from "./part.tex", and write ${latex(part)}.',
  ),
  ...named("usepackage documentclass", "Leave the preamble out, or move it to problems/macros.tex."),
  ...named("item task subpart choice", "It belongs directly inside a list, such as \\begin{enumerate}."),
  ...named(
    "hline cline multicolumn multirow toprule midrule bottomrule",
    "It belongs at the start of a row or cell of a tabular.",
  ),
  ...named("autoref cref Cref nameref", "Write the word out, and \\ref or \\eqref after it."),
  ...named("footnotemark footnotetext", "Use \\footnote{…}."),
  ...named("today", "Write the date out, so that a sheet is the same whenever it is made."),
  ...named("subfigure subfloat", "Use minipage, with the label as plain words."),
  ...named("endfirsthead endfoot", "Keep one header row, and remove the rows that repeat on each page."),
  ...named("algorithm algorithmic", "Use verbatim, or nested lists."),
  ...named("arabic alph Alph roman Roman value", COUNTER),
  ...named("numpoints numquestions gradetable pointtable", "The sheet shows its own points. Remove it."),
  ...named("tabbing", "Use tabular."),
  ...named("sisetup", "Give the options to each command, as in \\qty[per-mode=symbol]{3}{\\m\\per\\s}."),
  ...named(
    "ifnum ifx ifcase foreach pgfmathsetmacro",
    "Compute it in the problem, and show the result with ${...}.",
  ),
]);

const UNPAIRED = new Map([
  ...named(
    "begin",
    "A \\begin has no \\end of the same name, or a brace or $ inside it is unmatched. Add what is missing.",
  ),
  ...named("end", "An \\end has no \\begin of the same name. Add it, or remove the \\end."),
  ...named("( [", "A formula is never closed, or a brace inside it is unmatched. Add what is missing."),
  ...named(") ]", "A formula is closed that was never opened. Open it, or remove this."),
]);

export function whyNoCommand(name: string, known: Iterable<string>): string {
  const [command, remedy] = [`\\${name}`, REMEDIES.get(name) ?? (/^the(?!refore|ta)./.test(name) && COUNTER)];
  if (remedy) return `${command} cannot be printed here. ${remedy}`;
  const isMath = IN_MATH.has(command) || SPELLED_OUT.has(command);
  const commands = [...known].map((each) => `\\${each}`);
  const advice = `${didYouMean(command, commands)}If it is your own, define it in problems/macros.tex with \\newcommand.`;
  return (
    UNPAIRED.get(name) ??
    (isMath ? `${command} is math. Put it between $ signs.` : `${command} is not a known command. ${advice}`)
  );
}

export function whyNoEnvironment(name: string, known: Iterable<string>): string {
  const isMath = /matrix|cases|^(array|aligned|gathered|split)$/.test(name);
  const advice = `${didYouMean(name, [...known])}Remove its \\begin and \\end, or define it in problems/macros.tex with \\newenvironment.`;
  const remedy = REMEDIES.get(name) ?? (isMath ? "It is math: put it between \\[ and \\]." : advice);
  return `The environment "${name}" cannot be printed. ${remedy}`;
}
