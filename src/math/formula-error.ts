/** A formula that cannot be printed faithfully. The caller adds which problem it belongs to. */
export class FormulaError extends Error {
  override readonly name: string = "FormulaError";
  /** The formula as typed, without its dollar signs. */
  readonly tex: string;
  /** What is wrong and what to do about it, in full sentences. */
  readonly reason: string;

  constructor(tex: string, reason: string) {
    super(`The formula $${tex}$ cannot be printed. ${reason}`);
    this.tex = tex;
    this.reason = reason;
  }
}
