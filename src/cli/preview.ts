import type { Command } from "commander";
import type { PreviewOptions } from "../commands/preview.js";
import type { ServeOptions } from "../commands/serve.js";
import { messageOf, UsageError } from "../support/errors.js";
import { examples, parseCount, withClass } from "./flags.js";
import { remark, reporter, say } from "./terminal.js";

type PreviewFlags = Omit<PreviewOptions & ServeOptions, "set"> & { readonly serve?: boolean };

const WIDEST = 100;

async function serveLive(options: ServeOptions): Promise<void> {
  const { servePreview } = await import("../commands/serve.js");
  const { url } = await servePreview(options);
  // A problem's code may fail after it has returned, which would otherwise end the preview.
  process.on("unhandledRejection", (thrown) => remark(messageOf(thrown), "Warning"));
  say(url);
  remark("The page at this address refreshes whenever you save. Press Ctrl-C to stop.");
  const { CI, VITEST, BROWSER } = process.env;
  if (!process.stdout.isTTY || CI || VITEST || BROWSER === "none") return;
  const { openBrowser } = await import("../preview/open-browser.js");
  openBrowser(url);
}

export function addPreview(program: Command): void {
  withClass(program.command("preview"))
    .description("show one student's sheet, and record nothing")
    .argument("<set>", "a folder or file in problems/")
    .option("--student <who>", "an id, an email or part of a name")
    .option("--answers", "show the answers and worked solutions too")
    .option("--serve", "show it in the browser, and refresh it whenever you save")
    .option("--port <n>", "with --serve: the port to listen on (0 takes any free one)", parseCount)
    .addHelpText(
      "after",
      examples(
        "preview set4",
        "preview set4 --roster class.csv --student 1007 --answers",
        "preview set4 --roster class.csv --serve",
      ),
    )
    .action(async (set: string, { serve, port, ...flags }: PreviewFlags) => {
      if (serve) return serveLive({ ...flags, set, port, reporter });
      if (port !== undefined) throw new UsageError("--port is for the live preview. Add --serve.");
      const { preview } = await import("../commands/preview.js");
      const width = Math.min(process.stdout.columns || 80, WIDEST);
      say((await preview({ ...flags, set, width, reporter })).text.trimEnd());
    });
}
