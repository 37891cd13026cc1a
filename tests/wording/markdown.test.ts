import fc from "fast-check";
import { expect, test } from "vitest";
import { md } from "../../src/index.js";
import { printed } from "./printed.js";

/** Spaces, quotes and the minus have tests of their own. */
const loosely = (text) =>
  text.replace(/\s+/g, " ").replace(/−/g, "-").replace(/[“”]/g, '"').replace(/[‘’]/g, "'");

function read(wording) {
  const { text, warnings } = printed(typeof wording === "string" ? md(wording) : wording);
  return { text: loosely(text), warnings };
}

test.each([
  "7**3 - 2**5",
  "2*x + 3*y",
  "m*g*h and length*width*height",
  "(a+b)*(c+d)*(e+f), x**-1 + y**-2, |x|*|y|*2",
  "z* = 1.96 and t* = 2.1, by (*) and (*)",
  'the keys "*" and "*", 2 * 3 * 4, 2 ** 3 ** 4',
  "the language (0|1)*0(0|1)* or a*b*",
  "k[A](1-x) and f[2](x), [0](1), [a]() and 5![n](n-1)",
  "x<ab:c>y",
  "_____(a)_____ and ___(b)___, (___) or (___), ___+___=",
  "x_1 + y_2, {a}_{1} {b}_{2}, snake_case_name",
  "It moves by\n- 3 units to the left.",
  "Compute 5\n+ 3 and stop.",
  "Compute 5\n* (2 + x).",
  "Reject if z\n> 1.96 holds.",
  "Reject if z\n>= 1.96.",
  "The sum is\n1. Explain why.",
  "Do it (as in part\n1) again.",
  "# of students",
  "Count the\n# heads in all.",
  "- 3",
  "+ 3",
  "> 1.96",
  "+",
  ">",
  "12.",
  "5$ today but 7$",
  "5$-7$ or 3$/kg",
  "5 $ today but 7 $.",
  "US$ rose, while CA$ fell to US$5.",
  "Cost (in $) and price (in $)",
  "5% of them, 5 % interest, the % yield, in %. What % is it? 17 % 5, a % b, 3 wt% salt, error (%)",
  "It is 5\n% of all.",
  "% yield is low.",
  "~5 kg, X~N(0, 1), X ~ Y, y~x, p & ~q, A \\ B",
  "f''(x) and y''",
])("%j is printed as typed, with no warning", (typed) => {
  expect(read(typed)).toEqual({ text: loosely(typed), warnings: [] });
});

