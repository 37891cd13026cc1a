import { createRequire } from "node:module";
import type XmlBuilder from "fast-xml-builder";
import { toDecimal } from "../numbers/rounding.js";

/** Elements by their names, attributes after `@`, and text as `#text`. A list repeats its element. */
export interface Xml {
  readonly [name: string]: string | number | Xml | readonly (Xml | string)[] | undefined;
}

// Our bundle requires its libraries, and required, this one keeps its class under `default`.
const library: { default: typeof XmlBuilder } = createRequire(import.meta.url)("fast-xml-builder");
const builder = new library.default({
  format: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  suppressBooleanAttributes: false,
});

/** No XML can hold these, and an importer that meets one may damage the questions after it. */
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

export function xmlText(root: Xml): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(root).replace(FORBIDDEN, " ")}`;
}

/** A number with a point and no exponent, which every importer reads. */
export function decimalText(value: number): string {
  return toDecimal(value).toFixed();
}
