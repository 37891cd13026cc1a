import { createHash } from "node:crypto";

export function hashOf(...pieces: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha1");
  for (const piece of pieces) hash.update(piece);
  return hash.digest("base64url");
}
