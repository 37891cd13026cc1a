import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onDisk } from "../support/disk-faults.js";
import { type Course, shownPath } from "./course.js";
import type { LoadedSet } from "./loaded.js";

/** An old preamble may be in Latin-1. */
function textIn(path: string): string {
  const bytes = onDisk("read", path, () => readFileSync(path));
  const text = bytes.toString();
  return (text.includes("\uFFFD") ? bytes.toString("latin1") : text).replace(/\r\n?/g, "\n");
}

/** The set with the macros of `problems/macros.tex` and of its own folder's, if there are any. */
export async function withMacros(course: Course, set: LoadedSet): Promise<LoadedSet> {
  const folders = new Set([join(course.root, "problems"), set.folder]);
  const paths = [...folders].map((folder) => join(folder, "macros.tex")).filter((path) => existsSync(path));
  if (paths.length === 0) return set;
  const files = paths.map((path) => ({ file: shownPath(course, path), text: textIn(path) }));
  const { macrosOf } = await import("../math/macros/macros.js");
  return {
    ...set,
    style: { ...set.style, macros: macrosOf(files) },
    inputs: [...set.inputs, ...paths],
    script: [set.script, ...files.map(({ text }) => text)].join("\n"),
  };
}