test.each([
  [
    "*one*, **two**, ***three***, _four_ and __five__",
    "⟨emphasis one⟩, ⟨strong two⟩, ⟨emphasis ⟨strong three⟩⟩, ⟨emphasis four⟩ and ⟨strong five⟩",
  ],
  [
    "the *x*-axis, the *n*th term, un**even**",
    "the ⟨emphasis x⟩-axis, the ⟨emphasis n⟩th term, un⟨strong even⟩",
  ],
  ["**2*x + 3*y** is *2*a*", "⟨strong 2*x + 3*y⟩ is ⟨emphasis 2*a⟩"],
  ["**(a)** 5 **(b)** 6", "⟨strong (a)⟩ 5 ⟨strong (b)⟩ 6"],
  [
    "Give 2 *different* 3-digit numbers (**not** 100).",
    "Give 2 ⟨emphasis different⟩ 3-digit numbers (⟨strong not⟩ 100).",
  ],
  [
    "**Note:** a **bold *and* slanted** $x$, *$y$*",
    "⟨strong Note:⟩ a ⟨strong bold ⟨emphasis and⟩ slanted⟩ ⟨tex x⟩, ⟨emphasis ⟨tex y⟩⟩",
  ],
  ["$x$ **or** $y$", "⟨tex x⟩ ⟨strong or⟩ ⟨tex y⟩"],
  ["Let *f*(*x*) be", "Let ⟨emphasis f⟩(⟨emphasis x⟩) be"],
  ["这是**重点**内容", "这是⟨strong 重点⟩内容"],
  ["`a*b*c % d ~ \\,` and `f'(x)`, `'a'`", "⟨code a*b*c % d ~ \\,⟩ and ⟨code f'(x)⟩, ⟨code 'a'⟩"],
  ["~~~\n- 3 % x\n~~~", "⟨listing - 3 % x⟩"],
  [
    "[a](https://example.edu/~a_b_/c%20d) [b](notes.pdf) <https://example.edu>",
    "⟨link a⟩ ⟨link b⟩ ⟨link https://example.edu⟩",
  ],
  ["Given:\n- 3 apples\n- 4 pears", "Given:¶⟨• 3 apples⟩⟨• 4 pears⟩"],
  ["A bag holds\n- 3 red balls\n- 4 blue balls", "A bag holds¶⟨• 3 red balls⟩⟨• 4 blue balls⟩"],
  ["- $x = 1$\n\n- $y = 2$", "⟨• ⟨tex x = 1⟩⟩⟨• ⟨tex y = 2⟩⟩"],
  ["- fruit\n  - apples\n- moves by\n  - 3 units", "⟨• fruit¶⟨• apples⟩⟩⟨• moves by - 3 units⟩"],
  ["- > 5\n- - 3\n- # of heads", "⟨• > 5⟩⟨• - 3⟩⟨• # of heads⟩"],
  ["Do this\n1. Add.\n2. Halve.", "Do this¶⟨1. Add.⟩⟨2. Halve.⟩"],
  ["1. a\n1. b", "⟨1. a⟩⟨2. b⟩"],
  ["7. a\n9. b\n12. c", "⟨7. a⟩⟨9. b⟩⟨12. c⟩"],
  ["1) a\n2) b", "⟨1) a⟩⟨2) b⟩"],
  ["She said:\n> It moves by\n> - 3 units.", "She said:¶⟨quote It moves by - 3 units.⟩"],
  ["# Part one\nText\n## 2 ways", "⟨heading Part one⟩¶Text¶⟨heading 2 ways⟩"],
  ["| % | 2*x*y |\n|---|---|\n| - 3 | **5** |", "⟨table %|2*x*y / - 3|⟨strong 5⟩⟩"],
  [
    'Schr\\"odinger, caf\\\'e, se\\~nor, r\\^ole, \\"{U}ber, G{\\"o}del, voil\\`a',
    "Schrödinger, café, señor, rôle, Über, Gödel, voilà",
  ],
  ['it\\\'s \\"all\\" e\\^a', 'it\'s "all" e^a'],
  ["i.e.\\ no, 10{,}000", "i.e. no, 10,000"],
  ["one\\\\\ntwo", "one⟨break ⟩two"],
  ["\\`\\`So $x$ is'' and \\`this' or \\`that'", "\"So ⟨tex x⟩ is\" and 'this' or 'that'"],
  ["25$ ^\\circ$C and A$ \\subset B$", "25⟨tex ^\\circ⟩C and A⟨tex \\subset B⟩"],
  ["**T**o and **b**e", "⟨strong T⟩o and ⟨strong b⟩e"],
  ["CO$_2$, 5$^\\circ$ and 2 $ x $", "CO⟨tex _2⟩, 5⟨tex ^\\circ⟩ and 2 ⟨tex x⟩"],
  ["![b](b.png){width=1cm}", "⟨figure 1⟩"],
  ["The sign ![b](b.png){ width=5mm } means", "The sign ⟨picture 0.5⟩ means"],
  ["| ![b](b.png) |\n|---|", "⟨table ⟨picture undefined⟩⟩"],
])("%j is markup, with no warning", (typed, text) => {
  expect(read(typed)).toEqual({ text, warnings: [] });
});

test("ties and thin spaces are spaces that never break", () => {
  expect(printed(md`5~kg, ${5}\,kg, 10\,000, Fig.~3, of~$x$`).text).toBe(
    "5\u00a0kg, 5\u202fkg, 10\u202f000, Fig.\u00a03, of\u00a0⟨tex x⟩",
  );
});

