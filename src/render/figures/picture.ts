/** A figure as an image that every format can place. */
export interface Picture {
  /** Made from the content alone, so that it tells nothing of a student or of this machine. */
  readonly name: string;
  readonly format: "png" | "jpg" | "gif" | "webp" | "svg";
  readonly data: Uint8Array;
  /** In centimetres. */
  readonly width: number;
  readonly height: number;
  /** The words in a drawing, which need fonts. */
  readonly text: string;
}

/** An image as read or drawn: its size is in pixels, 96 to the inch. */
export type Image = Omit<Picture, "name">;

/** A figure that cannot be shown. The message says why, and what to do. */
export class FigureError extends Error {
  override readonly name = "FigureError";
}
