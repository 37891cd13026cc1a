import { Parser } from "htmlparser2";
import { escapeHtml } from "../html/escape.js";
import { FigureError, type Image } from "./picture.js";

type SvgAttributes = Record<string, string>;

const NAME = /^[A-Za-z_][\w.:-]*$/;
/** Scripts, and what drawing programs note for themselves, such as the path of the file. */
const UNWANTED_ELEMENT = /^(script|metadata)$|:/;
const UNWANTED_ATTRIBUTE = /^(on|xmlns)|^(?!xlink:|xml:).*:/;
const PIXELS: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

/** Checks SVG markup and writes it again as strict XML, without comments or scripts. */
export function readSvg(markup: string): Image {
  const open: string[] = [];
  let root: SvgAttributes | undefined;
  let [body, text] = ["", ""];
  const wanted = () => open.length > 1 && !open.some((name) => UNWANTED_ELEMENT.test(name));
  const source = withoutEntities(markup).replace(/(<\/?)svg:/g, "$1");
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (open.length === 0 && (root || name !== "svg")) throw notSvg();
        checkElement(name, attributes, open);
        root ??= attributes;
        open.push(name);
        if (wanted()) body += `<${name}${attributeText(attributes)}>`;
      },
      ontext(words) {
        if (open.length === 0 && words.trim()) throw notSvg();
        if (!wanted()) return;
        body += escapeHtml(words);
        if (open.includes("text")) text += words;
      },
      onclosetag(name, implied) {
        const closesItself = source.startsWith("/>", parser.endIndex - 1);
        const lastTag = source.slice(source.lastIndexOf("<", parser.endIndex), parser.endIndex);
        if (implied && !(closesItself && lastTag.startsWith(`<${name}`))) {
          throw malformed(`<${name}> is never closed`);
        }
        if (wanted()) body += `</${name}>`;
        open.pop();
      },
    },
    { xmlMode: true },
  );
  parser.end(source);
  if (!root) throw notSvg();
  const [width, height] = sizeOf(root);
  const sized = { viewBox: `0 0 ${width} ${height}`, ...root, width: `${width}`, height: `${height}` };
  const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const data = Buffer.from(`<svg ${namespaces}${attributeText(sized)}>${body}</svg>`);
  return { format: "svg", data, width, height, text };
}

function malformed(fault: string): FigureError {
  return new FigureError(`Its SVG is malformed: ${fault}.`);
}

function notSvg(): FigureError {
  return malformed("it must be one element, from <svg> to </svg>");
}

/** Illustrator declares entities of its own; those of HTML, such as `&deg;`, do not exist in SVG. */
function withoutEntities(markup: string): string {
  const declarations = [...markup.matchAll(/<!ENTITY\s+(\w+)\s+"([^"]*)"/g)];
  const declared = new Map(declarations.map(([, name, value]) => [name, value]));
  return markup
    .replace(/<!--.*?-->|<!DOCTYPE[^>[]*(\[.*?\])?\s*>/gs, "")
    .replace(/&(?!(?:amp|lt|gt|quot|apos);)(\w+);/g, (entity, name) => {
      const value = declared.get(name);
      if (value === undefined) throw malformed(`SVG has no ${entity}. Type the character itself`);
      return value;
    });
}

function checkElement(name: string, attributes: SvgAttributes, parents: readonly string[]): void {
  const odd = [name, ...Object.keys(attributes)].find((word) => !NAME.test(word));
  if (odd !== undefined) {
    throw malformed(`"${odd}" stands inside a tag. Check the quotes, and write &lt; for a less-than sign`);
  }
  if (name === "foreignObject" && parents.at(-1) !== "switch") {
    throw new FigureError("Its SVG has a <foreignObject>, which a PDF cannot show. Use <text> instead.");
  }
  const link = attributes.href ?? attributes["xlink:href"];
  if (name !== "a" && name !== "script" && link !== undefined && !/^\s*(#|data:)/.test(link)) {
    throw new FigureError(`Its SVG refers to another file, ${link}. Embed that image in the SVG.`);
  }
}

function attributeText(attributes: SvgAttributes): string {
  return Object.entries(attributes)
    .filter(([name]) => !UNWANTED_ATTRIBUTE.test(name))
    .map(([name, value]) => ` ${name}="${escapeHtml(value)}"`)
    .join("");
}

function sizeOf(root: SvgAttributes): [width: number, height: number] {
  const [, , boxWidth, boxHeight] = (root.viewBox ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const shape = Number(boxWidth) / Number(boxHeight);
  const [givenWidth, givenHeight] = [pixels(root.width), pixels(root.height)];
  const width = givenWidth ?? (givenHeight === undefined ? Number(boxWidth) : givenHeight * shape);
  const height = givenHeight ?? width / shape;
  if (width > 0 && height > 0 && Number.isFinite(width + height)) return [width, height];
  throw new FigureError('Its SVG has no size. Give it one, as in <svg viewBox="0 0 200 100">.');
}

function pixels(length = ""): number | undefined {
  const [, amount, unit = ""] = /^\s*([\d.]+)\s*([a-z]*)\s*$/.exec(length) ?? [];
  const size = Number(amount) * Number(PIXELS[unit]);
  return Number.isNaN(size) ? undefined : size;
}
