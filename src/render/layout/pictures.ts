// Figures with their pictures, so that a format needs to read no file.
import type { Figure, Inline } from "../../document/content.js";
import type { Figures } from "../figures/figures.js";
import type { Picture } from "../figures/picture.js";

export type ShownFigure = Figure & { readonly picture: Picture };

/** In centimetres: the most that a figure takes unasked in a line or a cell. */
const [SMALL_WIDTH, SMALL_HEIGHT] = [5, 3];

/** This content, with each figure in it ready to be shown. */
export function withPictures(content: readonly Inline[], figures: Figures): readonly Inline[] {
  if (!content.some((inline) => inline.type === "picture" || "content" in inline)) return content;
  return content.map((inline) => {
    if ("content" in inline) return { ...inline, content: withPictures(inline.content, figures) };
    return inline.type === "picture" ? { ...inline, figure: small(inline.figure, figures) } : inline;
  });
}

function small(figure: Figure, figures: Figures): ShownFigure {
  // A plot that is drawn small keeps the size of its labels, which one that is shrunk would not.
  const width = figure.width ?? (figure.source.type === "plot" ? SMALL_WIDTH : undefined);
  const whole = figures.pictureOf({ ...figure, width });
  const scale = width ? 1 : Math.min(1, SMALL_WIDTH / whole.width, SMALL_HEIGHT / whole.height);
  const scaled = (length: number) => Number((length * scale).toFixed(3));
  const picture = { ...whole, width: scaled(whole.width), height: scaled(whole.height) };
  return { ...figure, width: picture.width, height: picture.height, picture };
}

/** One that is not, as in the key, is written as its alternative text. */
export function isShown(figure: Figure): figure is ShownFigure {
  return "picture" in figure;
}
