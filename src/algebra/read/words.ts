// The words that a formula may hold, and how a run of letters such as `xsinx` falls into them.

/** By the names that TeX and students give them. */
export const GREEK: Readonly<Record<string, string>> = Object.fromEntries(
  `α alpha,β beta,γ gamma,δ delta,ε epsilon,ζ zeta,η eta,θ theta,κ kappa,λ lambda,μ mu,ν nu,ξ xi,π pi,ρ rho,σ sigma,\
τ tau,φ phi,χ chi,ψ psi,ω omega,Γ Gamma,Δ Delta,Θ Theta,Λ Lambda,Σ Sigma,Φ Phi,Ψ Psi,Ω Omega`
    .split(",")
    .map((pair) => pair.split(" ").reverse()),
);

export const TRIGONOMETRIC = "sin cos tan sec csc cot sinh cosh tanh sech csch coth".split(" ");

/** Functions that may take a second argument. */
export const TWO_ARGUMENTS = ["log", "root", "choose", "min", "max"];

/** Each function and constant with its other spellings, those of French, German and Spanish among them. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(TRIGONOMETRIC.map((name) => [name, ""])),
  ...Object.fromEntries(TRIGONOMETRIC.map((name) => [`a${name}`, `arc${name}`])),
  ...Object.fromEntries(
    ["exp", "ln", "log", "abs", "floor", "cbrt", "min", "max", "frac"].map((name) => [name, ""]),
  ),
  sin: "sen",
  tan: "tg",
  csc: "cosec",
  cot: "cotan cotg ctg",
  sinh: "senh",
  asin: "arcsin arcsen",
  atan: "arctan arctg",
  asinh: "arcsinh arsinh argsh",
  acosh: "arccosh arcosh argch",
  atanh: "arctanh artanh argth",
  acoth: "arccoth arcoth",
  log10: "lg",
  sqrt: "wurzel racine raiz",
  root: "nthroot",
  ceil: "ceiling",
  sign: "sgn",
  choose: "binom binomial ncr",
  factorial: "",
  conj: "conjugate",
  pi: "",
  infinity: "inf infty oo infinite unendlich infini infinito",
};

const WORDS = new Map(
  Object.entries(SPELLINGS).flatMap(([name, others]) =>
    `${name} ${others}`
      .trim()
      .split(" ")
      .map((spelling): [string, string] => [spelling, name]),
  ),
);
const LONGEST_WORD = 12;

const CONNECTIVES = new Map(
  Object.entries({ or: "or", oder: "or", ou: "or", o: "or", and: "and", und: "and", et: "and", not: "not" }),
);

export interface Word {
  readonly type: "name" | "function" | "sign";
  readonly text: string;
  /** How many of the typed letters it took. */
  readonly length: number;
}

/** `or`, `and` or `not`, if that is what these letters are. `et` may be e times t. */
export function connectiveOf(letters: string, known: readonly string[]): string | undefined {
  return letters.length <= 2 && letters !== "or" && known.includes(letters.slice(-1).toLowerCase())
    ? undefined
    : CONNECTIVES.get(letters === "O" ? letters : letters.toLowerCase());
}

/** The longest word that starts at `start`, or else that one letter. `known` are the key's own names. */
export function wordAt(letters: string, start: number, known: readonly string[]): Word {
  for (let length = Math.min(letters.length - start, LONGEST_WORD); length > 1; length--) {
    const text = letters.slice(start, start + length);
    const word = WORDS.get(text.toLowerCase());
    const isSpelt = (): boolean => [...text].every((letter) => known.includes(letter));
    if (word && word !== "pi" && word !== "infinity") {
      // With t and g in the key, `tg` is their product.
      if (word === text || length > 2 || !isSpelt()) return { type: "function", text: word, length };
    } else if (known.includes(text)) return { type: "name", text, length };
    else if (word && (text === "pi" || !known.includes(text.charAt(0))))
      return { type: "name", text: word, length };
    else if (word && length > 2) return { type: "name", text: word, length };
    else if (Object.hasOwn(GREEK, text) && (length > 2 || length === letters.length)) {
      if (text === "xi" ? !known.includes("x") : !isSpelt()) return { type: "name", text, length };
    }
  }
  return { type: "name", text: letters.charAt(start), length: 1 };
}
