// Bundles src/ into dist/. Few files start faster than many, and a chunk loads only when a command needs it.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("../", import.meta.url)));

const withTypes = process.argv.includes("--types");
for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (withTypes || name !== "types") rmSync(`dist/${name}`, { recursive: true });
}

// Node takes several times longer to import a CommonJS package than to require it.
const required = {
  name: "required",
  setup(bundler) {
    const packages = /^(commander|esbuild|papaparse|handlebars|fastest-levenshtein|seedrandom\/.*)$/;
    bundler.onResolve({ filter: packages }, ({ path }) => ({ path, namespace: "required" }));
    bundler.onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = requirePackage("${path}");`,
    }));
  },
};

await build({
  plugins: [required],
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const requirePackage = (name) => makeRequire(import.meta.url)(name);',
  },
  entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts", "pdf-worker": "src/render/pdf/worker.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
});

if (!existsSync("dist/types")) {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
    stdio: "inherit",
  });
}
