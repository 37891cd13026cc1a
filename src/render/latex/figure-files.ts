import type { Block } from "../../document/content.js";
import type { Reporter } from "../../support/reporter.js";
import type { Figures } from "../figures/figures.js";
import { type Origin, withOrigin } from "../layout/blame.js";
import type { ShownFigure } from "../layout/pictures.js";
import { figuresAmong, type Piece, piecesOf } from "../layout/pieces.js";
import type { Engine } from "../pdf/engine.js";
import type { WriterJob } from "../writer.js";
import { figurePath } from "./inlines.js";

/**
 * Writes the figure files that LaTeX documents name, each once. All become PDF: pdflatex reads no SVG,
 * GIF or WebP, and would lay a phone's photo on its side.
 */
export class LatexFigures {
  readonly #write: WriterJob["write"];
  readonly #written = new Map<string, Promise<void>>();
  #engine: Promise<Engine> | undefined;

  constructor(write: WriterJob["write"]) {
    this.#write = write;
  }

  /** Writes the figures of prepared blocks, for a document in `folder` (empty for the top one). */
  writeBlocks(blocks: readonly Block[], figures: Figures, folder: string): Promise<void> {
    return this.writePieces(piecesOf(blocks, figures), folder);
  }

  /** The same for what has been laid out. A fault is put down to `origin`. */
  async writePieces(pieces: readonly Piece[], folder: string, origin?: Origin): Promise<void> {
    const shown = figuresAmong(pieces);
    await Promise.all(shown.map((figure) => this.#writeOnce(figure, folder))).catch((thrown) => {
      throw withOrigin(origin, thrown);
    });
  }

  /** Stops the PDF engine, if a figure needed it, and warns of characters without a font. */
  async close(reporter: Reporter): Promise<void> {
    const engine = await this.#engine;
    await engine?.stop();
    engine?.reportFonts(reporter);
  }

  #writeOnce(figure: ShownFigure, folder: string): Promise<void> {
    const path = (folder && `${folder}/`) + figurePath(figure.picture);
    this.#engine ??= import("../pdf/engine.js").then(({ Engine }) => new Engine());
    const written =
      this.#written.get(path) ??
      this.#engine.then(async (engine) => this.#write(path, await engine.convert(figure)));
    this.#written.set(path, written);
    return written;
  }
}
