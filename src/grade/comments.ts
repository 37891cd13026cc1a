import type { Style } from "../document/sheet.js";

interface Comments {
  readonly unit: string;
  readonly figures: (count: number) => string;
}

const ENGLISH: Comments = {
  unit: "The unit measures something else.",
  figures: (count) => `The value is right, but the number of significant figures should be ${count}.`,
};

const COMMENTS: Readonly<Record<string, Comments>> = {
  de: {
    unit: "Die Einheit gehört zu einer anderen Größe.",
    figures: (count) => `Der Wert stimmt, aber die Zahl der signifikanten Stellen muss ${count} sein.`,
  },
  fr: {
    unit: "L’unité mesure une autre grandeur.",
    figures: (count) => `La valeur est juste, mais le nombre de chiffres significatifs doit être ${count}.`,
  },
  es: {
    unit: "La unidad mide otra magnitud.",
    figures: (count) => `El valor es correcto, pero el número de cifras significativas debe ser ${count}.`,
  },
};

/** What marking itself tells a student, in the language of their sheet. */
export function commentsFor({ locale }: Style): Comments {
  return COMMENTS[locale.toLowerCase().replace(/-.*/, "")] ?? ENGLISH;
}
