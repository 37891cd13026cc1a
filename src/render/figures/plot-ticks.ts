// The labels of an axis's ticks.

const LARGEST_DENOMINATOR = 24;

/** The smallest whole number that makes a whole number of `x`, if a small one does. */
function denominatorOf(x: number): number | undefined {
  for (let below = 1; below <= LARGEST_DENOMINATOR; below++)
    if (x * below > 0.5 && x < 1e4 && Math.abs(x * below - Math.round(x * below)) < 1e-9) return below;
  return undefined;
}

/** `3π/2`, `-π`, `4/3` */
function asFraction(x: number, unit: "π" | ""): string {
  if (x === 0) return "0";
  const below = denominatorOf(Math.abs(x));
  if (below === undefined) return `${Number(x.toPrecision(6))}${unit}`;
  const above = Math.round(Math.abs(x) * below);
  return `${x < 0 ? "-" : ""}${above === 1 && unit ? "" : above}${unit}${below === 1 ? "" : `/${below}`}`;
}

/** `2.5×10⁻⁷` */
function asPower(x: number): string {
  const [digits, power] = x.toExponential().split(/e\+?/);
  return `${digits}×10${power?.replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻")}`;
}

function digitsFor(step: number, largest: number): (tick: number) => string {
  const isShort = Number(step.toPrecision(6)) === Number(step.toPrecision(12));
  if (!isShort && denominatorOf(step / Math.PI)) return (tick) => asFraction(tick / Math.PI, "π");
  if (!isShort && denominatorOf(step)) return (tick) => asFraction(tick, "");
  const [figures = "", power] = Number(step.toPrecision(isShort ? 6 : 3))
    .toExponential()
    .split("e");
  const decimals = Math.max(0, (figures.split(".")[1]?.length ?? 0) - Number(power));
  if (decimals <= 6 && largest < 1e9) return (tick) => tick.toFixed(decimals);
  return (tick) => (tick === 0 ? "0" : asPower(Number(tick.toPrecision(isShort ? 15 : 3))));
}

/** How the multiples of `step` are written, up to the size `largest`. */
export function tickLabels(step: number, largest: number, decimalMark: string): (tick: number) => string {
  const digits = digitsFor(step, largest);
  return (tick) => digits(tick).replaceAll("-", "−").replace(".", decimalMark);
}
