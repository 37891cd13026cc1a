import { fraction, md, multipleChoice, problem, range, tex } from "problemsets";

export default problem({
  title: "Marbles",
  params: { red: range(3, 15), blue: range(3, 15) },
  derive: ({ red, blue }) => ({ all: red + blue }),
  solve: ({ red, all }) => ({
    one: fraction(red, all),
    two: multipleChoice({
      correct: tex`\frac{${red}}{${all}} \cdot \frac{${red - 1}}{${all - 1}}`,
      wrong: [
        tex`\frac{${red}}{${all}} \cdot \frac{${red}}{${all}}`,
        tex`\frac{${red}}{${all}} \cdot \frac{${red - 1}}{${all}}`,
        tex`\frac{${red}}{${all}} + \frac{${red - 1}}{${all - 1}}`,
      ],
    }),
  }),
  text: ({ red, blue }) => md`A bag holds ${red} red and ${blue} blue marbles.`,
  parts: {
    one: "What is the probability that a marble drawn at random is red? Give a fraction.",
    two: "Two are drawn without replacement. What is the probability that both are red?",
  },
  solution: ({ red, all }) => md`
    At first ${red} of the ${all} marbles are red. Once a red one is out, ${red - 1} of ${all - 1} are,
    and the two probabilities multiply.`,
});
