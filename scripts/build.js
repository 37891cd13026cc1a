// Bundles src/ into dist/. One file starts faster than many, and a module in it runs only once it is imported.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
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

await build({
  plugins: [required],
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const requirePackage = makeRequire(import.meta.url);',
  },
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/index.ts",
    "form-worker": "src/grade/hand-ins/form-worker.ts",
    "pdf-worker": "src/render/pdf/worker.ts",
  },
  outdir: "dist",
  bundle: true,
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
