// Antiderivatives are the same if they rise alike. Their difference may jump where they are undefined.

import { exactly, isDefined, subtract } from "../evaluate/estimate.js";
import { type Evaluated, NOWHERE, type Substitution, valueAt } from "../evaluate/evaluate.js";
import { callsIn, type Expression, variablesIn } from "../expression.js";
import { type Assumptions, moved, usualPlaces, withPositive } from "./places.js";
import { closeness, type Sameness, type Sampler, sameEverywhere } from "./sampling.js";
import { tellingPlaces } from "./values.js";

const STEP = 2 ** -9;
const CONSTANT_VALUES = [-1e4, -100, -1, -1e-4, 1e-4, 100, 1e4];

/** As in a table of integrals, the other letters stand for positive numbers. */
function assuming(assumptions: Assumptions, variable: string, ...formulas: Expression[]): Assumptions {
  return withPositive(
    assumptions,
    variablesIn(...formulas).filter((name) => name !== variable),
  );
}

function change(expression: Expression, from: Substitution, to: Substitution): Evaluated {
  const [before, after] = [valueAt(expression, from), valueAt(expression, to)];
  const { re, im, error } = subtract(after, before);
  return {
    re,
    im,
    error,
    isOutside: before.isOutside || after.isOutside,
    isExtreme: before.isExtreme || after.isExtreme,
  };
}

export function sameAntiderivatives(
  key: Expression,
  given: Expression,
  variable: string,
  declared: Assumptions,
): Sameness {
  const assumptions = assuming(declared, variable, key, given);
  const rises = (place: Substitution, direction: number): ReturnType<Sampler> => {
    const x = place(variable)?.re ?? 0;
    const next = moved(place, variable, exactly(x + direction * STEP * Math.min(Math.abs(x), 1)));
    return [change(key, place, next), change(given, place, next)];
  };
  const sample: Sampler = (place) => {
    const ahead = rises(place, 1);
    // A jump can lie on one side only.
    return closeness(...ahead) === "differ" ? rises(place, -1) : ahead;
  };
  return sameEverywhere([key, given], sample, assumptions, (areFew) =>
    areFew ? tellingPlaces(key, given, assumptions, true) : [],
  );
}

/** Whether some letter in it shifts the whole graph, both up and down. */
export function hasConstant(expression: Expression, variable: string, declared: Assumptions): boolean {
  const terms = expression.type === "sum" ? expression.parts : [];
  const isAdded = (term: Expression): boolean =>
    term.type === "name" &&
    term.name !== variable &&
    variablesIn(term).length > 0 &&
    !variablesIn(...terms.filter((other) => other !== term)).includes(term.name);
  if (terms.some((term) => isAdded(term.type === "minus" ? term.parts[0] : term))) return true;
  const assumptions = assuming(declared, variable, expression);
  const places = usualPlaces(assumptions);
  // Where its value is small, the constant is not lost in it.
  const errorAt = (place: Substitution): number => valueAt(expression, place).error || 0;
  const [start = NOWHERE, ...others] = places
    .slice(0, 20)
    .filter((place) => isDefined(valueAt(expression, place)))
    .sort((a, b) => errorAt(a) - errorAt(b));
  const shift = (name: string, place: Substitution, to: number): Evaluated =>
    change(expression, moved(place, name, exactly(1)), moved(place, name, exactly(to)));
  const shifts = (name: string): boolean => {
    const effect = shift(name, start, 1.001);
    if (!isDefined(effect) || closeness(effect, exactly(0)) !== "differ") return false;
    const isAlike = (other: Substitution): boolean =>
      closeness(effect, shift(name, moved(start, variable, other(variable) ?? exactly(1)), 1.001)) !==
      "differ";
    // C² and e^C reach only one way.
    const reach = CONSTANT_VALUES.map((value) => shift(name, start, value).re).filter(Number.isFinite);
    const [down, up] = [-Math.min(...reach), Math.max(...reach)];
    const nearReach = Math.max(Math.min(down, up), 1000 * Math.abs(effect.re));
    return others.slice(0, 6).every(isAlike) && Math.max(down, up) < 1000 * nearReach;
  };
  return variablesIn(expression).some((name) => name !== variable && shifts(name));
}

/** Whether it takes the logarithm of a negative number where the key has a value. */
export function logsNegative(
  key: Expression,
  given: Expression,
  variable: string,
  declared: Assumptions,
): boolean {
  const logged = callsIn(given, "ln", "log").flatMap(({ parts }) => parts[0] ?? []);
  const open = logged.filter((part) => part.type !== "call" || part.name !== "abs");
  if (open.length === 0) return false;
  return usualPlaces(assuming(declared, variable, key, given)).some((place) => {
    const isNegative = (part: Expression): boolean => {
      const { re, im, error } = valueAt(part, place);
      return im === 0 && re < -error;
    };
    return open.some(isNegative) && isDefined(valueAt(key, place)) && !valueAt(key, place).isOutside;
  });
}

/** Whether it has a logarithm with bars, as ln|x| has. */
export function hasBarredLog(expression: Expression): boolean {
  return callsIn(expression, "ln", "log").some((call) => callsIn(call, "abs").length > 0);
}
