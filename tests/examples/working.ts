// Every example's answers, worked by another method than the problem's own.
// Each function gets the problem's cells of table.csv less its answers, and the student's `files`.
// For each answer it gives the value, or a test of the answer's cell.
import {
  asEntries,
  asFunction,
  center,
  close,
  integral,
  molarMassOf,
  pairs,
  repeat,
  root,
  sarrus,
  share,
  slope,
  sum,
  turningPoint,
  upTo,
  variance,
  wholeRoots,
} from "./methods.js";

const cents = (amount) => Math.round(100 * amount + 1e-9) / 100;
const lessPercent = (amount, percent) => amount - (amount * percent) / 100;

const pool = ({ liters, inflow, outflow }) => ({
  minutes: root((t) => 60 * t * inflow - 60 * t * outflow - liters, 0, 100),
});

const set4 = {
  pool,
  ride: ({ up, down }) => ({ speed: 2 / (1 / up + 1 / down) }),
  fuel: ({ km, use, price }) => ({ cost: repeat(km, 0, (cost) => cost + (use * price) / 100) }),
  painters: ({ fast, slow }) => ({ hours: root((t) => t / fast + t / slow - 1, 0, 50) }),
  sale: ({ first, second }) => ({ discount: 100 - lessPercent(lessPercent(100, first), second) }),
  rent: ({ rent, rise }) => ({ before: root((old) => lessPercent(old, -rise) - rent, 0, 5000) }),
  equation: ({ a, b, c, d }) => ({ x: root((x) => a * (x + b) - (c * x + d), -99, 99) }),
  tickets: ({ full, reduced, sold, takings }) => {
    const adults = upTo(sold).find((count) => count * full + (sold - count) * reduced === takings);
    return { adults, students: sold - adults };
  },
  roots: ({ b, c }) => {
    const [x1, x2] = wholeRoots((x) => x * x + b * x + c);
    return { x1, x2 };
  },
  profit: ({ lost, demand, overhead }) => {
    const profits = upTo(200).map((p) => -lost * p * p + demand * p - overhead);
    const profit = Math.max(...profits);
    return { price: profits.indexOf(profit) + 1, profit };
  },
  town: ({ people, rate, years }) => ({
    population: repeat(years, people, (now) => lessPercent(now, -rate)),
  }),
  medicine: ({ dose, loss, level }) => ({
    hours: root((t) => dose * lessPercent(1, loss) ** t - level, 0, 99),
  }),
  ramp: ({ run, rise }) => ({ length: rise / Math.sin(Math.atan(rise / run)) }),
  barrel: ({ diameter, height }) => {
    const r = diameter / 20;
    return { volume: (height / 10) * integral((x) => 2 * Math.sqrt(r * r - x * x), -r, r) };
  },
  marbles: async ({ red, blue }, files) => {
    const bag = upTo(red + blue);
    const draws = pairs(bag).filter(([first, second]) => first !== second);
    const both = share(draws, (draw) => draw.every((marble) => marble <= red));
    return {
      one: share(bag, (marble) => marble <= red),
      two: await files.letters((option) => close(asFunction(option)(), both)),
    };
  },
  survey: ({ near, far }) => ({ share: 1 / (1 + far[0] / near[0]) }),
  graph: ({ start, run, end }) => ({ slope: root((m) => start + m * run - end, -20, 20), intercept: start }),
  exam: ({ coursework, weight, goal }) => ({
    score: root((score) => (weight * score + (100 - weight) * coursework) / 100 - goal, 0, 100),
  }),
};

/** Tests a formula at a few values of its one variable. */
const agreesWith =
  (f, letter = "x") =>
  (cell) =>
    [-0.7, 0.3, 0.9, 1.1].every((x) => close(asFunction(cell.replaceAll(letter, "x"))(x), f(x)));

