// Words: what is the same, what is near enough to ask about, and what is plainly something else.
import { phrase } from "../../src/dsl/index.js";
import { marks } from "./marks.js";

marks("photosynthesis", phrase("photosynthesis"), {
  right: "Photosynthesis. | photo synthesis",
  unsettled:
    "fotosynthesis | photosynthsis | photo-synthesis | it is photosynthesis | photosyntheses | " +
    "Photosynthese",
  wrong: "respiration | chemosynthesis | not photosynthesis | photolysis",
});
marks("increasing", phrase("increasing"), {
  wrong: "decreasing | constant",
  unsettled: "increase | incresing | increases | inc",
});
marks("exothermic", phrase("exothermic"), {
  wrong: "endothermic",
});
marks("maximum", phrase("maximum"), {
  wrong: "minimum",
  unsettled: "max | local maximum | maxima",
});
marks("reject", phrase("reject"), {
  wrong: "do not reject | fail to reject | accept",
  unsettled: "reject H0 | rejected",
});
marks("yes", phrase("yes"), {
  unsettled: "y | ja | Yes, it is",
  wrong: "no",
});
marks("élastique", phrase("élastique"), {
  unsettled: "elastique",
  wrong: "inélastique",
});
marks("(2, 5]", phrase("(2, 5]"), {
  right: "( 2 , 5 ] | (2,5].",
  wrong: "(2, 5) | [2, 5] | (2, 6] | (-2, 5]",
  unsettled: "(2; 5] | (2.0, 5.0]",
});
marks("3 + 4i", phrase("3 + 4i"), {
  unsettled: "4i + 3 | 3+4*i | z = 3+4i",
  wrong: "3-4i | 4+3i",
});
marks("H2O", phrase("H2O"), {
  right: "h2o | H_2O",
  wrong: "H2O2 | CO2",
  unsettled: "H20 | H2O (water)",
});
marks("Fe3+", phrase("Fe3+"), {
  wrong: "Fe2+",
});
marks("x^2", phrase("x^2"), {
  right: "x²",
  wrong: "x^3",
});
marks("9:05", phrase("9:05"), {
  unsettled: "09:05:00 | 9.05 | 9:05 am",
  wrong: "9:15",
});
marks("2-propanol", phrase("2-propanol"), {
  unsettled: "2 propanol | 2-propanl | propan-2-ol",
  wrong: "1-propanol",
});
marks("A", phrase("A"), {
  wrong: "B | AB",
  right: "a | A.",
});
marks("NaCl", phrase("NaCl"), {
  wrong: "KCl",
});
marks("3/4", phrase("3/4"), {
  unsettled: "2026-03-04 | 4-Mar",
});
marks("capitals that count", phrase("Aa", { matchCase: true }), {
  right: "Aa",
  wrong: "aa | AA",
  unsettled: "aA",
});
marks("infinity", phrase("infinity"), {
  unsettled: "inf | +∞ | Infinite",
  wrong: "-infinity | -∞",
});
marks("Isaac Newton", phrase("Isaac Newton"), {
  unsettled: "Newton | Newton, Isaac | Issac Newton",
  wrong: "Einstein",
});
marks("mitochondria", phrase("mitochondria"), {
  unsettled: "the mitochondria | mitochondrion",
});
marks("cat", phrase("cat"), {
  wrong: "car | dog",
  unsettled: "cats",
});
marks("nonlinear", phrase("nonlinear"), { unsettled: "non-linear | not linear", wrong: "quadratic" });
marks("II", phrase("II"), { unsettled: "2", wrong: "I | III" });
marks("a ratio", phrase("5:2"), {
  unsettled: "5 to 2 | 5/2 | 10:4 | 05:02 | 5:02:00 AM",
  wrong: "2:5 | 5:3 | 5:2:1",
});
// A spreadsheet keeps 6:45 as 405 of a day's 1440 minutes.
marks("a time", phrase("6:45"), { unsettled: "6h45 | 0645 | 6:45am | 0.28125", wrong: "6:54 | 7h45" });
marks("a point", phrase("(4, -1)"), { unsettled: "4, -1 | (4|-1) | x = 4, y = -1", wrong: "4, 1 | -1, 4" });
marks("an amount", phrase("8 cm"), { unsettled: "8 | 80 mm | 8 centimetres", wrong: "8 mm | 9 cm" });
marks("binary", phrase("1101"), { unsettled: "1101₂ | 1101b | 1,101", wrong: "1100 | 11010" });
marks("a denial", phrase("do not reject"), {
  unsettled: "fail to reject | cannot reject",
  wrong: "reject | do not accept",
});
marks("initials", phrase("south-west"), { unsettled: "SW | S.W.", wrong: "SE | north-east" });
marks("a sign", phrase("<"), { unsettled: "less than | smaller", wrong: "> | greater" });
marks("brackets", phrase("O(log n)"), { unsettled: "log n | O(log(n))", wrong: "O(n) | O(n log n)" });
marks("a cell's error", phrase("negative"), { unsettled: "#NAME? | Err:509", wrong: "positive" });
marks("true in short", phrase(true), { right: "w | V | correct | stimmt", wrong: "incorrect | f" });
marks("a state after a formula", phrase("KNO3"), { unsettled: "KNO3(aq)", wrong: "KNO2(aq)" });
marks("a relation", phrase("t ≥ 2"), { unsettled: "2 ≤ t | ≥ 2", wrong: "2 ≥ t | t ≥ 3" });
marks("cut short", phrase("Tuesday"), { unsettled: "Tue", wrong: "Mon" });
