import { md, numeric, problem, range } from "problemsets";

export default problem({
  title: "Wearing off",
  params: { dose: range(200, 800, 50), loss: range(8, 25), level: range(20, 80, 10) },
  solve: ({ dose, loss, level }) => ({
    hours: numeric(Math.log(level / dose) / Math.log(1 - loss / 100), { decimals: 1, unit: "h" }),
  }),
  text: ({ dose, loss, level }) => md`
    A patient has ${dose} mg of a drug in her blood, and the amount falls steadily by ${loss}% an hour.
    When are ${level} mg left? Give one decimal place.`,
  solution: ({ dose, loss, level, hours }) => md`
    Take logarithms in $${dose} \cdot ${1 - loss / 100}^t = ${level}$:
    $$t = \frac{\ln(${level}/${dose})}{\ln ${1 - loss / 100}} \approx ${hours}$$`,
});