test.each([
  ["2 *x + 3* y", "2 *x + 3* y", "\\*"],
  ["4 *5 and 6* 7", "4 *5 and 6* 7", "emphasis"],
  ["Copy $B$2 down", "Copy ⟨tex B⟩2 down", "spreadsheet"],
  ["=D$2*E$3", "=D⟨tex 2*E⟩3", "spreadsheet"],
  ["3*x* + 1", "3*x* + 1", "emphasis"],
  ["__(a)__", "__(a)__", "\\_"],
  ["the sum 2x\n+ 3y\n+ 4z", "the sum 2x + 3y + 4z", "write \\+"],
  ["It moves by\n- 3 units, and\nthen by\n- 4.", "It moves by - 3 units, and then by - 4.", "write \\-"],
  ["Profit is revenue\n- costs.", "Profit is revenue - costs.", "For a list"],
  ["> 3 of the dentists agree", "> 3 of the dentists agree", "For a quotation"],
  ["# heads = 3", "# heads = 3", "For a heading"],
  ["Find the speed. % answer: 42 m/s", "Find the speed.", "left out"],
  ["Find it at t = 5 % answer: $42\nin m/s.", "Find it at t = 5 in m/s.", "left out"],
  ["Find\n  % it is 42\nthe speed.", "Find the speed.", "left out"],
  ["Find it.%42", "Find it.", "left out"],
  ["Find it. <!-- 42 -->", "Find it.", "left out"],
  ["Find the speed % it is 42", "Find the speed % it is 42", "may be a LaTeX comment"],
  ["Find $v$ % 42 or so", "Find ⟨tex v⟩ % 42 or so", "may be a LaTeX comment"],
  ["5~10 kg", "5~10 kg", "latex`...`"],
  ["a \\\\ b", "a \\ b", "latex`...`"],
  ["\\item A \\textbf{b}", "\\item A \\textbf{b}", "latex`...`"],
  ["\\begin{tabular}{l}", "\\begin{tabular}{l}", "latex`...`"],
  ["Fran\\c{c}ois", "Fran\\c{c}ois", "latex`...`"],
  ["Find \\alpha", "Find \\alpha", "between $ signs"],
  ["H<sub>2</sub>O", "H<sub>2</sub>O", "HTML"],
  ["![b](b.png){height=1cm}", "⟨figure undefined⟩", "{width=4cm}"],
  ["| a | b |\n|---|---|\n| |x| | 3 |", "⟨table a|b / |x⟩", "more cells"],
])("%j is unclear, and gets a warning", (typed, text, remedy) => {
  expect(read(typed)).toEqual({ text, warnings: [expect.stringContaining(remedy)] });
});

test("a value counts as what it is: a number, or words", () => {
  expect(read(md`${4}**2 + ${3}**2, ${5}$ or ${7}$`).text).toBe("4**2 + 3**2, 5$ or 7$");
  expect(read(md`k[A](${2}) [A](${"https://example.edu"})`).text).toBe("k[A](2) ⟨link A⟩");
  expect([md`> ${2}`, md`> ${"To be"}`].map((each) => read(each).text)).toEqual(["> 2", "⟨quote To be⟩"]);
});

test("items made in a loop are a list, and keep their numbers", () => {
  expect(read(md`${[3, 4].map((n) => md`- ${n}`)}`)).toEqual({ text: "⟨• 3⟩⟨• 4⟩", warnings: [] });
  expect(read(md`${[md`1. a`, md`1. b`, md`7. c`]}`).text).toBe("⟨1. a⟩⟨2. b⟩¶⟨7. c⟩");
});

test("arithmetic loses no character, however it is spaced and wrapped, unless a warning says so", () => {
  const term = fc.constantFrom(..."2 35 1.96 1 x y ab (x+1) (1-x) [A] k[B] f(x) |x| x_1 5% -3 n!".split(" "));
  const sign = fc.constantFrom(..."+ - * ** * ** / = > < >= ^".split(" "));
  const gap = fc.constantFrom("", "", " ", " ", "\n");
  const sum = fc.tuple(term, fc.array(fc.tuple(gap, sign, gap, term), { minLength: 1, maxLength: 5 }));
  const prose = fc.tuple(fc.constantFrom("", "Find ", "It is\n"), sum, fc.constantFrom("", ".", " in all."));
  let warned = 0;
  fc.assert(
    fc.property(prose, (pieces) => {
      const typed = pieces.flat(4).join("");
      const { text, warnings } = read(typed);
      if (warnings.length > 0) warned++;
      else expect(text).toBe(loosely(typed));
    }),
    { seed: 12, numRuns: 3000 },
  );
  expect(warned).toBeLessThan(300);
});
