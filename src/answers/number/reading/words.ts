// Which words beside a number leave it as it is.
import { unitNameKey } from "../units/dictionary.js";
import { readUnit, type Sense, SPELLING, stemOf } from "../units/senses.js";

function setOf(...lines: string[]): Set<string> {
  return new Set(lines.flatMap((line) => line.split(" ")).map(unitNameKey));
}

/** These change nothing, whatever the question. */
const HARMLESS = setOf(
  "about approx approximately roughly around circa ca exactly rounded total altogether overall each apiece",
  "the it its is are was be equals answer ans result value so of there we get about think th nd rd",
  "chance probability likelihood ways outcomes combinations permutations possibilities solutions",
  "equal comes gives makes final finally therefore thus hence maybe probably",
  "old long wide high tall deep thick away apart remaining needed required",
  "etwa ungefahr rund zirka genau gerundet insgesamt gesamt jeweils der die das ist sind es betragt antwort",
  "ergebnis losung also wahrscheinlichkeit moglichkeiten alt lang breit hoch gleich ergibt macht",
  "environ exactement arrondi chacun le la les est sont il reponse resultat donc de du des soit probabilite",
  "vaut egal egale fait vale igual da sale",
  "aproximadamente aprox unos exactamente redondeado cada el los son hay respuesta resultado del probabilidad",
);

/** These may stand for a minus sign. Nothing here can tell whether the question counts that way. */
const NEGATING = setOf(
  "- minus negative below down downward left leftward west westward south southward back backward clockwise",
  "less fewer lower loss lost deficit debt decrease decline drop fall shorter slower smaller bc bce released",
  "negativ unter unten abwarts links westen suden weniger verlust abnahme",
  "moins negatif sous bas gauche ouest sud perte baisse menos negativo bajo abajo izquierda oeste sur perdida",
);
/** So may these, if the question counts the other way. They never change a number's size. */
const DIRECTIONS = setOf(
  "up upward right rightward east eastward north northward forward counterclockwise anticlockwise positive",
  "increase rise gain profit higher longer faster larger absorbed oben aufwarts rechts osten norden gewinn zunahme",
  "haut droite nord hausse arriba derecha este norte ganancia aumento",
);
const WITH_NEGATING = setOf("zero null cero to towards due nach vers hacia");

/** These change a number's meaning even where the question uses them. */
const CHANGING = setOf(
  "or not no nor than least most over under above within between plus and but if except until up",
  "oder nicht kein als mindestens hochstens uber zwischen und bis ou pas non que entre et ni mas sobre hasta",
  "pi sqrt root squared cubed power factorial sin cos tan ln log exp inf infinity times divided wurzel racine raiz",
  "half halves third quarter fourth fifth sixth seventh eighth ninth tenth hundredth thousandth twice double",
  "halb drittel viertel demi tiers quart medio tercio cuarto",
  "one two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty",
);

/** These only lead to another word. */
const LINKS = setOf("per pro je par por in en");
const FILLER =
  /(?<!\p{L})(?:(?:in|en|au) (?:total|all)|i (?:think|guess|got|get)|(?:in|on|at|for|from) the|in de[mr]|im|dans l[ae]|en (?:el|la)|(?:to )?\d ?(?:s\.? ?f\.?|d\.? ?p\.?|sig\S* ?fig\S*|decimals?(?: places?)?))(?!\p{L})/giu;
// A unit after a number, or after a word that asks for one.
const UNIT_IN_QUESTION =
  /(?:\d[ ~-]?|\b(in|en|many|viele|combien de|cu[aá]nt[oa]s|nearest) )(?=([\p{L}°%][\p{L}\d°/^-]*))/giu;

/** Text without its formulas, whose letters are variables, but with the words and substances inside them. */
function proseOf(wording: string): string {
  const wordsIn = (formula: string): string =>
    ` ${[...formula.replace(/_\{(\d+)\}/g, "$1").matchAll(/\\(?:text|mathrm|ce)\{([^{}]*)\}/g)].map(([, words]) => words).join(" ")} `;
  return wording
    .replace(/(?<!\\)\$\$?(?! )[^$]*?[^\s\\$]\$\$?(?!\d)/g, wordsIn)
    .replace(/\\[a-zA-Z]+|_/g, "")
    .normalize("NFKC");
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{M}\d]+|-(?!\p{L})|[^\s.,;()'-]/gu) ?? [];
}

/** The unit that `text` is as it stands, if any. */
export function plainUnit(text: string): Sense | undefined {
  const { senses, unknown } = readUnit(text);
  return unknown.length === 0 && senses[0]?.spelling === SPELLING.exact ? senses[0] : undefined;
}

/** The words of one student's question. They are looked up only when a response needs them. */
export class QuestionWords {
  #stems: Set<string> | undefined;

  constructor(readonly wording: () => string = () => "") {}

  uses(word: string): boolean {
    this.#stems ??= new Set(wordsOf(proseOf(this.wording())).map(stemOf));
    return this.#stems.has(stemOf(word));
  }

  /** The units that it gives numbers in, or asks for. */
  get units(): string[] {
    return this.#units().map(({ unit }) => unit);
  }

  /** Those that it asks for: "in hours", "how many weeks". */
  get askedUnits(): string[] {
    return this.#units().flatMap(({ unit, isAsked }) => (isAsked ? unit : []));
  }

  #units(): { unit: string; isAsked: boolean }[] {
    const text = this.wording()
      .replace(/\\(?:text|mathrm|si|unit)\b|\\[,;]|[{}$]/g, " ")
      .replace(/ +/g, " ");
    return [...text.matchAll(UNIT_IN_QUESTION)].flatMap(([, asking, unit = ""]) =>
      unit !== "in" && plainUnit(unit) ? { unit, isAsked: !/^(nearest)?$/i.test(asking ?? "") } : [],
    );
  }

  #isKnown(word: string): boolean {
    const name = unitNameKey(word);
    if (HARMLESS.has(name)) return true;
    if (CHANGING.has(name) || NEGATING.has(name) || !/^\p{L}./u.test(word) || !this.uses(word)) return false;
    // `Mg` is magnesium, unless the question weighs in megagrams.
    return !plainUnit(word) || (/^[A-Z][a-z]$/.test(word) && !this.units.includes(word));
  }

  /** What `text` does to the number beside it. `isAlsoKnown` lets more words pass. */
  effectOf(text: string, isAlsoKnown?: (word: string) => boolean): "none" | "sign" | "unknown" {
    const words = wordsOf(text.replace(FILLER, " "));
    const isLink = (word: string, at: number): boolean =>
      (word === "/" || LINKS.has(unitNameKey(word))) && at < words.length - 1;
    const left = words.filter(
      (word, at) => !isLink(word, at) && !this.#isKnown(word) && !isAlsoKnown?.(word),
    );
    if (left.length === 0) return "none";
    const names = left.map(unitNameKey).filter((name) => !WITH_NEGATING.has(name));
    return names.length > 0 && names.every((name) => NEGATING.has(name) || DIRECTIONS.has(name))
      ? "sign"
      : "unknown";
  }
}
