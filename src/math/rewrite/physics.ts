// The physics package, in standard TeX. Where it takes over a name of LaTeX's or siunitx's, what stands
// around the command says which is meant, so nobody has to load it.
import { commandTable } from "../symbols.js";
import { PHYSICS_MATRICES } from "./physics-matrices.js";
import { CLOSERS, group, inside, type Rewrite, rewrites, star } from "./rewrite.js";

/** A star keeps the brackets small, and `\big` or `[\big]` gives their size. */
function fenced(left: string, right: string, shape = "#1"): Rewrite {
  return (tokens, command) => {
    const isSmall = star(tokens);
    const size = tokens.take(/ ?\[?\\[bB]igg?\b\]?/y)?.replace(/[[\] ]/g, "");
    const body = shape.replace(/#\d/g, () => tokens.argument(command));
    // mathtools has the star the other way round, and brackets that fit serve both.
    return size && !isSmall
      ? `${size}l${left} ${body}${size}r${right} `
      : `\\left${left} ${body}\\right${right} `;
  };
}

/** An option with a name, a number with or without its unit, or two arguments. */
const SIUNITX = new RegExp(
  [
    / ?\[ ?[a-z]+-[a-z-]+ ?[=,\]]/,
    / ?\{[-+]?[\d.]+(?:[-+\d.,e ]*|[^{}+,=-]*)\}/,
    / ?(?:\[[^\]]*\] ?)?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\} ?\{/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "y",
);

const quantity: Rewrite = (tokens, command) => {
  if (command === "\\qty" && tokens.sees(SIUNITX)) return undefined;
  tokens.take(/ ?\\[bB]igg?\b/y);
  const opener = tokens.take(/ ?[([|{]/y)?.trim();
  if (opener === undefined) return undefined;
  const slash = opener === "{" ? "\\" : "";
  return `\\left${slash}${opener}${inside(opener, tokens)}\\right${slash}${CLOSERS[opener]}`;
};

const evaluated: Rewrite = (tokens, command) => {
  star(tokens);
  const opener = tokens.take(/ ?[([]/y)?.trim();
  return `\\left${opener ?? "."}${opener ? tokens.until("|") : tokens.argument(command)}\\vphantom{\\int}\\right|`;
};

function vector(accent: string): Rewrite {
  return (tokens, command) => {
    const bold = `${star(tokens) ? "\\boldsymbol" : "\\mathbf"}{${tokens.argument(command)}}`;
    return accent ? `${accent}{${bold}}` : bold;
  };
}

const NO_OPERAND =
  /(?:^|[=+\-([{&,;]|\\\\|\\(?:int|iint|iiint|oint|q?quad|equiv|approx|displaystyle)(?:_\w|_\{[^{}]*\})?) ?$/;
const FIELD =
  / ?(?:(?:[{]|(?:\\left)?\([^()]*)?\\(?:vec|vv|mathbf|bm|boldsymbol|nabla)\b ?\{?\\?[a-zA-Z]|\{[A-Z]\}|[A-Z] ?=)/y;
const OWN_FIELD = / ?(?:[{]|(?:\\left)?\([^()]*)?\\(?:v[abu]|grad|curl)\b/y;
const ENDS_IN_VECTOR = /\\(?:vec|hat|mathbf|overrightarrow) ?(?:\w|\{(?:[^{}]|\{[^{}]*\})*\}) ?$|[)|] ?$/;
const ENDS_IN_CONSTANT = /\\(?:(?:var)?epsilon|mu|rho|sigma|kappa|lambda|eta)(?:_\w|_\{\w+\})? ?$/;

/** It is a division unless a field follows, and nothing stands before it that could be divided by one. */
const divergence: Rewrite = (tokens, _, before) => {
  const isDivergence = tokens.sees(OWN_FIELD)
    ? !ENDS_IN_VECTOR.test(before)
    : tokens.sees(FIELD) &&
      (NO_OPERAND.test(before) || (ENDS_IN_CONSTANT.test(before) && tokens.sees(/ ?\\vec\b/y)));
  return isDivergence ? "\\nabla\\cdot " : undefined;
};

/** `\sin[2](x)`. Any other square bracket holds the argument. */
const powered: Rewrite = (tokens, command) => {
  if (command.startsWith("\\l") && !tokens.sees(/\[\d\][({]/y)) return undefined;
  const power = tokens.take(
    /\[(?:\{?-?\d+\}?|n)\](?= ?(?:[({]|\\left|\\(?:theta|alpha|beta|phi|varphi)\b|[a-z]\b))/y,
  );
  return power && `${command}^{${power.slice(1, -1)}}`;
};

const differential: Rewrite = (tokens, _, before) => {
  const power = tokens.take(/\[/y) && tokens.until("]");
  return `${/(?:^|[=+\-([{/]|\\[,;: ]) ?$/.test(before) ? "" : "\\,"}\\mathrm{d}${power ? `^{${power}}` : ""}`;
};

function derivative(sign: string): Rewrite {
  return (tokens, command) => {
    const isFlat = star(tokens);
    const order = tokens.option();
    const [first, second] = [tokens.argument(command), group(tokens)];
    const third = second !== undefined && command.startsWith("\\p") ? group(tokens) : undefined;
    const power = third ? "^{2}" : order ? `^{${order}}` : "";
    const top = `${sign}${power} ${second === undefined ? "" : first}`;
    const bottom = third
      ? `${sign} ${second}\\,${sign} ${third}`
      : `${sign} ${power ? `{${second ?? first}}${power}` : (second ?? first)}`;
    return isFlat ? `${top}/${bottom}` : `\\frac{${top}}{${bottom}}`;
  };
}

/** Dirac's notation, from one or two arguments. With one, `alone` is the shape. */
function dirac(shape: string, alone: string): Rewrite {
  return (tokens, command) => {
    tokens.take(/\*+/y);
    const first = tokens.argument(command);
    const second =
      (command === "\\braket" && first.includes("|")) || tokens.sees(/ ?\{\}/y) ? undefined : group(tokens);
    return (second === undefined ? alone : shape).replace(
      /#\d/g,
      (mark) => `{${mark === "#1" ? first : second}}`,
    );
  };
}

const bra: Rewrite = (tokens, command) => {
  star(tokens);
  const left = `\\langle{${tokens.argument(command)}}|`;
  return tokens.take(/ ?\\ket\b\*?/y) ? `${left}{${tokens.argument("\\ket")}}\\rangle` : left;
};

const ket: Rewrite = (tokens, command) => {
  star(tokens);
  return `|{${tokens.argument(command)}}\\rangle`;
};

const spacedWords: Rewrite = (tokens, command) => {
  const lead = star(tokens) ? "" : "\\quad";
  const words = command.startsWith("\\qq")
    ? tokens.argument(command)
    : command.slice(2).replace("cc", "c.c.");
  return `${lead}\\text{${words}}\\quad `;
};

export const PHYSICS = new Map([
  ...rewrites("qty quantity", quantity),
  ...rewrites("pqty", fenced("(", ")")),
  ...rewrites("bqty", fenced("[", "]")),
  ...rewrites("Bqty", fenced("\\{", "\\}")),
  ...rewrites("abs vqty absolutevalue", fenced("|", "|")),
  ...rewrites("norm", fenced("\\|", "\\|")),
  ...rewrites("comm commutator", fenced("[", "]", "#1,#2")),
  ...rewrites("acomm acommutator anticommutator pb poissonbracket", fenced("\\{", "\\}", "#1,#2")),
  ...rewrites("mel matrixel matrixelement", fenced("\\langle", "\\rangle", "#1\\middle|#2\\middle|#3")),
  ...rewrites("eval evaluated", evaluated),
  ...rewrites("vb vectorbold", vector("")),
  ...rewrites("va vectorarrow", vector("\\vec")),
  ...rewrites("vu vectorunit", vector("\\hat")),
  ...rewrites("div", divergence),
  ...rewrites("sin cos tan cot sec csc sinh cosh tanh coth sech csch arcsin arccos arctan log ln", powered),
  ...rewrites("dd differential", differential),
  ...rewrites("dv derivative odv", derivative("\\mathrm{d}")),
  ...rewrites("pdv pderivative partialderivative", derivative("\\partial")),
  ...rewrites("fdv fderivative functionalderivative", derivative("\\delta")),
  ...rewrites("bra", bra),
  ...rewrites("ket", ket),
  ...rewrites("braket", dirac("\\langle#1|#2\\rangle", "\\langle#1\\rangle")),
  ...rewrites("ip innerproduct", dirac("\\langle#1|#2\\rangle", "\\langle#1|#1\\rangle")),
  ...rewrites("op dyad ketbra outerproduct", dirac("|#1\\rangle\\langle#2|", "|#1\\rangle\\langle#1|")),
  ...rewrites(
    "ev expval expectationvalue",
    dirac("\\langle#2|#1|#2\\rangle", "\\left\\langle#1\\right\\rangle"),
  ),
  ...PHYSICS_MATRICES,
  ...rewrites(
    `qq qqtext qcc qif qthen qelse qotherwise qunless qgiven qusing qassume qsince qlet qfor qall qeven qodd
    qinteger qand qor qas qin`,
    spacedWords,
  ),
]);

/** Those of the package's commands that have one form. */
export const PLAIN_PHYSICS = commandTable(String.raw`
  vdot:\cdot dotproduct:\cdot cross:\times cp:\times crossproduct:\times grad:\nabla gradient:\nabla
  divergence:\nabla\cdot curl:\nabla\times laplacian:\nabla^2 divisionsymbol:\mathbin{\div} real:\Re imaginary:\Im
  order:\mathcal{O}\left(#1\right) flatfrac:\left.#1\middle/#2\right. variation:\delta qc:,\quad qcomma:,\quad
  vev:\langle0|#1|0\rangle vnabla:\nabla trace:\tr Trace:\Tr Residue:\Res pv:\mathcal{P} PV:\mathrm{P.V.}`);