const calculus = {
  tangent: ({ a, b, c, p }) => {
    const f = (x) => a * x ** 3 + b * x + c;
    const line = agreesWith((x) => f(p) + slope(f, p) * (x - p));
    return {
      derivative: agreesWith((x) => slope(f, x)),
      tangent: (cell) => cell.startsWith("y = ") && line(cell.slice(4)),
    };
  },
  chain: ({ a, k, n }) => ({ derivative: agreesWith((x) => slope((t) => a * Math.sin(k * t ** n), x)) }),
  extremum: ({ f: written }) => {
    const f = asFunction(written);
    const [left, right] = wholeRoots((x) => Math.round(slope(f, x)), 9);
    return {
      critical: `{${left}, ${right}}`,
      rising: f(left) < f(right) ? `(${left}, ${right})` : `(-inf, ${left}) U (${right}, inf)`,
      kind: f(left) > f(left + 0.1) ? "maximum" : "minimum",
    };
  },
  substitution: ({ a, k, c }) => {
    const f = (x) => (a * x) / (k * x * x + c);
    return {
      antiderivative: (cell) => {
        const F = asFunction(cell.replace(/ \+ C$/, ""));
        return cell.endsWith(" + C") && [-2, 0.5, 3].every((x) => close(slope(F, x), f(x)));
      },
      definite: (cell) => close(asFunction(cell)(), integral(f, 0, 1)),
    };
  },
  area: ({ a, m, k }) => {
    const gap = (x) => m * x + k - a * x * x;
    const [left, right] = wholeRoots(gap);
    return { left, right, area: integral(gap, left, right) };
  },
  newton: ({ n, start }) => ({ printed: repeat(2, start, (x) => x - (x ** 2 - n) / (2 * x)).toFixed(4) }),
};

const dot = (u, v) => sum(u.map((entry, i) => entry * v[i]));
const columnsOf = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

const linearAlgebra = {
  system: ({ rows, sides }) => ({
    solution: (cell) => sarrus(rows) !== 0 && rows.every((row, i) => dot(row, asEntries(cell)) === sides[i]),
  }),
  determinant: ({ top, u, v }) => {
    const det = (k) => sarrus([[k, ...top], u, v]);
    return { det: agreesWith(det, "k"), k: root(det, -999, 999) };
  },
  eigenvalues: ({ A }) => {
    const [[a, b], [c, d]] = A;
    const det = (value) => (a - value) * (d - value) - b * c;
    const [low, high] = wholeRoots(det);
    return {
      characteristic: agreesWith(det, "lambda"),
      eigenvalues: `{${low}, ${high}}`,
      eigenvector: (cell) => {
        const v = asEntries(cell);
        return dot(v, v) > 0 && A.every((row, i) => dot(row, v) === high * v[i]);
      },
    };
  },
  inverse: ({ A }) => ({
    inverse: (cell) =>
      A.every((row, i) =>
        columnsOf(asEntries(cell)).every((column, j) => close(dot(row, column), +(i === j))),
      ),
  }),
  product: ({ A, B }) => ({
    // AB does to a vector what B and then A do.
    AB: (cell) =>
      [
        [1, 0],
        [0, 1],
      ].every((v) =>
        asEntries(cell).every(
          (row, i) =>
            dot(row, v) ===
            dot(
              A[i],
              B.map((each) => dot(each, v)),
            ),
        ),
      ),
  }),
  projection: ({ u, v }) => {
    // The multiple of u that is nearest to v.
    const t = turningPoint((t) => sum(u.map((entry, i) => (t * entry - v[i]) ** 2)), -20, 20);
    return { projection: (cell) => u.every((entry, i) => close(asEntries(cell)[i], t * entry)) };
  },
  orthogonal: async ({ v }, files) => ({
    vectors: await files.letters(
      (option) => sum(option.match(/-?\d+/g).map((entry, i) => entry * v[i])) === 0,
    ),
  }),
};

