import { hexOf } from "../../document/inline.js";
import type { Style } from "../../document/sheet.js";
import type { Purpose } from "../writer.js";

const COMMON = `
body{max-width:46em;margin:2em auto;padding:0 1.2em;color:#000;background:#fff;
font:17px/1.4 Charter,Cambria,Georgia,"Noto Serif",serif;overflow-wrap:break-word}
article+article{margin-top:5em}
header{border-bottom:1.5px solid;margin-bottom:1em}
h1,h2,.answer,.student{display:flex;justify-content:space-between;align-items:baseline;gap:1.5em}
h1>*,h2>*,.answer>*,.student>*{min-width:0}
h1{font-size:1.45em;margin:0 0 .5em}
h2{font-size:1.05em;margin:2em 0 .4em}
h3{font-size:1em;margin:.6em 0 .3em}
h1,h2,h3,.lead-in{break-after:avoid}
p,ol,ul,pre,.table{margin:.55em 0}
li>p{margin:.3em 0}
li>p:has(.mfrac){margin:.5em 0}
.course{margin:0;color:#464646}
.points{flex:none;font-size:.88rem;font-weight:400;color:#464646}
.blank{display:inline-block;width:5cm;max-width:100%;height:1.4em;border-bottom:1px solid;vertical-align:-.2em}
.student .blank{width:10cm}
.boxes{display:inline-grid;vertical-align:middle;max-width:100%}
.boxes>*{border:1px solid;margin:0 -1px -1px 0}
.ruled>*{box-sizing:border-box;border-bottom:1px solid #777}
.hint,.remark{font-size:.9em;color:#464646}
.hint{display:inline-block;margin-inline-start:.4em}
.remark>p{margin:.2em 0}
.part{margin-top:1.3em}
.pairs{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,6.5cm),1fr));gap:0 3em}
.answer{margin:.3em 0}
.answer,.remark,.ruled{break-before:avoid}
.new-page{break-before:page}
.short,.together,figure,tr,.answer{break-inside:avoid}
blockquote,.solution{margin:.7em 0;padding-inline-start:1em;border-inline-start:2px solid #aaa}
code{font:.85em ui-monospace,Consolas,"DejaVu Sans Mono",monospace;font-variant-ligatures:none;white-space:pre-wrap}
pre{padding:.6em;background:#f5f5f5;white-space:pre-wrap}
figure{margin:.8em 0;text-align:center}
.table,.formula{overflow:auto hidden}
table{margin:auto;border-collapse:collapse;border-block:1px solid;font-variant-numeric:tabular-nums}
th,td{padding:.2em .5em}
thead{border-bottom:1px solid}
th{vertical-align:top}
.katex{font-size:1.1em!important}
@media print{
html{font-size:11pt}
body{max-width:none;margin:0;padding:0;font-size:10.5pt}
article+article{margin-top:0;break-before:right}
.new-page>h2{margin-top:0}
.table,.formula{overflow:visible}
.formula{font-size:var(--fit,1em)}
td{overflow-wrap:anywhere}
}`;

const KEY = `
body{max-width:84em;font-size:14px}
table{margin:0 0 2em}
tbody tr:nth-child(even),th{background:#eee;print-color-adjust:exact}
@media print{body{font-size:8pt;line-height:1.2}th,td{padding-block:.12em}td{overflow-wrap:normal}}`;

const FOOT = "font:8.5pt serif;color:#464646";

/** The stylesheet of a page, for the screen and for printing from a browser. `footers` has one for each handout. */
export function stylesFor({ paper, words }: Style, purpose: Purpose, footers: readonly string[]): string {
  const page = purpose === "key" ? `${paper} landscape;margin:1.2cm 1.5cm 1.6cm` : `${paper};margin:2.2cm`;
  const foot = (footer: string, numbers: string) =>
    `@bottom-left{content:${quoted(footer)};${FOOT}}@bottom-right{content:${quoted(`${words.page} `)} ${numbers};${FOOT}}`;
  const feet = footers.map((footer, index) => {
    if (footers.length === 1)
      return `@page{${foot(footer, `counter(page) ${quoted(` ${words.of} `)} counter(pages)`)}}`;
    // A browser counts through the whole file, so each handout has pages and a counter of its own, but no total.
    const own = `handout${index + 1}`;
    return `#${own}{page:${own}}@page ${own}{counter-increment:${own};${foot(footer, `counter(${own})`)}}\n`;
  });
  return `@page{size:${page}}${feet.join("")}${COMMON}${purpose === "key" ? KEY : ""}`;
}

function quoted(text: string): string {
  return `"${text.replace(/[^\p{L} ]/gu, (character) => `\\${hexOf(character).padStart(6, "0")} `)}"`;
}
