// Numbers and options as students of different countries and tools write them.
import { money, multipleChoice, numeric, selectAll } from "../../src/dsl/index.js";
import { marks } from "./marks.js";

marks("names with prefixes around a slash", numeric(15, { decimals: 0, unit: "m/s" }), {
  right: "54 kilometers/hour | 54 kilomètres à l'heure | 1500 centimetres/second | 54 kilomètres-heure",
  wrong: "15 kilometers/hour",
});
marks("a wrong size with a direction is settled", numeric(15, { decimals: 0, unit: "m/s" }), {
  right: "I think 15 | 15 m/s?",
  unsettled: "15 m/s north | 15 m/s to the right",
  wrong: "18 m/s north | 18 m/s to the right | I think 18 | minus 15",
});
marks("a sign in words, and a power that lost its raising", numeric(-0.0036, { sigfigs: 2 }), {
  right: "minus 0.0036 | negative 3.6 x 10-3 | -0.003 6 | [A] = -0.0036",
  wrong: "0.0036 | -3.6 x 10-2",
});
marks("an English billion", numeric(4e9), { right: "4 billion | 4 Milliarden", unsettled: "4 Billionen" });
marks("a German billion", numeric(4e12), { right: "4 Billionen", wrong: "4 Milliarden" }, "de");
marks("an English billion on a French sheet", numeric(4e9), { unsettled: "4 billions" }, "fr");
marks("a Spanish raised comma", numeric(6.25, { decimals: 2, unit: "s" }), { right: "6'25 s | 6´25" }, "es");
marks("a raised mark elsewhere", numeric(6.25, { decimals: 2, unit: "s" }), { unsettled: "6'25 s | 6·25" });
marks("feet and inches", numeric(74, { unit: "in" }), {
  right: `6 feet 2 inches | 6'2 | 6'2"`,
  wrong: "6'3",
});
marks(
  "cents after the sign, and thousands before it",
  money(3200.4, "EUR"),
  { right: "3200€40 | 3200 euros 40", unsettled: "3,2004 T€", wrong: "3200€04" },
  "fr",
);
marks("a share for a percentage", numeric(7.5, { decimals: 1, unit: "%" }), {
  unsettled: "0.075 | 3/40",
  wrong: "0.075% | 0.75",
});
marks("small shares", numeric(0.0003), { unsettled: "300 ppm | 3 bp | 0.0003 ppm", wrong: "400 ppm" });
marks("the question's own small share", numeric(300), { right: "300 ppm" }, "en", "Give it in ppm.");
marks("capital B is a byte", numeric(40, { unit: "Mbit/s" }), {
  right: "5 MBps | 40 Mbps",
  unsettled: "40 MBps",
});
marks(
  "the unit that is asked for, where the key has none",
  numeric(3),
  { right: "3 weeks", unsettled: "3 days | 21 days", wrong: "4 weeks" },
  "en",
  "A trip takes 21 days. How many weeks is that?",
);
marks(
  "a place that the question names",
  numeric(9),
  { right: "There are 9 eggs in the box.", wrong: "There are 8 eggs in the box." },
  "en",
  "A box holds eggs. How many?",
);
marks("digits that a spreadsheet dropped", numeric(987_654_321_098), {
  unsettled: "9.87654E+11 | 9,87654E+11 | #VALUE! | 03/04",
  wrong: "9.87655E+11 | 9.87654e11",
});

const listed = (texts, ...right) => ({
  options: texts.map((text) => [text, right.includes(text)]),
  shuffle: false,
});

marks("an option among words", multipleChoice(listed(["Acid", "Base", "Salt"], "Base")), {
  right: "base. | B - Base | B (Base) | [b] | Answer: B | The answer is B | Antwort B",
  unsettled: "B - Salt | not B",
  wrong: "Answer: C | salt.",
});
marks("options that differ in capitals", multipleChoice(listed(["TT", "Tt", "tt"], "Tt")), {
  right: "Tt",
  wrong: "TT | tt",
});
marks("options that are letters", multipleChoice(listed(["B", "A", "O"], "A")), { right: "B) A" });
marks("options joined by a word", selectAll(listed(["3", "4", "7"], "3", "7")), {
  right: "3 and 7 | 7 und 3",
  wrong: "3, 4 and 7",
});

marks("millions of money", money(3_100_000, "USD"), { right: "$3.1mn", unsettled: "3.1m", wrong: "$3.2mn" });
marks("a raised mark for millions", numeric(3_100_000), { unsettled: "3'100.000", wrong: "3'200.000" }, "es");
marks("one digit that goes on", numeric(2 / 3, { decimals: 3 }), { unsettled: "0.6...", wrong: "0.5..." });
marks("in a medium", numeric(1480, { unit: "m/s" }), { right: "1480 m/s in water" }, "en", "Sound in water.");
