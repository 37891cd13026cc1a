import { createHash } from "node:crypto";

const LONGEST_KEPT = 80;
const LONGEST_STEM = 40;
const PLAIN = /^[A-Za-z0-9][\w.@+-]*$/;
// Windows takes these for devices, whatever follows the first dot.
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
// Only a name with a hash holds this mark, so no id can spell another's file name.
const MARK = "--";

/**
 * A file name, without extension, that is safe on Linux, macOS and Windows and in LaTeX. It depends
 * on the id alone. An ordinary id stays as it is; any other gets a readable stem and a hash.
 */
export function safeFileName(id: string): string {
  const plain = id.length <= LONGEST_KEPT && PLAIN.test(id) && !DEVICE.test(id);
  return plain && !id.endsWith(".") && !id.includes("..") && !id.includes(MARK) ? id : hashedName(id);
}

/**
 * `safeFileName` for each id, distinct even on a disk that ignores case: where `a` and `A` would
 * meet, those with a capital get a hash. The order of the ids makes no difference.
 */
export function fileNames(ids: readonly string[]): string[] {
  const names = ids.map((id) => ({ id, name: safeFileName(id) }));
  const firstId = new Map<string, string>();
  const meeting = new Set<string>();
  for (const { id, name } of names) {
    const lower = name.toLowerCase();
    if ((firstId.get(lower) ?? id) !== id) meeting.add(lower);
    else firstId.set(lower, id);
  }
  return names.map(({ id, name }) => {
    const lower = name.toLowerCase();
    return meeting.has(lower) && name !== lower ? hashedName(id) : name;
  });
}

function hashedName(id: string): string {
  const stem = id
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^A-Za-z0-9]+/g, "-")
    .slice(0, LONGEST_STEM)
    .replace(/^-|-$/g, "");
  // UTF-8 would give every unpaired surrogate the same bytes.
  const hash = createHash("sha256").update(id, "utf16le").digest("hex").slice(0, 12);
  return `${stem || "id"}${MARK}${hash}`;
}
