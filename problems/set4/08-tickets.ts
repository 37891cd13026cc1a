import { md, problem, range } from "problemsets";

export default problem({
  title: "Tickets",
  params: { full: range(14, 22), reduced: range(6, 11), adults: range(60, 180), students: range(30, 120) },
  derive: ({ full, reduced, adults, students }) => ({
    sold: adults + students,
    takings: full * adults + reduced * students,
  }),
  solve: ({ adults, students }) => ({ adults, students }),
  text: ({ full, reduced, sold, takings }) => md`
    A theater charges adults €${full} and students €${reduced}. One evening it sells ${sold} tickets
    for €${takings} in all. How many of each kind does it sell?`,
  solution: ({ full, reduced, sold, takings, adults, students }) => md`
    With $a$ adults, $${full}a + ${reduced}(${sold} - a) = ${takings}$, so $a = ${adults}$.
    That leaves ${students} students.`,
});
