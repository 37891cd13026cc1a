// report.html: how the class did, on one page that names no student.
import type { Style } from "../../document/sheet.js";
import { round } from "../../numbers/rounding.js";
import { escapeHtml } from "../../render/html/escape.js";
import { counted } from "../../support/phrases.js";
import { bareText } from "../../wording/bare-text.js";
import type { MarkedPaper } from "../mark-class.js";
import type { Asked } from "../papers.js";
import { distribution, type QuestionFigures, questionFigures, summaryOf } from "./statistics.js";

const MOST_MISTAKES = 10;
const VERDICTS = {
  right: "Right",
  partly: "Partly",
  wrong: "Wrong",
  blank: "Blank",
  unsettled: "Not marked",
} as const;

const STYLES = `
body { font: 15px/1.4 system-ui, sans-serif; color: #1c2430; max-width: 56rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.5rem; margin: 0 } h2 { font-size: 1.1rem; margin: 1.8rem 0 .5rem }
p, small, dt { color: #56606e } p { margin: .3rem 0 }
dl { display: flex; flex-wrap: wrap; gap: .5rem 2.5rem; margin: 1rem 0 } dd { margin: 0; font-size: 1.4rem }
table { border-collapse: collapse; width: 100% } tr { break-inside: avoid }
th, td { padding: .25rem .5rem; border-bottom: 1px solid #dde1e7; text-align: left; overflow-wrap: anywhere }
.n { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.bars { display: flex; gap: 4px; list-style: none; padding: 0; margin: 0; text-align: center; font-size: .85rem }
.bars li { flex: 1; display: flex; flex-direction: column; justify-content: end; min-width: 0 }
.bars i, .rate i { display: block; background: #3569b2; print-color-adjust: exact }
.bars span { border-top: 1px solid #56606e }
.rate { width: 20% } .rate div { background: #e6eaf0; print-color-adjust: exact } .rate i { height: .7rem }
@media print { body { font-size: 11px; margin: 0 } }`;

function nameOf({ problem, question }: Asked): string {
  const title = bareText(problem.title) || problem.id;
  return `${escapeHtml(title)}${question.letter && ` (${question.letter})`} <small>${escapeHtml(question.column)}</small>`;
}

function histogram(totals: readonly number[], most: number): string {
  const bars = distribution(totals, most);
  const highest = Math.max(...bars.map(({ count }) => count));
  const items = bars.map(
    ({ label, count }) =>
      `<li>${count || ""}<i style="height:${round((8 * count) / highest, 2)}rem"></i><span>${escapeHtml(label)}</span></li>`,
  );
  return `<p>Students by points.</p>\n<ol class="bars">${items.join("\n")}</ol>`;
}

function successTable(figures: readonly QuestionFigures[]): string {
  const shown = Object.entries(VERDICTS).filter(([verdict]) =>
    figures.some(({ verdicts }) => [...verdicts.keys()].some((each) => each === verdict)),
  ) as [keyof typeof VERDICTS, string][];
  const rows = figures.map(({ asked, students, verdicts, success }) => {
    const percent = success === undefined ? undefined : `${round(success * 100)}%`;
    const counts = [students, ...shown.map(([verdict]) => verdicts.get(verdict) ?? 0)];
    const bar = percent ? `<div><i style="width:${percent}"></i></div>` : "";
    const cells = counts.map((count) => `<td class="n">${count}</td>`).join("");
    return `<tr><td>${nameOf(asked)}</td><td class="n">${percent ?? "–"}</td><td class="rate">${bar}</td>${cells}</tr>`;
  });
  const heads = ["Students", ...shown.map(([, head]) => head)]
    .map((head) => `<th class="n">${head}</th>`)
    .join("");
  return `<table><tr><th>Problem</th><th colspan="2">Points earned</th>${heads}</tr>\n${rows.join("\n")}</table>`;
}

function mistakesTable(figures: readonly QuestionFigures[]): string {
  const rows = figures
    .flatMap(({ asked, mistakes }) => mistakes.map(([what, count]) => ({ asked, what, count })))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_MISTAKES)
    .map(
      ({ asked, what, count }) =>
        `<tr><td>${nameOf(asked)}</td><td>${escapeHtml(what)}</td><td class="n">${count}</td></tr>`,
    );
  if (rows.length === 0) return "<p>No two students made the same recognisable mistake.</p>";
  return `<table><tr><th>Problem</th><th>Mistake</th><th class="n">Students</th></tr>\n${rows.join("\n")}</table>`;
}

/** The whole page. It needs no other file. */
export function reportPage(
  style: Style,
  asked: readonly Asked[],
  markedPapers: readonly MarkedPaper[],
  missing: number,
): string {
  const totals = markedPapers.map(({ total }) => total);
  const most = markedPapers.reduce((highest, { possible }) => Math.max(highest, possible), 0);
  const figures = questionFigures(asked, markedPapers);
  const title = escapeHtml([style.course, style.title].filter(Boolean).join(": "));
  const summary = Object.entries(summaryOf(totals)).map(
    ([name, value]) => `<div><dt>${name}</dt><dd>${round(value, 2)}</dd></div>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLES}</style>
</head>
<body>
<h1>${title}</h1>
<p>${counted(markedPapers.length, "student")} marked out of ${counted(most, "point")}${missing > 0 ? `; ${missing} handed nothing in` : ""}.</p>
<dl>${summary.join("")}</dl>
<h2>Distribution of marks</h2>
${histogram(totals, most)}
<h2>Success by problem</h2>
${successTable(figures)}
<h2>Commonest mistakes</h2>
${mistakesTable(figures)}
</body>
</html>
`;
}
