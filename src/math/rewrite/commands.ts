import { nearest } from "../../support/phrases.js";
import { refuse } from "../refusal.js";
import { ACCENTS, commandTable, LONG_ARROWS, SYMBOLS, TEXT_ACCENTS, TEXT_SYMBOLS } from "../symbols.js";
import { PLAIN_PHYSICS } from "./physics.js";

function commands(list: string): string[] {
  return list
    .trim()
    .split(/\s+/)
    .map((name) => `\\${name}`);
}

/** Commands whose argument is words, not math. */
export const TEXT_COMMANDS = new Set(
  commands("text textrm textnormal textup textmd textbf textit textsf texttt emph mbox hbox fbox tag"),
);

const ANYWHERE = [
  "\\ ",
  ...commands(`
    , : ; ! quad qquad enspace thinspace medspace thickspace negthinspace negmedspace negthickspace hspace
    kern rule phantom hphantom vphantom underline color textcolor dots rm bf it sf tt`),
  ...TEXT_COMMANDS,
];

/** Every command that may stand in math: each is known to work in all formats. */
export const IN_MATH = new Set([
  ...SYMBOLS.keys(),
  ...ACCENTS.keys(),
  ...LONG_ARROWS.keys(),
  ...ANYWHERE,
  ...commands(String.raw`
    frac dfrac tfrac cfrac binom dbinom tbinom over choose atop sqrt left middle right
    big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm
    sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg arg deg dim hom ker det
    gcd inf sup lim liminf limsup max min Pr operatorname limits nolimits bmod pmod mod pod
    mathrm mathit mathbf mathsf mathtt mathbb mathcal mathscr mathfrak mathnormal boldsymbol cal
    varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega
    mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner
    overline overbrace underbrace overset underset stackrel substack boxed cancel bcancel xcancel not
    displaystyle textstyle scriptstyle scriptscriptstyle mathstrut smash mathllap mathrlap mathclap
    mkern > allowbreak nobreak dotsb dotsc dotsi dotsm dotso colon iff implies impliedby
    begin end \ hline notag nonumber`),
]);

/** Every command that may stand inside `\text`. */
export const IN_TEXT = new Set([...TEXT_SYMBOLS.keys(), ...TEXT_ACCENTS.keys(), ...ANYWHERE]);

const functionNames = `arccot arcsec arccsc arsinh arcosh artanh sech csch cosec cotg tg ctg arctg sgn lcm asin acos
  atan acsc asec acot tr Tr rank erf Res`;
const GREEK = [...SYMBOLS].filter(([, character]) => /[α-ωϵϕ]/.test(character)).map(([command]) => command);

/** Commands of KaTeX and of popular packages, in standard LaTeX. `#1` is the first argument. */
export const SPELLED_OUT = new Map([
  ...commandTable(String.raw`
    R:\mathbb{R} N:\mathbb{N} Z:\mathbb{Z} Q:\mathbb{Q} C:\mathbb{C} Reals:\mathbb{R} reals:\mathbb{R}
    Complex:\mathbb{C} natnums:\mathbb{N} Bbb:\mathbb frak:\mathfrak bold:\mathbf bm:\boldsymbol
    pmb:\boldsymbol lt:< gt:> lparen:( rparen:) lang:\langle rang:\rangle plusmn:\pm infin:\infty isin:\in
    empty:\emptyset exist:\exists sub:\subset sube:\subseteq supe:\supseteq sdot:\cdot rarr:\to larr:\gets
    harr:\leftrightarrow rArr:\Rightarrow lArr:\Leftarrow hArr:\Leftrightarrow uarr:\uparrow darr:\downarrow
    degree:{}^{\circ} textdegree:{}^{\circ} celsius:{}^{\circ}\mathrm{C} AA:\text{Å} euro:\text{€}
    coloneqq:\mathrel{:=} eqqcolon:\mathrel{=:} cr:\\ newline:\\ omicron:o
    Alpha:\mathrm{A} Beta:\mathrm{B} Epsilon:\mathrm{E} Zeta:\mathrm{Z} Eta:\mathrm{H} Iota:\mathrm{I}
    Kappa:\mathrm{K} Mu:\mathrm{M} Nu:\mathrm{N} Omicron:\mathrm{O} Rho:\mathrm{P} Tau:\mathrm{T} Chi:\mathrm{X}
    argmax:\operatorname*{arg\,max} argmin:\operatorname*{arg\,min}
    Bra:\left\langle#1\right| Ket:\left|#1\right\rangle Braket:\left\langle#1\right\rangle Set:\left\{#1\right\}
    nicefrac:{{}^{#1}\!/\!{}_{#2}} sfrac:{{}^{#1}\!/\!{}_{#2}} cancelto:\overset{#1}{\cancel{#2}}
    prescript:{}^{#1}_{#2}{#3} lefteqn:{#1} shoveleft:{#1} shoveright:{#1} ensuremath:{#1} mathbfit:\boldsymbol
    textsc:\text{#1} textsl:\textit{#1} textsuperscript:^{\text{#1}} textsubscript:_{\text{#1}} uline:\underline
    varlimsup:\mathop{\overline{\lim}} varliminf:\mathop{\underline{\lim}} iiiint:\int\!\!\!\iiint
    idotsint:\int\cdots\int smallint:\int Ddot:\ddot widebar:\overline coloneq:\mathrel{:=} vcentcolon:\mathrel{:}
    Coloneqq:\mathrel{::=} ohm:\Omega micro:\text{µ} textmu:\text{µ} textcelsius:{}^{\circ}\mathrm{C} enskip:\enspace
    hfill:\quad hfil:\quad space:\; slash:/ sp:^ sb:_ hdots:\ldots mathellipsis:\ldots mathdollar:\$ textdollar:\$
    strut:\mathstrut llbracket:[\![ rrbracket:]\!] Join:\bowtie notni:\not\ni nequiv:\not\equiv
    hdashline:\hline toprule:\hline midrule:\hline bottomrule:\hline sl:\it em:\it mit:\it
    vartriangle:\triangle varsubsetneq:\subsetneq varsupsetneq:\supsetneq nleqslant:\nleq ngeqslant:\ngeq
    shortmid:\mid shortparallel:\parallel operatornamewithlimits:\operatorname*
    wideparen:\overset{\frown}{#1} overarc:\overset{\frown}{#1} hrulefill:\rule{2cm}{0.4pt} dotfill:\cdots
    textbullet:\bullet textperiodcentered:\cdot lgroup:( rgroup:) Bbbk:\mathbf{k} And:\mathbin{\&}
    varinjlim:\mathop{\underset{\longrightarrow}{\lim}} varprojlim:\mathop{\underset{\longleftarrow}{\lim}}
    xlongequal:\overset{#1}{=} xlongrightarrow:\xrightarrow xlongleftarrow:\xleftarrow underbar:\underline
    mathlarger:{#1} mathsmaller:{#1} cramped:{#1} smashoperator:#1 widearc:\overset{\frown}{#1}
    overparen:\overset{\frown}{#1} underbracket:\underbrace overbracket:\overbrace widecheck:\check
    accentset:\overset{#1}{#2} overunderset:\overset{#1}{\underset{#2}{#3}} vdotswithin:\vphantom{#1}\vdots
    colonequals:\mathrel{:=} dblcolon:\mathrel{::} nsubset:\not\subset bigtimes:\mathop{\times}
    angstrom:\text{Å} permil:\text{‰} textperthousand:\text{‰} qedsymbol:\square`),
  ...PLAIN_PHYSICS,
  ...GREEK.map((letter) => [`\\up${letter.slice(1)}`, letter] as const),
  ...functionNames.split(/\s+/).map((name) => [`\\${name}`, `\\operatorname{${name}}`] as const),
]);

