// Links and images.

const ADDRESSES = {
  byItsStart: /^(?:(?:https?|ftp|mailto|tel):|www\.|[./]*\/\w|#[a-z]|\uE003)/i,
  hostOrFile: /^[^(+*=]*\.[a-z]{2,5}\d?(?:$|[/?#])/i,
  picture: /\.(?:png|jpe?g|svg)$/i,
  email: /^[^@\s]+@[^@\s]+$/,
};

/** Whether `[words](target)` is a link, and no product such as `k[A](1-x)`. */
export function isAddress(target: string): boolean {
  return Object.values(ADDRESSES).some((address) => address.test(target));
}

/** A percentage is of the text's width. */
const CENTIMETRES: Readonly<Record<string, number>> = {
  cm: 1,
  mm: 0.1,
  in: 2.54,
  pt: 2.54 / 72,
  px: 2.54 / 96,
  "%": 0.16,
};

/** The width in the braces that may follow an image, as in `{width=1cm}`, and the text after them. */
export function widthAfterImage(text: string, doubts: string[]): { width?: number; rest: string } {
  const [braces] = /^\{[^{}]*=[^{}]*\}/.exec(text) ?? [];
  if (!braces) return { rest: text };
  const [, size, unit = "px"] =
    /^\{\s*width\s*=\s*"?(\d*\.?\d+)\s*(cm|mm|in|pt|px|%)?"?\s*\}$/.exec(braces) ?? [];
  const rest = text.slice(braces.length);
  if (Number(size) > 0) return { width: Number(size) * (CENTIMETRES[unit] ?? 1), rest };
  doubts.push("The braces after an image are left out: they can only give a width, as in {width=4cm}.");
  return { rest };
}
