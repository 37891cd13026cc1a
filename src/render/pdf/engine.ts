import type { Inline } from "../../document/content.js";
import { formulasIn } from "../../document/inline.js";
import { FormulaError } from "../../math/formula-error.js";
import { InputError } from "../../support/errors.js";
import type { Reporter } from "../../support/reporter.js";
import { figureError } from "../figures/figures.js";
import { faultIn, withOrigin } from "../layout/blame.js";
import type { Handout, Section } from "../layout/handout.js";
import type { ShownFigure } from "../layout/pictures.js";
import { figuresAmong, inlinesOfPiece, type Piece, piecesWithin } from "../layout/pieces.js";
import { pictureOrder, trialOrder } from "./document.js";
import { fontWarnings } from "./fonts.js";
import type { Order } from "./messages.js";
import { Workers } from "./workers.js";

/** Typst for one run: PDFs, errors that name their cause, and warnings about fonts. */
export class Engine {
  readonly #workers = new Workers();
  readonly #fontless = new Set<string>();
  #inquiry: Promise<never> | undefined;

  /** The PDF for an order made from this handout. */
  async typeset(order: Order, handout: Handout): Promise<Uint8Array> {
    const result = await this.#attempt(order);
    if (typeof result !== "string") return result;
    // Every student's sheet is likely to fail alike: one search for the cause serves them all.
    this.#inquiry ??= this.#findCause(handout, result).finally(() => {
      this.#inquiry = undefined;
    });
    return this.#inquiry;
  }

  /** A PDF of just this figure. */
  async convert(figure: ShownFigure): Promise<Uint8Array> {
    const result = await this.#attempt(pictureOrder(figure.picture));
    if (typeof result === "string") throw figureError(figure, refused(result));
    return result;
  }

  /** Learns whether there is a font for each of these characters. */
  async tryCharacters(doubtful: readonly string[]): Promise<void> {
    await this.#attempt({ source: "", files: new Map(), tagged: false, doubtful });
  }

  /** Warns of the characters met since the last call for which there is no font. */
  reportFonts(reporter: Reporter): void {
    for (const warning of fontWarnings([...this.#fontless])) reporter.warn?.(warning);
    this.#fontless.clear();
  }

  stop(): Promise<void> {
    return this.#workers.stop();
  }

  /** The PDF, or Typst's reason for refusing. */
  async #attempt(order: Order): Promise<Uint8Array | string> {
    const reply = await this.#workers.typeset(order);
    if ("refusal" in reply) return reply.refusal;
    for (const character of reply.fontless) this.#fontless.add(character);
    return reply.pdf;
  }

  /** Typst gives no place that we could use, so each figure and formula is tried alone. */
  async #findCause({ sections, footer }: Handout, refusal: string): Promise<never> {
    const tried = new Set<string>();
    for (const section of sections) {
      for (const { piece, fault } of suspectsIn(section)) {
        const order = trialOrder(piece);
        if (tried.has(order.source)) continue;
        tried.add(order.source);
        const result = await this.#attempt(order);
        if (typeof result === "string") throw withOrigin(section.origin, fault(refused(result)));
      }
    }
    for (const { origin, pieces } of sections) {
      const result = await this.#attempt(trialOrder({ type: "quote", pieces }));
      if (origin && typeof result === "string") throw faultIn(origin, refused(result));
    }
    throw new InputError(`"${footer}" cannot be written as PDF. ${refused(refusal)}`);
  }
}

function refused(reason: string): string {
  return `The PDF engine says: ${reason}.`;
}

function suspectsIn({ heading, pieces }: Section): { piece: Piece; fault(reason: string): Error }[] {
  const formula = (tex: string, piece: Piece) => ({
    piece,
    fault: (why: string) => new FormulaError(tex, why),
  });
  const inline = (content: readonly Inline[]) =>
    formulasIn(content).map((tex) => formula(tex, { type: "paragraph", content: [{ type: "math", tex }] }));
  const formulas = piecesWithin(pieces).flatMap((piece) =>
    piece.type === "formula" ? formula(piece.tex, piece) : inline(inlinesOfPiece(piece)),
  );
  const figures = figuresAmong(pieces).map((piece) => ({
    piece,
    fault: (why: string) => figureError(piece, why),
  }));
  return [...inline(heading?.content ?? []), ...formulas, ...figures];
}
