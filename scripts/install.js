// Installs the dependencies if any is missing, so that `npm start` and `npm test` work in a fresh
// clone. It also serves `npm install -g <git URL>`, which runs `prepare` without them.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const manifest = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const needed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });

if (needed.some((name) => !existsSync(new URL(`node_modules/${name}/package.json`, root)))) {
  console.error("Installing dependencies (once)...");
  // An outer `npm install -g` hands its settings down; they would send this install elsewhere.
  const inherited = /^npm_config_(global|prefix|location|local_prefix|omit|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: fileURLToPath(root),
    env,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exit(status ?? 1);
}
