import { blank, fraction, listOf, md, problem, range, table } from "problemsets";

export default problem({
  title: "A two-way table",
  params: { counts: listOf(4, range(12, 60)) },
  solve: ({ counts: [a, b, c, d] }) => ({ b, c, all: a + b + c + d, share: fraction(a, a + c) }),
  text: ({ counts: [a, b, c, d] }) => md`
    Complete this table of a class's results.

    ${table([
      ["", "Passed", "Failed", "Total"],
      ["Came to class", a, blank("b"), a + b],
      ["Stayed away", blank("c"), d, c + d],
      ["Total", a + c, b + d, blank("all")],
    ])}

    Of those who passed, the fraction who came to class is ${blank("share")}.`,
  solution:
    "Each row adds up to its total, and so does each column. For the fraction, only the first column counts.",
});
