import { cpSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { makeCourse, problemFile, ROOT } from "../support/course.js";
import { pdflatex, pdfText, testWith } from "../support/tools.js";

const NAME = "O'Sample & <b>Co</b> *x* 100%";

async function filled(extension, template) {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(
      'title: "T", params: { a: 12, b: 34, z: 0 }, solve: () => ({ c: multipleChoice({ correct: "up", wrong: ["down"] }) }), text: ({ a }) => md`**Is** $x^${a}$?`',
    ),
    "rosters/class.csv": `id,name,Lab group\n1,${NAME},B\n`,
    [`templates/t.${extension}.hbs`]: template,
  });
  await course.generate({ templates: [`t.${extension}.hbs`] });
  return course.read(`out/s/t/1.${extension}`);
}

test.each([
  [String.raw`\frac{{{p_a}}}{{{p_b}}}`, String.raw`\frac{12}{34}`],
  ["x^{{{p_a}}}", "x^{12}"],
  [String.raw`\frac{1}{\sqrt{{{p_a}}}}`, String.raw`\frac{1}{\sqrt{12}}`],
  [String.raw`a \\{{p_a}}`, String.raw`a \\12`],
  ["{{{{{{p_a}}}}}}", "{{{{12}}}}"],
  [String.raw`\{{{p_a}}\}`, String.raw`\{12\}`],
  [String.raw`\textbf{{{#if p_a}}yes{{else}}no{{/if}}}`, String.raw`\textbf{yes}`],
  [
    "{{#each problems}}\n{{number}} {{student.[Lab group]}} {{fixed values.a 2}} {{p_z}}\n{{/each}}\n\nend",
    "1 B 12.00 0\n\nend",
  ],
  [
    "{{student.name}}",
    String.raw`O'Sample \& \textless{}b\textgreater{}Co\textless{}/b\textgreater{} {*}x{*} 100\%`,
  ],
])("LaTeX: %s", async (template, expected) => {
  expect(await filled("tex", template)).toBe(expected);
});

test("LaTeX's own double braces are left alone", async () => {
  const latex = String.raw`\newcommand{\f}[1]{{#1}} {{\bf x}} x^{{2}} \frac{{a+b}}{{a}^2} {{two words}} \graphicspath{{img/}} {{}} \frac{a}{b^{2}}`;
  expect(await filled("tex", latex)).toBe(latex);
});

test("escaping follows the extension", async () => {
  expect(await filled("txt", "{{student.name}}")).toBe(NAME);
  expect(await filled("html", "{{student.name}}|{{{student.name}}}")).toMatch(
    /^(O(&#39;|&#x27;|')Sample &amp; &lt;b&gt;Co&lt;\/b&gt; \*x\* 100%)\|\1$/,
  );
  const markdown = new MarkdownIt({ html: true }).renderInline(await filled("md", "{{student.name}}"));
  expect(markdown).toBe("O'Sample &amp; &lt;b&gt;Co&lt;/b&gt; *x* 100%");
});

test("a problem's text is written in the template's format, with its options", async () => {
  const template = "{{#each problems}}{{text}}{{/each}}";
  expect(await filled("tex", template)).toMatch(
    /^\\textbf\{Is\} \$x\^\{12\}\$.*A\) (up|down).*B\) (up|down)/s,
  );
  expect(await filled("md", template)).toMatch(/^\*\*Is\*\* \$x\^\{12\}\$\?/);
  expect(await filled("txt", template)).toMatch(/^Is x¹²\?/);
  expect(await filled("html", template)).toMatch(/<strong>Is<\/strong>.*katex.*<style>/s);
});

test.each([
  ["\n{{p_aa}}", /t\.tex\.hbs:2: .*Did you mean "p_a"/],
  ["\n\n{{student.nmae}}", /hbs:3: .*Did you mean "name"/],
  ["{{#each problems}}\n{{titel}}\n{{/each}}", /hbs:2: .*Did you mean "title"/],
  ["\n{{#each problms}}{{/each}}", /hbs:2: .*Did you mean "problems"/],
  ["{{#if p_cc}}{{/if}}", /hbs:1: .*Did you mean "p_c"/],
  ["\n{{#eahc problems}}{{/eahc}}", /hbs:2: .*Did you mean "each"/],
  ["{{#each problems}}\n{{/if}}", /hbs:1: .*Close it with \{\{\/each\}\}/],
  ["{{#each problems}}", /never closed/],
  ["\n{{student.name}", /hbs:2: .*never closed/],
  ["{{problems}}", /#each problems/],
  ["{{student.name.first}}", /no "student.name.first"/],
])("the slip %j has its line and remedy", async (template, message) => {
  await expect(filled("tex", template)).rejects.toThrow(message);
});

test("an answer with its unit reads as on the solutions", async () => {
  const course = makeCourse({
    "problems/s/p.ts": problemFile(`solve: () => ({
      loss: money(-39, "USD"), angle: numeric(41, { unit: "°" }), mass: numeric(-2, { unit: "kg" }), count: 7,
    })`),
    "rosters/class.csv": "id,name\n1,Placeholder\n",
    "templates/t.html.hbs": "{{#each problems}}{{#each parts}}{{answerWithUnit}}|{{/each}}{{/each}}",
  });
  await course.generate({ templates: ["t.html.hbs"] });
  expect(course.read("out/s/t/1.html")).toBe("−$39.00|41°|−2\u00a0kg|7|");
});

testWith("pdflatex", "pdftotext")("the templates that we ship work for the sample set", async () => {
  const course = makeCourse({ "rosters/class.csv": `id,name\n1,${NAME}\n2,Łucja 王\n` });
  for (const folder of ["templates", "problems/set4"])
    cpSync(join(ROOT, folder), course.path(folder), { recursive: true });
  const { rows } = await course.generate({
    set: "set4",
    templates: ["sheet.tex.hbs", "page.html.hbs"],
    classTemplates: ["answers.md.hbs"],
  });
  for (const row of rows) {
    expect(pdfText(pdflatex(course.path(`out/set4/sheet/${row.id}.tex`)))).toContain(
      `V = ${row.pool_liters}`,
    );
    expect(course.read(`out/set4/page/${row.id}.html`)).toContain(
      `<strong>${row.pool_minutes}\u00a0min</strong>`,
    );
    expect(course.read("out/set4/answers.md")).toContain(`| ${row.pool_minutes}\u00a0min |`);
  }
});