const physics = {
  cliff: ({ h, v }) => ({
    time: root((t) => h - (9.81 * t * t) / 2, 0, 20),
    distance: root((x) => h - (9.81 * x * x) / (2 * v * v), 0, 500),
  }),
  braking: ({ kmh, mu }) => {
    const speed = (t) => (kmh * 1000) / 3600 - mu * 9.81 * t;
    return { deceleration: -slope(speed, 1), distance: integral(speed, 0, root(speed, 0, 99)) };
  },
  heat: ({ metal, mass, from, to }) => {
    const joulesPerGram = { aluminum: 0.897, iron: 0.449, copper: 0.385, lead: 0.129 }[metal];
    return { heat: repeat(to - from, 0, (heat) => heat + mass * joulesPerGram) };
  },
  circuit: ({ volts, r1, r2, r3 }) => {
    const junction = root((u) => (volts - u) / r1 - u / r2 - u / r3, 0, volts);
    return { current: (1000 * (volts - junction)) / r1 };
  },
  strobe: ({ rate }, files) => {
    const drawing = files.drawing();
    const seconds = (drawing.match(/<circle/g).length - 1) / rate;
    return { speed: drawing.match(/>(\d+) cm</)[1] / 100 / seconds };
  },
  tram: ({ top, cruise, brake, stop }) => ({
    distance: integral((t) => top * Math.min(t / cruise, 1, (stop - t) / (stop - brake)), 0, stop),
  }),
};

const chemistry = {
  molecules: ({ compound_formula, grams }) => ({
    molecules: (grams * 6.022e23) / cents(molarMassOf(compound_formula)),
  }),
  combustion: ({ fuel, grams }) => {
    const [carbons, hydrogens] = fuel.match(/\d+/g).map(Number);
    const carbon = (grams * carbons * molarMassOf("C")) / cents(molarMassOf(fuel));
    return { oxygen: carbons + hydrogens / 4, mass: (carbon * cents(molarMassOf("CO2"))) / molarMassOf("C") };
  },
  titration: ({ base, used }) => ({ acid: root((c) => 2 * c * 0.025 - (base * used) / 1000, 0, 1) }),
  ph: ({ solute, millimolar }) => {
    // The charges balance, water's own ions among them.
    const cations = ({ HCl: -1, HNO3: -1, NaOH: 1, KOH: 1 }[solute] * millimolar) / 1000;
    const pH = root((p) => 10 ** -p + cations - 10 ** (p - 14), 0, 14);
    return { pH, litmus: pH < 7 ? "red" : "blue" };
  },
};

const statistics = {
  heights: (_, files) => ({
    mean: center(files.column("height")),
    sd: Math.sqrt(variance(files.column("height"))),
  }),
  filling: (_, files) => {
    const grams = files.column("grams");
    const t = (center(grams) - 500) / Math.sqrt(variance(grams) / grams.length);
    // Student's density with 24 degrees of freedom, but for a constant factor.
    const density = (x) => (1 + (x * x) / 24) ** -12.5;
    return { t, reject: String(integral(density, Math.abs(t), 30) / integral(density, 0, 30) < 0.05) };
  },
  regression: (_, files) => {
    const [hours, scores] = [files.column("hours"), files.column("score")];
    return { slope: turningPoint((b) => variance(scores.map((score, i) => score - b * hours[i])), -9, 9) };
  },
  households: ({ counts }) => ({ size: center(counts.flatMap((count, i) => Array(count).fill(i + 1))) }),
};

