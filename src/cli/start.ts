#!/usr/bin/env node
// Starts `main.ts` from the bytecode that the build made of it, which saves a tenth of a short run.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const filename = fileURLToPath(new URL("main.js", import.meta.url));
// Bytecode suits only the Node that made it. Any other finds none, and compiles the source.
const bytecode = `${filename}.${process.version}-${process.platform}-${process.arch}`;
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
const main = new Script(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();

await main(createRequire(import.meta.url), (name: string) => import(name), import.meta.url);
