export type Point = readonly [x: number, y: number];

/** A plot whose functions have already been sampled. */
export interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly grid: boolean;
  readonly series: readonly Series[];
}

export interface Axis {
  readonly label?: string;
  readonly range?: readonly [min: number, max: number];
  /** Between ticks and grid lines; chosen to suit the size unless given. */
  readonly step?: number;
}

export type Series =
  /** A `y` that is not finite leaves a gap in a line. */
  | { readonly type: "line" | "dots"; readonly points: readonly Point[]; readonly label?: string }
  | { readonly type: "bars"; readonly bars: readonly (readonly [label: string, height: number])[] }
  | { readonly type: "histogram"; readonly values: readonly number[] };
