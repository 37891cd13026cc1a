import { readFileSync } from "node:fs";
import fc from "fast-check";
import katex from "katex";
import { chromium } from "playwright-core";
import { expect, test, vi } from "vitest";
import { katexFile } from "../../src/math/read/katex.js";
import { mathStyles, mathToHtml } from "../../src/math/write/html.js";
import { findProgram, testWith } from "../support/tools.js";
import { CORPUS } from "./typesetting.js";

const r = String.raw;

test("a page without math needs no styles, and a plain formula few fonts", () => {
  expect(mathStyles("<p>katex</p>")).toBe("");
  const css = mathStyles(mathToHtml("x + 1", false));
  expect(css.match(/(?<=@font-face\{[^}]*font-family:)\w+/g)).toEqual(["KaTeX_Main", "KaTeX_Math"]);
  expect(css).not.toMatch(/url\((?!data:)/);
});

test("words are escaped, and characters beyond KaTeX's fonts print no warning", () => {
  const warn = vi.spyOn(console, "warn");
  const html = mathToHtml(r`\text{<b>µ李</b>}`, false);
  expect(html).toContain("&lt;b&gt;µ李&lt;/b&gt;");
  expect(html).not.toContain("<b>");
  expect(warn).not.toHaveBeenCalled();
});

test("reusing one formula's layout for other digits gives just what KaTeX gives", () => {
  const shapes = [
    r`\frac{##}{#.#}x^{#} + \sqrt[#]{###}_#`,
    r`\left(\begin{matrix}##&##&##\\##&##&\overline{#}\end{matrix}\right)`,
    r`\mathit{#}^2\hat{#}\mathbf{#}`,
    r`\vec{#}^#\hspace{#em}\text{#}`,
    r`\vec{#}^#\boxed{#}\overset{#}{#}\mathrm{#}\underbrace{#}_#`,
  ];
  const digits = fc.array(fc.nat(9), { minLength: 11, maxLength: 11 });
  const same = (shape, drawn) => {
    const left = [...drawn];
    const tex = shape.replaceAll("#", () => left.pop());
    expect(mathToHtml(tex, true)).toBe(katex.renderToString(tex, { displayMode: true }));
  };
  fc.assert(fc.property(fc.constantFrom(...shapes), digits, same), { seed: 4, numRuns: 300 });
});

/** Runs in the browser: for each formula, the faces of KaTeX's fonts that showing it alone makes it load. */
async function facesLoaded(formulas) {
  const loaded = [];
  for (const { html, faces } of formulas) {
    document.body.innerHTML = `<style>${faces}</style>${html}`;
    document.body.getBoundingClientRect();
    await document.fonts.ready;
    const used = [...document.fonts].filter((face) => face.status !== "unloaded");
    loaded.push(used.map((face) => `${face.family} ${face.weight} ${face.style}`).sort());
  }
  return loaded;
}

testWith("chromium")("Chromium finds every font that it would take from KaTeX's full set", async () => {
  const rare = [
    r`\textbf{\textit{a}}`,
    r`\textsf{a\textbf{b}\textit{c}}`,
    r`\boldsymbol{1+\mathcal{A}\mathfrak{g}}`,
    r`\mathit{1}\imath`,
  ];
  const htmls = [...CORPUS, ...rare].map((tex) => mathToHtml(tex, true));
  const full = readFileSync(katexFile("katex.min.css"), "utf8");
  const facesIn = (css) => css.match(/@font-face\{[^}]*\}/g).join("");
  const browser = await chromium.launch({ executablePath: findProgram("chromium") });
  try {
    const page = await browser.newPage();
    await page.setContent(
      `<!doctype html><head><style>${full.replace(/@font-face\{[^}]*\}/g, "")}</style></head>`,
    );
    // Which face is asked for does not depend on its data, and fresh names keep the browser from reusing any.
    const named = (css, at) => facesIn(css).replace(/src:[^}]*/g, `src:local("none ${at}")`);
    const wanted = await page.evaluate(
      facesLoaded,
      htmls.map((html, at) => ({ html, faces: named(full, at) })),
    );
    const given = await page.evaluate(
      facesLoaded,
      htmls.map((html, at) => ({ html, faces: named(mathStyles(html), -at - 1) })),
    );
    expect(new Set(wanted.flat()).size).toBeGreaterThan(15);
    expect(given).toEqual(wanted);

    const all = htmls.join("");
    await page.setContent(`<!doctype html><style>${mathStyles(all)}</style>${all}`);
    const states = await page.evaluate(() =>
      Promise.all([...document.fonts].map(async (face) => (await face.load()).status)),
    );
    expect(new Set(states)).toEqual(new Set(["loaded"]));
  } finally {
    await browser.close();
  }
});
