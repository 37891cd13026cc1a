import { inEveryLanguage } from "./languages.js";

/** What students are told about numbers and words: how to give them, and what was wrong. */
export const MARKING_WORDS = inEveryLanguage({
  en: {
    carried: "This follows from your earlier answer.",
    wrongUnit: "The unit measures something else.",
    wrongFigures: "The value is right, but the number of significant figures should be",
  },
  de: {
    carried: "Folgerichtig mit Ihrer früheren Antwort gerechnet.",
    wrongUnit: "Die Einheit gehört zu einer anderen Größe.",
    wrongFigures: "Der Wert stimmt, aber die verlangte Zahl signifikanter Stellen ist",
  },
  fr: {
    carried: "Cela découle de votre réponse précédente.",
    wrongUnit: "L’unité mesure une autre grandeur.",
    wrongFigures: "La valeur est juste, mais le nombre de chiffres significatifs doit être",
  },
  es: {
    carried: "Se deduce de su respuesta anterior.",
    wrongUnit: "La unidad mide otra magnitud.",
    wrongFigures: "El valor es correcto, pero el número de cifras significativas debe ser",
  },
});
