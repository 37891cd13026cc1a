import { readFileSync } from "node:fs";
import { type DigitTemplate, digitTemplate, filled } from "../read/digit-template.js";
import { katexFile, katexHtml } from "../read/katex.js";
import { type ParsedPattern, parseFormula } from "../read/parse.js";
import { remembering } from "./remembering.js";

const seen = new WeakSet<ParsedPattern>();
const templates = new WeakMap<ParsedPattern, DigitTemplate | undefined>();

/** A formula as HTML, with MathML for screen readers. Throws a `FormulaError` for one that cannot be printed. */
export const mathToHtml = remembering((typed, display) => {
  const { tex, shape } = parseFormula(typed, display);
  const render = (variant: string) => katexHtml(variant, display);
  if (seen.has(shape) && !templates.has(shape)) {
    // Upright digits all have one size, so the layout of one student's formula serves the next.
    const upright = [...shape.digits.values()].every(
      ({ alphabet, bold }) => !bold && /normal|rm/.test(alphabet),
    );
    templates.set(shape, upright ? digitTemplate(tex, [...shape.digits.keys()], render) : undefined);
  }
  seen.add(shape);
  const template = templates.get(shape);
  return template ? filled(template, tex) : render(tex);
});

/** Each of KaTeX's fonts, and the sets of classes that call for it: all of a set must occur. */
const FONTS: Readonly<Record<string, readonly string[]>> = {
  "Main-Regular": ["katex"],
  "Main-Bold": ["mathbf", "textbf", "boldsymbol"],
  "Main-Italic": ["mathit", "textit"],
  "Main-BoldItalic": ["textbf textit"],
  "Math-Italic": ["mathnormal"],
  "Math-BoldItalic": ["boldsymbol"],
  "AMS-Regular": ["amsrm", "mathbb", "textbb"],
  "Caligraphic-Regular": ["mathcal"],
  "Fraktur-Regular": ["mathfrak", "textfrak"],
  "Fraktur-Bold": ["mathboldfrak", "textboldfrak"],
  "SansSerif-Regular": ["mathsf", "textsf"],
  "SansSerif-Bold": ["textsf textbf", "mathboldsf", "textboldsf"],
  "SansSerif-Italic": ["textsf textit", "mathitsf", "textitsf"],
  "Script-Regular": ["mathscr", "textscr"],
  "Typewriter-Regular": ["mathtt", "texttt"],
  "Size1-Regular": ["delimsizing size1", "delim-size1", "small-op"],
  "Size2-Regular": ["delimsizing size2", "large-op"],
  "Size3-Regular": ["delimsizing size3"],
  "Size4-Regular": ["delimsizing size4", "delim-size4"],
};

const FONT_FACE = /@font-face\{[^}]*\}/g;
let stylesheet: string | undefined;
const embedded = new Map<string, string>();

function fontFace(font: string, css: string): string {
  let rule = embedded.get(font);
  if (rule === undefined) {
    const file = `fonts/KaTeX_${font}.woff2`;
    const source = `src:url(data:font/woff2;base64,${readFileSync(katexFile(file), "base64")}) format("woff2")`;
    const linked = css.match(FONT_FACE)?.find((face) => face.includes(file));
    if (linked === undefined) throw new Error(`KaTeX's stylesheet does not name ${file}`);
    rule = linked.replace(/src:[^;}]*/, source);
    embedded.set(font, rule);
  }
  return rule;
}

/** The CSS for the formulas in this HTML, holding just the fonts that they use. Empty if there are none. */
export function mathStyles(html: string): string {
  if (!html.includes('<span class="katex"')) return "";
  stylesheet ??= readFileSync(katexFile("katex.min.css"), "utf8");
  const css = stylesheet;
  const attributes = new Set(html.match(/(?<=class=")[^"]*/g));
  const classes = new Set([...attributes].flatMap((names) => names.split(" ")));
  const occurs = (set: string) => set.split(" ").every((name) => classes.has(name));
  const faces = Object.entries(FONTS).filter(([, sets]) => sets.some(occurs));
  return faces.map(([font]) => fontFace(font, css)).join("") + css.replace(FONT_FACE, "");
}
