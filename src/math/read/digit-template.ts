/** Output with gaps: fixed text, and the places in the TeX whose digits fill the gaps. */
export type DigitTemplate = readonly (string | number)[];

function withDigits(tex: string, places: readonly number[], digitFor: (ordinal: number) => number): string {
  const characters = tex.split("");
  for (const [at, place] of places.entries()) characters[place] = String(digitFor(at + 1));
  return characters.join("");
}

/** The output for TeX that differs from the template's only in the digits at its places. */
export function filled(template: DigitTemplate, tex: string): string {
  let output = "";
  for (const part of template) output += typeof part === "string" ? part : tex.charAt(part);
  return output;
}

/**
 * Finds where `render` copies the digits at `places` to, by numbering the places and rendering once for each
 * decimal of that number. Gives nothing unless the template then reproduces the output for `tex` itself.
 */
export function digitTemplate(
  tex: string,
  places: readonly number[],
  render: (tex: string) => string,
): DigitTemplate | undefined {
  const zeros = render(withDigits(tex, places, () => 0));
  const powers = [...String(places.length)].map((_, exponent) => 10 ** exponent);
  const probes = powers.map((power) =>
    render(withDigits(tex, places, (ordinal) => Math.floor(ordinal / power) % 10)),
  );
  if (probes.some((probe) => probe.length !== zeros.length)) return undefined;
  const template: (string | number)[] = [];
  let start = 0;
  for (let at = 0; at < zeros.length; at++) {
    if (probes.every((probe) => probe[at] === zeros[at])) continue;
    const ordinal = probes.reduce((sum, probe, exponent) => sum + Number(probe[at]) * 10 ** exponent, 0);
    const place = places[ordinal - 1];
    if (place === undefined || zeros[at] !== "0") return undefined;
    template.push(zeros.slice(start, at), place);
    start = at + 1;
  }
  template.push(zeros.slice(start));
  return filled(template, tex) === render(tex) ? template : undefined;
}
