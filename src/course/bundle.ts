// Compiles a set's files, with all that they import, into one script.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import esbuild, { type Message, type OnLoadResult, type Plugin } from "esbuild";
import * as dsl from "../dsl/index.js";
import { InputError } from "../support/errors.js";
import { suggestion } from "../support/phrases.js";
import { type Course, shownPath } from "./course.js";
import { syntaxHint } from "./hints.js";

/** The script's name for what it is handed when it runs. */
export const HOST = "__problemsets";

export interface Bundle {
  readonly script: string;
  /** Its sources are relative to the course's root. */
  readonly sourceMap: string;
  /** Every file that went in. */
  readonly inputs: readonly string[];
}

/** `problemsets` is always the running copy, so a course needs no node_modules. */
function hostModule(name: string): string {
  if (name === "problemsets") return `export const { ${Object.keys(dsl).join(", ")} } = ${HOST}.dsl;`;
  if (name.startsWith("starting:")) return `${HOST}.starting(${name.slice("starting:".length)});`;
  return `module.exports = ${HOST}.require(${JSON.stringify(name)});`;
}

/** A file that asks where it is, say to read data beside it, must not be told where the bundle is. */
async function withOwnPlace(path: string, source: string): Promise<OnLoadResult> {
  const [filename, folder, url] = [path, dirname(path), pathToFileURL(path).href].map((each) =>
    JSON.stringify(each),
  );
  const define = Object.fromEntries([
    ...["import.meta.filename", "__filename"].map((name) => [name, filename]),
    ...["import.meta.dirname", "__dirname"].map((name) => [name, folder]),
    ["import.meta.url", url],
  ]);
  const loader = path.endsWith("ts") ? "ts" : "js";
  const { code } = await esbuild.transform(source, { loader, define, sourcefile: path, sourcemap: "inline" });
  return { contents: code, loader: "js" };
}

function plugin(inputs: string[]): Plugin {
  const hosted = new RegExp(`^(problemsets|starting:.*|node:.*|${builtinModules.join("|")})$`);
  return {
    name: "problemsets",
    setup(build) {
      build.onResolve({ filter: hosted }, ({ path }) => ({ path, namespace: "host" }));
      build.onLoad({ filter: /./, namespace: "host" }, ({ path }) => ({ contents: hostModule(path) }));
      build.onLoad({ filter: /./, namespace: "file" }, ({ path }) => {
        inputs.push(path);
        if (path.endsWith(".node")) return { contents: hostModule(path), loader: "js" };
        const bytes = readFileSync(path);
        if (!isUtf8(bytes) && !path.includes("node_modules")) {
          const text = "This file is not UTF-8, so its accents would be garbled. Save it again as UTF-8.";
          return { errors: [{ text, location: { file: path } }] };
        }
        const source = bytes.toString();
        const asks = /\.[cm]?[jt]s$/.test(path) && /import\.meta|__(dir|file)name/.test(source);
        return asks ? withOwnPlace(path, source) : undefined;
      });
    },
  };
}

function toInputError(course: Course, { text, location }: Message): InputError {
  const unknown = /No matching export in "host:problemsets" for import "(.*)"/.exec(text)?.[1];
  const place = location
    ? { file: shownPath(course, resolve(course.root, location.file)), line: location.line || undefined }
    : undefined;
  if (unknown !== undefined) {
    return new InputError(
      `A problem cannot import "${unknown}". ${suggestion(unknown, Object.keys(dsl))}`,
      place,
    );
  }
  if (!location?.lineText)
    return new InputError(`${text.replace(/\.$/, "")}. ${syntaxHint(text, "", 0)}`.trim(), place);
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length;
  const from = Math.max(0, column - 70);
  const excerpt = `  ${location.lineText.slice(from, column + 30)}\n  ${" ".repeat(column - from)}^`;
  return new InputError(
    `${text}. ${syntaxHint(text, location.lineText, column)}\n${excerpt.replaceAll("\t", " ")}`,
    place,
  );
}

/** A script that runs `files` in order, announcing each, and then hands over their exports. */
export async function bundle(course: Course, files: readonly string[]): Promise<Bundle> {
  const imports = files.map(
    (file, n) => `import "starting:${n}"; import * as m${n} from ${JSON.stringify(file)};`,
  );
  const contents = `${imports.join("\n")}\n${HOST}.finished([${files.map((_, n) => `m${n}`).join(", ")}]);`;
  const inputs: string[] = [];
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents, resolveDir: course.root },
      absWorkingDir: course.root,
      outfile: "bundle.js",
      write: false,
      bundle: true,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      sourcemap: "external",
      sourcesContent: false,
      loader: { ".csv": "text", ".tex": "text", ".md": "text", ".svg": "text" },
      logLevel: "silent",
      logOverride: { "duplicate-object-key": "error" },
      plugins: [plugin(inputs)],
    });
    const output = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
    return { script: output(".js"), sourceMap: output(".map"), inputs };
  } catch (thrown) {
    const first = (thrown as { errors?: Message[] }).errors?.[0];
    throw first ? toInputError(course, first) : thrown;
  }
}
