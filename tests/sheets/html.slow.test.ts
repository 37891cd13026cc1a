import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect } from "vitest";
import { findProgram, scratchFolder, testWith } from "../support/tools.js";
import { everything, generate, oversized } from "./samples.js";

testWith("chromium")(
  "pages need no other file, show their figures and formulas, and keep text as text",
  async () => {
    const folder = scratchFolder();
    const name = '<b>Ada</b> & "Bo" </title>';
    const job = { formats: ["html"], outputs: ["sheets", "print", "key"] };
    await generate(folder, [name, "W".repeat(120)], (n) => (n === 0 ? everything(0) : oversized()), job);
    const browser = await chromium.launch({ executablePath: findProgram("chromium") });
    try {
      const page = await browser.newPage({ viewport: { width: 400, height: 800 } });
      const fetched = [];
      page.on("request", (request) => request.url().startsWith("data:") || fetched.push(request.url()));
      const urls = ["sheets/s0", "print", "key"].map(
        (path) => pathToFileURL(join(folder, `${path}.html`)).href,
      );
      for (const url of urls.slice(0, 2)) {
        await page.goto(url);
        expect(await page.locator(".student strong").first().textContent()).toBe(name);
        const images = await page.$$eval("img", (all) =>
          all.filter((img) => img.naturalWidth > 0).map((img) => img.alt),
        );
        expect(images).toEqual(["A right triangle", "Two curves", "Bars", "A histogram"]);
        const fonts = await page.evaluate(async () =>
          [...(await document.fonts.ready)]
            .filter((font) => font.status === "loaded")
            .map((font) => font.family),
        );
        expect(fonts).toContain("KaTeX_Math");
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
      }
      await page.goto(urls[2]);
      expect((await page.locator("tbody tr").first().locator("td").allTextContents()).slice(0, 5)).toEqual([
        name,
        "s0",
        "77.01",
        "3/4",
        "A, C",
      ]);
      expect(fetched).toEqual(urls);
    } finally {
      await browser.close();
    }
  },
);
