import type { Alphabet, MathNode, MathSize, MathText, Sign } from "../nodes.js";
import { refuse } from "../refusal.js";
import { SYMBOLS, TEXT_ACCENTS, TEXT_SYMBOLS } from "../symbols.js";
import type { Length, SymbolNode, TreeNode } from "./katex-tree.js";

/** What is in force at a place in the tree. */
export interface MathContext {
  readonly size: MathSize;
  readonly alphabet: Alphabet;
  readonly bold: boolean;
  readonly face: Pick<MathText, "family" | "bold" | "italic">;
  /** Whether this row stands directly between `\left` and `\right`. */
  readonly fenced: boolean;
  /** Told of each digit, and of the node it came from. */
  readonly onDigit: (sign: Sign, node: SymbolNode) => void;
  /** Reads a whole row, such as a numerator or a cell. */
  readonly row: (nodes: TreeNode | TreeNode[] | null | undefined, setting: MathContext) => MathNode[];
}

export const PLAIN_FACE: MathContext["face"] = { family: "rm", bold: false, italic: false };

const RENAMED = new Map(Object.entries({ "-": "−", "*": "∗", "\\@cdots": "⋯", "\\varvdots": "⋮" }));
const LIGATURES = new Map(
  Object.entries({ "--": "–", "---": "—", "`": "‘", "'": "’", "``": "“", "''": "”" }),
);
const MORE_PRIMES = new Map(Object.entries({ "′′": "″", "″′": "‴" }));
const POINTS = new Map(
  Object.entries({
    pt: 1,
    mm: 2.845,
    cm: 28.45,
    in: 72.27,
    bp: 1.004,
    pc: 12,
    em: 10,
    ex: 4.31,
    mu: 10 / 18,
  }),
);

/** Refuses something that KaTeX reads and not every format can print. */
export function unsupported(what: string): never {
  return refuse(`${what} cannot be printed in every format. Write it another way, or use an image.`);
}

/** A length in em, taking the type to be 10 pt as KaTeX does. */
export function inEm({ number, unit }: Length): number {
  return (
    (number * (POINTS.get(unit) ?? refuse(`The unit "${unit}" is no length in TeX. Use em, pt or cm.`))) / 10
  );
}

/** The character of a math symbol. */
export function characterOf(name: string): string {
  return RENAMED.get(name) ?? (name[0] === "\\" ? (SYMBOLS.get(name) ?? unsupported(name)) : name);
}

/** The character of a bracket after `\left` or `\big`; empty for `.`. */
export function bracketOf(name: string): string {
  return name === "." ? "" : name === "<" ? "⟨" : name === ">" ? "⟩" : characterOf(name);
}

/** The alphabet that TeX really uses: font commands reach only letters, digits and capital Greek. */
function alphabetFor(character: string, alphabet: Alphabet): Alphabet {
  if (!/^[a-zA-Z0-9Α-Ωıȷ]$/.test(character)) return "normal";
  if (/bb|cal|scr/.test(alphabet) && !/[A-Z]/.test(character)) {
    refuse(
      `\\math${alphabet} has only the capitals A to Z. Write \\mathbf{${character}} or \\mathrm{${character}}.`,
    );
  }
  if (alphabet === "frak" && /[^a-zA-Z0-9]/.test(character)) unsupported(`\\mathfrak{${character}}`);
  return alphabet;
}

/** A single symbol or space, in math or among words. */
export function readSymbol(node: SymbolNode, setting: MathContext): MathNode[] {
  if (node.type === "spacing" && /^\\(no|allow)break$/.test(node.text)) return [];
  if (node.mode === "text") {
    const { text } = node;
    const named =
      text[0] === "\\" && node.type !== "spacing" && (TEXT_SYMBOLS.get(text) ?? unsupported(text));
    const shown = node.type === "spacing" ? " " : named || (LIGATURES.get(text) ?? text);
    return [{ kind: "words", role: "ord", text: shown, ...setting.face }];
  }
  if (node.type === "spacing") return [{ kind: "space", width: 1 / 3 }];
  const character = characterOf(node.text);
  const alphabet = alphabetFor(character, setting.alphabet);
  const sign: Sign = { kind: "sign", role: node.family ?? "ord", character, alphabet, bold: setting.bold };
  if (/^\d$/.test(character)) setting.onDigit(sign, node);
  return [sign];
}

/** An accented letter among words, which KaTeX has taken apart. */
export function accentedWords(label: string, base: MathNode[]): MathNode[] {
  const [letter] = base;
  const mark = TEXT_ACCENTS.get(label);
  if (base.length !== 1 || letter?.kind !== "words" || mark === undefined)
    unsupported(`The accent ${label} here`);
  return [{ ...letter, text: (letter.text.replace("ı", "i").replace("ȷ", "j") + mark).normalize("NFC") }];
}

/** The face inside `\textbf` and its kin. */
export function faceFor(command: string | undefined, face: MathContext["face"]): MathContext["face"] {
  const name = command?.replace(/^\\?(text|math)/, "");
  if (name === "rm" || name === "sf" || name === "tt") return { ...face, family: name };
  if (name === "bf" || name === "md") return { ...face, bold: name === "bf" };
  if (name === "it" || name === "up") return { ...face, italic: name === "it" };
  if (name === "\\emph") return { ...face, italic: !face.italic };
  return name === "normal" ? PLAIN_FACE : face;
}

/** Joins letters into words, primes into one sign, and `\not` with the relation after it. */
export function joinNeighbours(pieces: readonly MathNode[]): MathNode[] {
  const row: MathNode[] = [];
  for (const piece of pieces) {
    const last = row.at(-1);
    if (last?.kind === "sign" && last.character === "\u0338") {
      const struck =
        piece.kind === "sign" ? `${piece.character.replace("|", "∣")}\u0338`.normalize("NFC") : "";
      if (struck.length === 1) Object.assign(last, { character: struck, role: "rel" });
      else row.splice(-1, 1, ...struckThrough(piece));
    } else if (last?.kind === "words" && piece.kind === "words" && sameFace(last, piece))
      last.text += piece.text;
    else if (
      last?.kind === "sign" &&
      piece.kind === "sign" &&
      MORE_PRIMES.has(last.character + piece.character)
    ) {
      last.character = MORE_PRIMES.get(last.character + piece.character) ?? "";
    } else row.push(piece);
  }
  const last = row.at(-1);
  if (last?.kind === "sign" && last.character === "\u0338")
    refuse("\\not must be followed by a relation, such as =.");
  return row;
}

function struckThrough(piece: MathNode): MathNode[] {
  if (piece.kind !== "sign" || piece.role !== "rel") {
    refuse(
      "\\not must be followed by a single relation. Use \\nRightarrow for an implication, or \\cancel{…}.",
    );
  }
  return [{ kind: "decorated", role: "rel", decoration: "cancel", body: [piece] }];
}

function sameFace(one: MathText, other: MathText): boolean {
  const plain = one.role === "ord" && other.role === "ord";
  return plain && one.family === other.family && one.bold === other.bold && one.italic === other.italic;
}