const finance = {
  savings: ({ deposit, rate, years, paid }) => {
    const times = { "twice a year": 2, quarterly: 4, monthly: 12 }[paid];
    const credit = (balance) => lessPercent(balance, -rate / times);
    return { balance: repeat(times * years, deposit, credit), effective: repeat(times, 100, credit) - 100 };
  },
  loan: ({ loan, rate, months }) => {
    const owed = (payment) => repeat(months, loan, (debt) => lessPercent(debt, -rate / 12) - payment);
    const payment = root(owed, 0, loan);
    return { payment, interest: repeat(months, -loan, (paid) => paid + cents(payment)) };
  },
  project: ({ cost, flows, rate }) => {
    // Borrow the cost and the value today; the project then just pays off the debt.
    const owed = (value) => flows.reduce((debt, flow) => lessPercent(debt, -rate) - flow, cost + value);
    return { npv: root(owed, -1e5, 1e5), accept: owed(0) < 0 ? "yes" : "no" };
  },
};

const inference = {
  batteries: ({ hours }) => {
    const t = (center(hours) - 20) / Math.sqrt(variance(hours) / hours.length);
    // With t = √df tan u, Student's density is a power of cos u.
    const density = (u) => Math.cos(u) ** (hours.length - 2);
    const upTo = (u) => integral(density, -Math.PI / 2, u);
    return { t, p: upTo(Math.atan(t / Math.sqrt(hours.length - 1))) / upTo(Math.PI / 2) };
  },
  boxes: async ({ X, Y }, files) => {
    // Of nine scores in order, the third, fifth and seventh are the quartiles.
    const [x, y] = [X, Y].map((scores) => scores.toSorted((a, b) => a - b));
    const truths = {
      "The median is higher in X than in Y.": x[4] > y[4],
      "The lower quartile of Y is above 40.": y[2] > 40,
      "The interquartile range of Y is over 35.": y[6] - y[2] > 35,
      "Someone in X scored 100.": x[8] === 100,
    };
    return { statements: (await files.letters((option) => truths[option])) || "none" };
  },
  survey: async (_, files) => {
    // From the sheet alone, whose blanks are lettered and hold no digit.
    const sheet = await files.sheet();
    const row = (label) =>
      sheet
        .match(new RegExp(`^ *${label} .*`, "m"))[0]
        .match(/\d+/g)
        .map(Number);
    const [[a, came], [d, away], [passed, failed]] = ["Came to class", "Stayed away", "Total"].map(row);
    return { b: failed - d, c: passed - a, all: came + away, share: a / passed };
  },
};

export const WORKING = {
  set4,
  calculus,
  "linear-algebra": linearAlgebra,
  physics,
  chemistry,
  statistics,
  finance,
  inference,
  quiz1: {
    fractions: ({ a, b }) => ({ sum: 1 / a + 1 / b }),
    powers: ({ a, b, c }) => ({ n: Math.log2((2 ** a) ** b / 2 ** c) }),
    circle: ({ r }) => ({ area: integral((ring) => 2 * Math.PI * ring, 0, r) }),
  },
  quiz2: {
    buses: ({ a, b }) => ({ minutes: upTo(a * b).find((minute) => minute % a === 0 && minute % b === 0) }),
    committee: async ({ n, k }, files) => {
      const pascal = repeat(n, [1], (row) => [...row, 0].map((ways, i) => ways + (row[i - 1] ?? 0)));
      return { ways: await files.letters((option) => Number(option) === pascal[k]) };
    },
  },
  dreisatz: {
    markt: async ({ menge, wunsch }, files) => {
      const [, euros, cent] = (await files.sheet()).match(/Äpfel kosten (\d+),(\d\d)\s€/);
      return { preis: (Number(`${euros}.${cent}`) / menge) * wunsch };
    },
    steuer: ({ brutto }) => ({ netto: root((netto) => lessPercent(netto, -19) - brutto, 0, 999) }),
    karte: ({ cm, zahl }) => ({ strecke: root((km) => (km * 1000) / zahl - cm / 100, 0, 99) }),
  },
  "own-latex": {
    pool,
    ladder: ({ length, foot }) => ({ height: length * Math.sin(Math.acos(foot / length)) }),
    dice: ({ sides, total }) => ({ chance: share(pairs(upTo(sides)), ([a, b]) => a + b <= total) }),
  },
};
