// Keys that should be 0, but are what doubles leave of 10 * cos(π/2) or 3 * (sin(π/6) - 0.5).

const LARGEST = 1e-9;
const COSINE_OF_RIGHT_ANGLE = Math.cos(Math.PI / 2);
/** Of a number just below a half. */
const LAST_BIT = 2 ** -54;

/** Whether it is tiny and has all of a double's digits. So have some true keys, such as a photon's energy. */
export function mayBeNoise(value: number): boolean {
  return Math.abs(value) < LARGEST && Number(value.toPrecision(10)) !== value;
}

/** Any number is this about once in a million. */
function isShort(factor: number): boolean {
  return Math.abs(Number(factor.toPrecision(8)) / factor - 1) < 1e-14;
}

/** Whether it is one of the usual crumbs times a short decimal. */
export function isNoise(value: number): boolean {
  if (!mayBeNoise(value)) return false;
  // Many more bits than this are more likely a true chance, such as that of forty heads.
  return (
    isShort(value / COSINE_OF_RIGHT_ANGLE) || (Math.abs(value / LAST_BIT) < 1000 && isShort(value / LAST_BIT))
  );
}
