import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Block, Figure } from "../../document/content.js";
import type { Plot } from "../../document/plot.js";
import { figuresIn } from "../../document/walk.js";
import { codeOf } from "../../support/errors.js";
import { readBitmap } from "./bitmap.js";
import { FigureError, type Image, type Picture } from "./picture.js";

/** In centimetres: the most that a figure takes unasked, and the most that a page holds. */
const [USUAL_WIDTH, TEXT_WIDTH, TALLEST] = [12, 16, 18];
const PIXELS_A_CM = 96 / 2.54;
const REMEMBERED_DRAWINGS = 200;

type NamedImage = Image & { readonly name: string };

/** Turns one run's figures into pictures, reading each file once and loading a library only when needed. */
export class Figures {
  readonly #decimalMark: string;
  readonly #files = new Map<string, NamedImage>();
  readonly #drawings = new Map<string, NamedImage>();
  #readSvg: ((markup: string) => Image) | undefined;
  #drawPlot: ((plot: Plot, decimalMark: string, width?: number) => string) | undefined;

  constructor(decimalMark: "." | ",") {
    this.#decimalMark = decimalMark;
  }

  /** Loads what the figures in `blocks` need. After it they can be written synchronously. */
  async prepare(blocks: readonly Block[]): Promise<void> {
    for (const block of figuresIn(blocks)) {
      this.#readSvg ??= (await import("./svg.js")).readSvg;
      if (block.source.type === "plot") this.#drawPlot ??= (await import("./plot.js")).drawPlot;
    }
  }

  /** The picture of a prepared figure, at the size to print it. Throws a FigureError that names it. */
  pictureOf({ source, width: asked, alt }: Figure): Picture {
    try {
      const image =
        source.type === "file"
          ? this.#file(source.path)
          : this.#drawing(source, asked && asked * PIXELS_A_CM);
      const shape = image.width / image.height;
      const natural = Math.min(image.width / PIXELS_A_CM, USUAL_WIDTH);
      const width = Math.min(asked ?? natural, TEXT_WIDTH, TALLEST * shape);
      return { ...image, width: Number(width.toFixed(3)), height: Number((width / shape).toFixed(3)) };
    } catch (thrown) {
      if (!(thrown instanceof FigureError)) throw thrown;
      throw figureError({ source, alt }, thrown.message);
    }
  }

  #file(path: string): NamedImage {
    const known = this.#files.get(path) ?? named(this.#read(readImageFile(path)));
    this.#files.set(path, known);
    return known;
  }

  #read(data: Buffer): Image {
    const bitmap = readBitmap(data);
    if (bitmap) return bitmap;
    const latin = /^<\?xml[^>]*(iso-8859-1|windows-1252)/i.test(data.toString("latin1", 0, 100));
    const text = new TextDecoder(latin ? "latin1" : data[0] === 0xff ? "utf-16le" : "utf-8").decode(data);
    if (/^\s*</.test(text)) return prepared(this.#readSvg)(text);
    throw new FigureError("It is no PNG, JPEG, GIF, WebP or SVG image. Save it as one of these.");
  }

  #drawing(source: Exclude<Figure["source"], { type: "file" }>, pixels?: number): NamedImage {
    const key = source.type === "svg" ? source.markup : JSON.stringify([source.plot, pixels]);
    const known = this.#drawings.get(key);
    if (known) return known;
    const markup =
      source.type === "svg" ? key : prepared(this.#drawPlot)(source.plot, this.#decimalMark, pixels);
    const image = named(prepared(this.#readSvg)(markup));
    if (this.#drawings.size >= REMEMBERED_DRAWINGS) this.#drawings.clear();
    this.#drawings.set(key, image);
    return image;
  }
}

/** The error for a figure that cannot be shown, naming its file or else its alternative text. */
export function figureError({ source, alt }: Pick<Figure, "source" | "alt">, reason: string): FigureError {
  const kind = source.type === "plot" ? "plot" : "drawing";
  const name = source.type === "file" ? `image ${source.path}` : `${kind}${alt && ` "${alt}"`}`;
  return new FigureError(`The ${name} cannot be shown. ${reason}`);
}

function readImageFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (thrown) {
    const code = codeOf(thrown);
    if (code === "ENOENT") throw new FigureError("There is no such file. Check its name.");
    if (code === "EISDIR") throw new FigureError("It is a folder. Name an image in it.");
    throw new FigureError(`It cannot be read (${code}). Check its permissions.`);
  }
}

function named(image: Image): NamedImage {
  return { ...image, name: createHash("sha256").update(image.data).digest("hex").slice(0, 16) };
}

function prepared<T>(library: T | undefined): T {
  if (!library) throw new Error("Figures.prepare must be awaited before a figure is written.");
  return library;
}
