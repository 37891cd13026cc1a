// Keys that should be 0, but are what doubles leave of 10 * cos(π/2) or 3 * (sin(π/6) - 0.5).

const LARGEST = 1e-9;
const SMALLEST = 1e-20;
const COSINE_OF_RIGHT_ANGLE = Math.cos(Math.PI / 2);
/** Of a number just below a half. */
const LAST_BIT = 2 ** -54;

/** Whether it is tiny and has all of a double's digits. So have some true keys, such as a photon's energy. */
export function mayBeNoise(value: number): boolean {
  return Math.abs(value) < LARGEST && Number(value.toPrecision(10)) !== value;
}

const DIVISORS = Array.from({ length: 200 }, (_, at) => at + 1);

function isShort(factor: number, digits: number): boolean {
  return Math.abs(Number(factor.toPrecision(digits)) / factor - 1) < 2e-15;
}

/** Whether it is a short decimal, perhaps over a small whole number. Any number is, about once in a million. */
function isSimple(factor: number): boolean {
  return isShort(factor, 8) || DIVISORS.some((divisor) => isShort(factor * divisor, 6));
}

/** Whether it is one of the usual crumbs times a simple number. */
export function isNoise(value: number): boolean {
  if (!mayBeNoise(value) || Math.abs(value) < SMALLEST) return false;
  // Many more bits than this are more likely a true chance, such as that of forty heads.
  const bits = Math.abs(value / LAST_BIT);
  return isSimple(value / COSINE_OF_RIGHT_ANGLE) || (bits < 1000 && isShort(bits, 8));
}
