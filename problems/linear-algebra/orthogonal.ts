import { md, multipleChoice, problem, range, sample, tex } from "problemsets";

export default problem({
  title: "Orthogonal vectors",
  params: { v: sample(range(1, 7), 3) },
  solve: ({ v: [a, b, c] }) => ({
    // A list of right options makes it "select all that apply".
    vectors: multipleChoice({
      correct: [tex`(${b}, ${-a}, 0)`, tex`(0, ${-c}, ${b})`],
      wrong: [tex`(${c}, 0, ${a})`, tex`(${-b}, ${-a}, 0)`, tex`(${a}, ${-b}, 0)`],
    }),
  }),
  text: ({ v }) => md`Which of these vectors are orthogonal to $(${v})$?`,
  solution: ({ vectors }) => md`Work out each dot product. It is zero for these alone: ${vectors}.`,
});
