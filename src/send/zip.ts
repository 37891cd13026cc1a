import { zipSync } from "fflate";
import { contentOf, type ParcelFile } from "./parcels.js";

/** Each file under the name beside it. PDFs are compressed already, and a fixed date keeps the bytes the same. */
export function zipOf(entries: readonly (readonly [string, ParcelFile])[]): Uint8Array {
  const files = Object.fromEntries(entries.map(([name, file]) => [name, contentOf(file)]));
  return zipSync(files, { level: 0, mtime: new Date(2000, 0, 1) });
}