/** The same inside `\text`. */
export const SPELLED_OUT_IN_TEXT = commandTable(String.raw`
  degree:° celsius:°C textcelsius:°C textmu:µ textohm:Ω AA:Å aa:å euro:€ texteuro:€ textperthousand:‰ textcent:¢
  ensuremath:$#1$ textsuperscript:$^{\text{#1}}$ textsubscript:$_{\text{#1}}$ textsc:{#1} textsl:\textit{#1}
  nicefrac:$\nicefrac{\text{#1}}{\text{#2}}$ sfrac:$\sfrac{\text{#1}}{\text{#2}}$ uline:\underline hfill:\quad{}
  bfseries:\bf{} itshape:\it{} em:\it{} ttfamily:\tt{} sffamily:\sf{} rmfamily:\rm{} enskip:\enspace{} slash:/`);

const REMEDIES: readonly (readonly [string, string])[] = [
  [
    "def gdef let newcommand renewcommand providecommand DeclareMathOperator",
    "Move the definition to problems/macros.tex.",
  ],
  [
    "label ref eqref",
    "Number the equation with \\tag{1} and write (1) in the text, or write the wording as latex`…`.",
  ],
  ["intertext shortintertext", "End the formula, write the sentence, and start a new formula."],
  ["multicolumn multirow", "Use a tabular in latex`…`."],
  ["tikz xymatrix chemfig", "Save the drawing as an SVG or PNG file, and show that."],
  ["( ) [ ]", "This is already math: remove it."],
];

/** A question, with a space after it, if a known name is close. Swapped letters are the likeliest slip. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const letters = (name: string): string => [...name].sort().join("");
  const swapped = known.find((name) => letters(name) === letters(typed));
  const meant = typed.length > 3 ? (swapped ?? nearest(typed, known)) : undefined;
  return meant ? `Did you mean ${meant}? ` : "";
}

/** Refuses a command that is not on the lists above, with the likeliest remedy. */
export function refuseCommand(command: string, inText: boolean, others: Iterable<string>): never {
  if (command === "\\") refuse("It ends with a lone backslash. Remove it, or write \\backslash.");
  const remedy = REMEDIES.find(([names]) => commands(names).includes(command))?.[1];
  if (remedy) refuse(`${command} does not work in a formula. ${remedy}`);
  if (inText && (IN_MATH.has(command) || SPELLED_OUT.has(command))) {
    refuse(`${command} is math, but stands inside \\text{…}. Move it outside the braces.`);
  }
  if (IN_TEXT.has(command)) refuse(`${command} works only among words. Put it inside \\text{…}.`);
  const known = [...(inText ? IN_TEXT : IN_MATH), ...others].filter((name) => /^\\[a-z]{2}/i.test(name));
  const advice = `${didYouMean(command, known)}If it is your own, define it in problems/macros.tex. For the name of a function write \\operatorname{${command.slice(1)}}.`;
  return refuse(`${command} is not a known command. ${advice}`);
}
