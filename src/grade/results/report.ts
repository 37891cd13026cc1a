// report.html: how the class did, on one page that names no student.
import { inlinesOf } from "../../compose/values.js";
import type { LoadedProblem } from "../../course/loaded.js";
import type { Style } from "../../document/sheet.js";
import { FormulaError } from "../../math/formula-error.js";
import { mathStyles } from "../../math/write/html.js";
import { numberToText } from "../../numbers/notation.js";
import { inFull, round } from "../../numbers/rounding.js";
import { escapeHtml } from "../../render/html/escape.js";
import { inlinesToHtml } from "../../render/html/fragments.js";
import { InputError } from "../../support/errors.js";
import { bareText } from "../../wording/bare-text.js";
import type { Showable } from "../../wording/snippets.js";
import type { MarkedPaper } from "../marking/mark-class.js";
import type { Asked } from "../papers.js";
import { distribution, type QuestionFigures, questionFigures, summaryOf } from "./statistics.js";

const MOST_MISTAKES = 10;
const VERDICTS = ["right", "partly", "wrong", "blank", "unsettled"] as const;

const STYLES = `
body { font: 15px/1.4 system-ui, sans-serif; color: #1c2430; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.5rem; margin: 0 } h2 { font-size: 1.1rem; margin: 1.8rem 0 .5rem }
p, small, dt { color: #56606e } p { margin: .3rem 0 }
dl { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; margin: 1rem 0 } dd { margin: 0; font-size: 1.4rem }
table { border-collapse: collapse; width: 100% } tr { break-inside: avoid }
th, td { padding: .25rem .5rem; border-bottom: 1px solid #dde1e7; text-align: left }
td { overflow-wrap: anywhere } td:first-child { min-width: 13em } th { vertical-align: bottom }
td.n { white-space: nowrap } .n { text-align: right; font-variant-numeric: tabular-nums }
.bars { display: flex; gap: 4px; list-style: none; padding: 0; margin: 0; text-align: center; font-size: .85rem }
.bars li { flex: 1; display: flex; flex-direction: column; justify-content: end; min-width: 0 }
.bars i, .rate i { display: block; background: #3569b2; print-color-adjust: exact }
.bars span { border-top: 1px solid #56606e }
.rate { width: 15% } .rate div { background: #e6eaf0; print-color-adjust: exact } .rate i { height: .7rem }
th::first-letter { text-transform: uppercase } .katex { font-size: 1.1em }
@page { margin: 1.5cm } @media print { h2 { break-after: avoid } body { font-size: 11px; margin: 0 } }`;

function typeset(value: Showable, { folder }: LoadedProblem, style: Style): string {
  try {
    return inlinesToHtml(inlinesOf(value, { style, folder }));
  } catch (thrown) {
    // The marks are worth more than a formula, which `check` reports.
    if (thrown instanceof InputError || thrown instanceof FormulaError) return escapeHtml(bareText(value));
    throw thrown;
  }
}

function nameOf({ problem, question }: Asked, style: Style): string {
  const title = typeset(problem.title, problem, style) || escapeHtml(problem.id);
  return `${title}${question.letter && ` (${question.letter})`} <small>${escapeHtml(question.column)}</small>`;
}

function element(tag: string, text: string, attributes = ""): string {
  return `<${tag}${attributes}>${escapeHtml(text)}</${tag}>`;
}

function histogram(totals: readonly number[], most: number, { words, decimalMark }: Style): string {
  const bars = distribution(totals, most);
  const highest = Math.max(...bars.map(({ count }) => count));
  const items = bars.map(
    ({ label, count }) =>
      `<li>${count || ""}<i style="height:${round((8 * count) / highest, 2)}rem"></i>${element("span", label.replaceAll(".", decimalMark))}</li>`,
  );
  return `${element("p", words.studentsByPoints)}\n<ol class="bars">${items.join("\n")}</ol>`;
}

function successTable(figures: readonly QuestionFigures[], style: Style): string {
  const { words } = style;
  const shown = VERDICTS.filter((verdict) => figures.some(({ verdicts }) => verdicts.has(verdict)));
  const rows = figures.map(({ asked, students, verdicts, success }) => {
    const percent = success === undefined ? undefined : `${round(success * 100)}%`;
    const counts = [students, ...shown.map((verdict) => verdicts.get(verdict) ?? 0)];
    const bar = percent ? `<div><i style="width:${percent}"></i></div>` : "";
    const cells = counts.map((count) => `<td class="n">${count}</td>`).join("");
    return `<tr><td>${nameOf(asked, style)}</td><td class="n">${percent ?? "–"}</td><td class="rate">${bar}</td>${cells}</tr>`;
  });
  const heads = [
    element("th", words.problem),
    element("th", words.pointsEarned, ' colspan="2"'),
    ...(["students", ...shown] as const).map((word) => element("th", words[word], ' class="n"')),
  ];
  return `<table><thead><tr>${heads.join("")}</tr></thead>\n${rows.join("\n")}</table>`;
}

function mistakesTable(figures: readonly QuestionFigures[], style: Style): string {
  const { words } = style;
  const rows = figures
    .flatMap(({ asked, mistakes }) => mistakes.map(([what, count]) => ({ asked, what, count })))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_MISTAKES)
    .map(
      ({ asked, what, count }) =>
        `<tr><td>${nameOf(asked, style)}</td><td>${typeset(what, asked.problem, style)}</td><td class="n">${count}</td></tr>`,
    );
  if (rows.length === 0) return element("p", words.noCommonMistake);
  const heads =
    element("th", words.problem) + element("th", words.mistake) + element("th", words.students, ' class="n"');
  return `<table><thead><tr>${heads}</tr></thead>\n${rows.join("\n")}</table>`;
}

/** The whole page, in the set's language. It needs no other file. */
export function reportPage(
  style: Style,
  asked: readonly Asked[],
  markedPapers: readonly MarkedPaper[],
  missing: number,
): string {
  const { words } = style;
  const totals = markedPapers.map(({ total }) => total);
  const most = markedPapers.reduce((highest, { possible }) => Math.max(highest, possible), 0);
  const figures = questionFigures(asked, markedPapers, words);
  const title = escapeHtml([style.course, style.title].filter(Boolean).join(": "));
  const numbers = {
    students: markedPapers.length,
    ...(missing > 0 && { notHandedIn: missing }),
    mostPoints: most,
    ...summaryOf(totals),
  };
  const summary = Object.entries(numbers).map(([name, value]) => {
    const shown = numberToText(inFull(round(value, 2)), style.decimalMark);
    return `<div>${element("dt", words[name as keyof typeof numbers])}<dd>${shown}</dd></div>`;
  });
  const body = `<h1>${title}</h1>
<dl>${summary.join("")}</dl>
${element("h2", words.distribution)}
${histogram(totals, most, style)}
${element("h2", words.success)}
${successTable(figures, style)}
${element("h2", words.commonMistakes)}
${mistakesTable(figures, style)}`;
  return `<!doctype html>
<html lang="${escapeHtml(style.locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${mathStyles(body)}${STYLES}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
