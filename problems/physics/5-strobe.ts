import { md, mistake, numeric, oneOf, problem, range, shape, svg } from "problemsets";

export default problem({
  title: "A strobe photograph",
  params: { flashes: range(5, 9), gap: range(8, 24), rate: oneOf([5, 8, 10, 12]) },
  solve: ({ gap, rate }) => ({ speed: numeric((gap / 100) * rate, { sigfigs: 3, unit: "m/s" }) }),
  text: ({ flashes, gap, rate }) => md`
    A lamp that flashes ${rate} times a second shows a gliding puck at these places. How fast is the puck?

    ${svg({ alt: `${flashes} evenly spaced dots that span ${gap * (flashes - 1)} cm`, width: 8 })`
      <svg viewBox="-5 -4 110 18" font-size="5">
        ${Array.from({ length: flashes }, (_, i) => shape`<circle cx="${(100 * i) / (flashes - 1)}" r="2"/>`)}
        <path d="M 0 4 v 4 m 0 -2 H 100 m 0 -2 v 4" fill="none" stroke="black" stroke-width="0.3"/>
        <text x="50" y="12" text-anchor="middle">${gap * (flashes - 1)} cm</text>
      </svg>`}`,
  solution: ({ flashes, gap, rate, speed }) => md`
    There are ${flashes - 1} gaps of ${gap} cm, and the puck crosses ${rate} of them a second: ${speed}.`,
  mistakes: ({ flashes, gap, rate }) => ({
    speed: mistake(((gap / 100) * rate * (flashes - 1)) / flashes, "Count the gaps, not the dots."),
  }),
});
