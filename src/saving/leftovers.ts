// Files that exist only while a run lasts: locks and half-made outputs.
import { rmSync } from "node:fs";

const temporary = new Set<string>();

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // The next run clears it away; failing here would hide the error that matters.
  }
}

function removeAll(): void {
  for (const path of temporary) remove(path);
}

/** Has `path` removed when the process exits, unless the returned function has removed it before. */
export function removeLater(path: string): () => void {
  if (temporary.size === 0) process.once("exit", removeAll);
  temporary.add(path);
  return () => {
    remove(path);
    temporary.delete(path);
    if (temporary.size === 0) process.off("exit", removeAll);
  };
}
