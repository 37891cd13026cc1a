import { defineProblemSet, fixed, md, mistake, numeric, oneOf, problem, range } from "problemsets";

// The locale brings decimal commas and German fixed words. Numbers in the code keep their points.
export default defineProblemSet({
  course: "Vorkurs Mathematik",
  title: "Dreisatz und Prozente",
  locale: "de",
  instructions: "Runden Sie auf zwei Nachkommastellen.",
  problems: {
    markt: problem({
      title: "Auf dem Markt",
      params: {
        kilopreis: range(1.8, 4.2, 0.2),
        menge: oneOf([1.5, 2.5, 3.5]),
        wunsch: range(4.2, 6.8, 0.2),
      },
      solve: ({ kilopreis, wunsch }) => ({ preis: numeric(kilopreis * wunsch, { decimals: 2, unit: "€" }) }),
      text: ({ kilopreis, menge, wunsch }) => md`
        ${menge} kg Äpfel kosten ${fixed(kilopreis * menge, 2)} €. Wie viel kosten ${wunsch} kg?`,
      solution: ({ kilopreis, wunsch, preis }) => md`
        Ein Kilogramm kostet ${fixed(kilopreis, 2)} €, für ${wunsch} kg zahlt man also ${preis}.`,
    }),
    steuer: problem({
      title: "Mehrwertsteuer",
      params: { brutto: range(49.9, 299.9, 5) },
      solve: ({ brutto }) => ({ netto: numeric(brutto / 1.19, { decimals: 2, unit: "€" }) }),
      text: ({ brutto }) => md`
        Ein Kopfhörer kostet ${fixed(brutto, 2)} € einschließlich 19 % Mehrwertsteuer. Wie hoch ist der Nettopreis?`,
      solution: ({ brutto, netto }) => md`$${fixed(brutto, 2)} : ${1.19}$ ergibt gerundet ${netto}.`,
      mistakes: ({ brutto }) => ({
        netto: mistake(brutto * 0.81, "Die 19 % beziehen sich auf den Nettopreis."),
      }),
    }),
    karte: problem({
      title: "Maßstab",
      params: { cm: range(3.2, 18.8, 0.4), zahl: oneOf([25000, 50000, 75000]) },
      solve: ({ cm, zahl }) => ({ strecke: numeric((cm * zahl) / 100000, { decimals: 2, unit: "km" }) }),
      text: ({ cm, zahl }) => md`
        Auf einer Karte im Maßstab $1 : ${zahl}$ misst ein Wanderweg ${cm} cm. Wie lang ist er in Wirklichkeit?`,
      solution: ({ zahl, strecke }) => md`
        Ein Zentimeter entspricht ${zahl / 100000} km, der Weg ist also ${strecke} lang.`,
    }),
  },
});
