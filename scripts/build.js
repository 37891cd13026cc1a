// Bundles src/ into dist/. One file starts faster than many, and a module in it runs only once it is imported.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("../", import.meta.url)));

const withTypes = process.argv.includes("--types");
for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (withTypes || name !== "types") rmSync(`dist/${name}`, { recursive: true });
}

// An `import` at the top of a bundle would load at every start, and takes longer than a `require`.
const required = {
  name: "required",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "required" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = requirePackage("${path}");`,
    }));
  },
};

const BUNDLED = {
  plugins: [required],
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
};

await build({
  ...BUNDLED,
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const requirePackage = makeRequire(import.meta.url);',
  },
  entryPoints: {
    cli: "src/cli/start.ts",
    index: "src/index.ts",
    "form-worker": "src/grade/hand-ins/form-worker.ts",
    "pdf-worker": "src/render/pdf/worker.ts",
  },
  outdir: "dist",
});

// Only a script can start from bytecode, so the command is one function. `start.ts` hands it what a module would have.
const { outputFiles } = await build({
  ...BUNDLED,
  entryPoints: ["src/cli/main.ts"],
  define: { "import.meta.url": "moduleUrl" },
  write: false,
});
const body = outputFiles[0].text.replaceAll('await import("', 'await importPackage("');
const main = `(async function (requirePackage, importPackage, moduleUrl) { "use strict";\n${body}})`;
writeFileSync("dist/main.js", main);
// V8 would leave each function for its first call.
setFlagsFromString("--no-lazy");
const compiled = new Script(main, { filename: "main.js" });
setFlagsFromString("--lazy");
writeFileSync(
  `dist/main.js.${process.version}-${process.platform}-${process.arch}`,
  compiled.createCachedData(),
);

if (!existsSync("dist/types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
