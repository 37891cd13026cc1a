export type Point = readonly [x: number, y: number];

/** A plot whose functions have already been sampled. */
export interface Plot {
  readonly x: Axis;
  readonly y: Axis;
  readonly grid: boolean;
  readonly series: readonly Series[];
  /** Whether a unit is as long on one axis as on the other. */
  readonly hasEqualScales?: true;
}

export interface Axis {
  readonly label?: string;
  readonly range?: readonly [min: number, max: number];
  /** Between ticks and grid lines; chosen to suit the size unless given. */
  readonly step?: number;
}

/** One box of a box plot. Its whiskers end at `min` and `max`. */
export interface Box extends Readonly<Record<"min" | "q1" | "median" | "q3" | "max", number>> {
  readonly label: string;
  readonly outliers: readonly number[];
}

export type Series =
  /** A `y` that is not finite leaves a gap in a line. */
  | {
      readonly type: "line";
      readonly points: readonly Point[];
      readonly label?: string;
      /** Drawn in place of `points`, where a function has jumps or ends between them. The record knows a plot without it. */
      readonly refined?: readonly Point[];
    }
  /** `names` has one for each point, which may be empty. */
  | {
      readonly type: "dots";
      readonly points: readonly Point[];
      readonly label?: string;
      readonly names?: readonly string[];
    }
  /** Shaded. The points are its outline. */
  | { readonly type: "area"; readonly points: readonly Point[] }
  | { readonly type: "boxes"; readonly boxes: readonly Box[]; readonly isHorizontal: boolean }
  | { readonly type: "bars"; readonly bars: readonly (readonly [label: string, height: number])[] }
  | { readonly type: "histogram"; readonly values: readonly number[] };
