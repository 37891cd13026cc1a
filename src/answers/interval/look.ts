// How intervals are written, as text and as TeX.

import type { End, Stretch } from "../../algebra/stretches.js";

const isPoint = <Written>([from, to]: Stretch<Written>): boolean => from.value === to.value;

export function stretchesText<Written>(
  stretches: readonly Stretch<Written>[],
  show: (written: Written) => string,
  separator: string,
): string {
  const text = ({ written, value }: End<Written>): string =>
    written ? show(written) : value < 0 ? "-inf" : "inf";
  const pieces = stretches.map((stretch) => {
    const [from, to] = stretch;
    return isPoint(stretch)
      ? `{${text(from)}}`
      : `${from.isClosed ? "[" : "("}${text(from)}${separator}${text(to)}${to.isClosed ? "]" : ")"}`;
  });
  return pieces.join(" U ") || "{}";
}

/** The TeX around each pair of ends. */
export function stretchesTex<Written>(
  stretches: readonly Stretch<Written>[],
  facesOut: boolean,
): { strings: string[]; pairs: (readonly End<Written>[])[] } {
  const strings = [stretches.length === 0 ? "\\emptyset" : ""];
  const pairs = stretches.map((stretch, index) => {
    const [from, to] = stretch;
    const [open, close] = isPoint(stretch)
      ? ["\\{", "\\}"]
      : [from.isClosed ? "[" : facesOut ? "]" : "(", to.isClosed ? "]" : facesOut ? "[" : ")"];
    strings[index] += `${index === 0 ? "" : " \\cup "}\\left${open}`;
    strings.push(`\\right${close}`);
    return isPoint(stretch) ? [from] : stretch;
  });
  return { strings, pairs };
}
