// How a number is shown, and the tolerance that follows from that.
import { asPlainAnswer, lastPlaceOf, scaled, toDecimals, toSigfigs } from "../../numbers/rounding.js";
import type { Tolerance } from "../../numbers/tolerance.js";
import type { QuantityOptions } from "./quantity.js";

export interface NumericOptions extends QuantityOptions {
  /** Show this many decimals. */
  readonly decimals?: number;
  /** Show this many significant figures. */
  readonly sigfigs?: number;
  /** An amount (`0.05`) or a share (`"1%"`). Half a unit of the last place shown unless given. */
  readonly tolerance?: Tolerance;
  /** Show as 1.2 × 10³, whatever the size. */
  readonly scientific?: boolean;
  /** Mark a student's answer right only if it has exactly `sigfigs` significant figures. */
  readonly requireSigfigs?: boolean;
}

export const DEFAULT_SIGFIGS = 4;
export const PLAIN_TOLERANCE = "1%";

export function show(
  value: number,
  { decimals, sigfigs, scientific, requireSigfigs }: NumericOptions,
): string {
  if (!Number.isFinite(value)) return String(value);
  if (scientific)
    return toSigfigs(value, sigfigs ?? (decimals === undefined ? DEFAULT_SIGFIGS : decimals + 1), true);
  if (decimals !== undefined) return toDecimals(value, decimals);
  if (sigfigs === undefined) return asPlainAnswer(value);
  const shown = toSigfigs(value, sigfigs);
  // 1200 does not say how many of its figures are significant.
  return requireSigfigs && /^-?\d+0$/.test(shown) ? toSigfigs(value, sigfigs, true) : shown;
}

export function defaultTolerance(
  value: number,
  { decimals, sigfigs, scientific }: NumericOptions,
): Tolerance {
  if (!Number.isFinite(value)) return 0;
  if (decimals !== undefined && !scientific) return scaled(5, -decimals - 1);
  const figures = sigfigs ?? (decimals === undefined ? undefined : decimals + 1);
  if (figures === undefined) return Number.isSafeInteger(value) && !scientific ? 0 : PLAIN_TOLERANCE;
  return value === 0 ? 0 : scaled(5, lastPlaceOf(value, figures) - 1);
}
