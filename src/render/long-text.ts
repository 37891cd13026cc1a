import { deflateRawSync, inflateRawSync } from "node:zlib";

/** The body of a whole class's file. It can outgrow a string, so it waits in compressed parts. */
export class LongText {
  readonly #parts: Buffer[] = [];
  #bytes = 0;

  add(text: string): void {
    this.#bytes += Buffer.byteLength(text);
    // Copied, because the result is a slice that would keep a much larger buffer alive.
    this.#parts.push(Buffer.from(deflateRawSync(text, { level: 1 })));
  }

  /** All that was added, between an opening and a closing, as UTF-8. */
  between(opening: string, closing: string): Uint8Array {
    const whole = Buffer.alloc(Buffer.byteLength(opening + closing) + this.#bytes);
    let at = whole.write(opening);
    for (const part of this.#parts) at += inflateRawSync(part).copy(whole, at);
    whole.write(closing, at);
    return whole;
  }
}
