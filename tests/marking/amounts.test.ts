// Money, fractions and numbers whose key has no unit.
import { fraction, money, numeric } from "../../src/dsl/index.js";
import { marks } from "./marks.js";

marks("money(1234.5, USD)", money(1234.5, "USD"), {
  right:
    "$1,234.50 | $ 1234.5 | 1234.50$ | USD 1,234.50 | 1234.5 dollars | US$1,234.50 | " +
    "$1234.50 USD | 123450 cents | $1.2345k | 1234.50 usd | \\$1234.50",
  unsettled: "€1234.50 | ($1,234.50) | $1234.50 loss | $1234.50 per month",
  wrong: "$1,234.00 | -$1,234.50 | €12",
});
marks(
  "money(-39, EUR), in German",
  money(-39, "EUR"),
  {
    right: "-39,00 € | -39 Euro | −39,- € | EUR -39 | €-39 | (39,00) | (39,00 €) | -€39",
  },
  "de",
);
marks("money(2500000, USD)", money(2500000, "USD"), {
  right: "$2.5 million | $2.5M | 2.5 million dollars | 2.5 million | $2,500k | 2.5 Mio. $ | $2.5m",
});
marks("money(40, CAD)", money(40, "CAD"), {
  right: "$40 | 40 dollars | CA$40 | 40 CAD",
});
marks(
  "7 after a question",
  numeric(7),
  {
    right:
      "7 Apples. | 7 apple | 7 apples per box | Ann has 7 apples | 7 in total | 7.0 | " +
      "7 apples each | 7 times | 7 people | 7th | (7)",
    wrong: "9 boxes",
    unsettled:
      "7 pears | 7 million | 7 xy | 7x | 7 sin | 7 below | 7 or 8 | 7! | 7 apples or more | " +
      "7 and a half | at least 7 | 7^2 | 7 squared | 7π | 7 pi | 7i | 7 e | 7k | 7t | 7 dozen | 7- | 7%",
  },
  "en",
  "Ann has 12 apples and 3 boxes. Take $x y$ or $\\sin xy$. How many million apples are below?",
);
marks(
  "5 after a question",
  numeric(5),
  {
    right: "5 m | 5 metres | 5m",
    unsettled: "500 cm | 5 km",
    wrong: "6 m | 600 cm",
  },
  "en",
  "A rod is 2 m long. Find the length in metres.",
);
marks("5", numeric(5), {
  right:
    "5 m/s | 5 kg | $5 | 5 € | 5 years | 5 ms-1 | 5 N | 5 s | 5 years old | 5 °C | " +
    "5 g/mol | 5 KG | 5 dollars",
  unsettled: "5 B | 5 mN x | 5 ab | 5 n | 5 May | 500 cm",
});
marks("0.25", numeric(0.25), {
  right: "25% | 25 percent | 1/4 | 25 % chance | .25 | ¼ | 0.25 probability",
  unsettled: "1 in 4 | 1:4 | 0.25% | 1 out of 4",
});
marks("2500000", numeric(2500000), {
  right: "2.5 million | 2,5 Millionen | 2.5 million people | 2 500 000 | 2.5 millones",
});
marks("1.5", numeric(1.5), {
  unsettled: "46143 | 01. Mai | 2026-05-01",
});
marks("fraction(2, 3)", fraction(2, 3), {
  right:
    "0.667 | 0.6667 | 0.6666 | 0.666... | 0.66… | 66.7% | (2)/(3) | 2 / 3 | 4/6 | \\frac{2}{3} | " +
    "-2/-3 | 0.66666666666666663 | (2/3)",
  unsettled:
    "0.666 | 3-Feb | Feb-03 | 02/03/2026 | 2026-02-03 | 3 févr. | 03.02. | 46056 | 2:3 | " + "two thirds",
  wrong: "0.67 | 3/2 | 0.6 | 0.668",
});
marks("fraction(-3, 4)", fraction(-3, 4), {
  right: "-(3/4) | 3/(-4) | -(3)/4 | −¾ | - 3/4 | (-3)/(4)",
});
marks("fraction(5, 36)", fraction(5, 36), {
  unsettled: "May-36 | 13271",
});
marks("fraction(3, 4, {lowestTerms:true})", fraction(3, 4, { lowestTerms: true }), {
  right: "3/4",
  wrong: "6/8 | 0.75 | 1.5/2 | 75%",
});
