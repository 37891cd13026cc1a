// Installs the dependencies if any is missing, so that `npm start` and `npm test` work in a fresh
// clone. It also serves `npm install -g <git URL>`, which runs `prepare` without them.
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  unlinkSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("../", import.meta.url)));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function npmCi(folder, flag) {
  // An outer `npm install -g` hands its settings down; they would send this install elsewhere.
  const inherited = /^npm_config_(global|prefix|location|local_prefix|include|omit|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const stdio = ["ignore", process.stderr, process.stderr];
  const { status } = spawnSync(`npm ci ${flag} --ignore-scripts --no-audit --no-fund`, {
    cwd: folder,
    env,
    shell: true,
    stdio,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * While it prepares a git URL for a global install, npm replaces the package's folder, with the
 * dependencies in it, by a link to its temporary clone, which it then deletes. Gives that folder, if so.
 */
function folderLinkedByMistake() {
  const {
    _PACOTE_NO_PREPARE_: isFromGit,
    npm_config_global: isGlobal,
    npm_config_global_prefix: prefix,
  } = process.env;
  if (!isFromGit || isGlobal !== "true" || !prefix) return undefined;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  const isLink = existsSync(folder) && lstatSync(folder).isSymbolicLink();
  return isLink && realpathSync(folder) === root ? folder : undefined;
}

const lost = folderLinkedByMistake();
if (lost) {
  unlinkSync(lost);
  mkdirSync(lost, { recursive: true });
}

const needed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
if (lost || needed.some((name) => !existsSync(join(root, "node_modules", name, "package.json")))) {
  console.error("Installing dependencies (once)...");
  npmCi(root, "--include=dev");
}

if (lost) {
  for (const file of ["package.json", "package-lock.json"]) copyFileSync(join(root, file), join(lost, file));
  npmCi(lost, "--omit=dev");
}
