import type { Sheet, Style } from "../../document/sheet.js";
import { mathStyles } from "../../math/write/html.js";
import { Figures } from "../figures/figures.js";
import { namingOrigin } from "../layout/blame.js";
import { type Handout, layOut, type Section } from "../layout/handout.js";
import { LongText } from "../long-text.js";
import type { Writer, WriterJob } from "../writer.js";
import { escapeHtml } from "./escape.js";
import { inlinesToHtml, piecesToHtml, pointsToHtml } from "./fragments.js";
import { stylesFor } from "./styles.js";

const CLOSING = "</body>\n</html>\n";

/** HTML pages that need no other file and no network. */
export function htmlWriter({ style }: WriterJob): Writer {
  return {
    sheet: async (handout) => pageOf(style, handout),
    binder(kind) {
      const body = new LongText();
      // The classes that occur decide which fonts the formulas need.
      const classes = new Set<string>();
      const footers: string[] = [];
      let title = style.title;
      return {
        async add(handout) {
          const html = handoutToHtml(style, handout, footers.push(handout.footer));
          for (const tag of html.match(/<span class="[^"]*"/g) ?? []) classes.add(tag);
          body.add(html);
          title = handout.title;
        },
        finish: async () =>
          body.between(
            opening(style, title, stylesFor(style, kind, footers), [...classes].join("")),
            CLOSING,
          ),
      };
    },
    close: async () => {},
  };
}

/** One sheet as a whole page of HTML. */
export async function sheetToHtml(style: Style, sheet: Sheet): Promise<string> {
  return pageOf(style, await layOut(style, sheet, new Figures(style.decimalMark)));
}

function pageOf(style: Style, handout: Handout): string {
  const body = handoutToHtml(style, handout, 1);
  return opening(style, handout.title, stylesFor(style, "sheet", [handout.footer]), body) + body + CLOSING;
}

function opening(style: Style, title: string, styles: string, body: string): string {
  return `<!doctype html>
<html lang="${escapeHtml(style.locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${mathStyles(body)}${styles}</style>
</head>
<body>
`;
}

function handoutToHtml(
  { course, words }: Style,
  { title, points, student, sections }: Handout,
  number: number,
): string {
  const name = student?.name
    ? `<strong><bdi>${escapeHtml(student.name)}</bdi></strong>`
    : '<span class="blank"></span>';
  const lines = [
    `<article id="handout${number}">\n<header>`,
    course && `<p class="course">${escapeHtml(course)}</p>`,
    `<h1><span>${escapeHtml(title)}</span>${pointsToHtml(points)}</h1>`,
    student &&
      `<p class="student"><span>${escapeHtml(words.name)}: ${name}</span> <span>${escapeHtml(`${words.id}: ${student.id}`)}</span></p>`,
    "</header>",
    ...sections.map((section) => namingOrigin(section.origin, () => sectionToHtml(section))),
    "</article>\n",
  ];
  return lines.filter(Boolean).join("\n");
}

function sectionToHtml({ heading, pieces, short, newPage }: Section): string {
  const top = heading
    ? `<h2><span>${inlinesToHtml(heading.content)}</span>${pointsToHtml(heading.points)}</h2>\n`
    : "";
  const classes = [short && "short", newPage && "new-page"].filter(Boolean).join(" ");
  return `<section${classes && ` class="${classes}"`}>\n${top}${piecesToHtml(pieces)}\n</section>`;
}
