// Lists a zip of students' files, and unpacks one at a time into memory. fflate would hold the whole
// download, and goes on unpacking an entry that is larger than it claims.
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import zlib from "node:zlib";
import { MEGABYTE } from "../../spreadsheet/limits.js";
import { onDisk } from "../../support/disk-faults.js";
import { InputError } from "../../support/errors.js";
import { composed } from "../../support/text.js";
import { beyondLimit, checkSize, HAND_IN_LIMITS, Unusable } from "./limits.js";

/** A file in a zip or a folder. */
export interface HandInFile {
  /** With `/` between folders. A student chose it, so it must never become a path on disk. */
  readonly name: string;
  readonly size: number;
  /** Throws `Unusable` if it is damaged, locked or too large. */
  readonly read: () => Buffer;
}

// The signatures and the offsets below are those of PKWARE's APPNOTE, section 4.3.
const END = "PK\x05\x06";
const END_64 = "PK\x06\x06";
const LISTED = "PK\x01\x02";
const LONGEST_TAIL = 66_000;
const SEE_ZIP_64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

/** Up to `length` bytes of a file. */
export function bytesAt(path: string, start: number, length: number): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, start));
  } finally {
    closeSync(descriptor);
  }
}

export function tooManyFiles(file: string): InputError {
  const { message } = beyondLimit("files", "files");
  return new InputError(`This ${message}. Check that it is the right one, or divide it.`, { file });
}

function directoryOf(path: string, file: string): { count: number; directory: Buffer } {
  const tail = bytesAt(path, Math.max(0, statSync(path).size - LONGEST_TAIL), LONGEST_TAIL);
  const end = tail.lastIndexOf(END);
  const isLarge = end >= 76 && tail.toString("latin1", end - 76, end - 72) === END_64;
  const [count = 0, length = 0, start = 0] = isLarge
    ? [32, 40, 48].map((at) => Number(tail.readBigUInt64LE(end - 76 + at)))
    : [tail.readUInt16LE(end + 10), tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (end < 0) throw new RangeError();
  // Folders are entries too.
  if (count > 2 * HAND_IN_LIMITS.files) throw tooManyFiles(file);
  return { count, directory: bytesAt(path, start, Math.min(length, 20 * MEGABYTE)) };
}

/** An entry's size, its packed size and its place. Any that needs 64 bits stands among its extras. */
function measuresOf(header: Buffer, extras: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extras.length && extras.readUInt16LE(at) !== 1) at += 4 + extras.readUInt16LE(at + 2);
  const measures = [24, 20, 42].map((offset) => header.readUInt32LE(offset));
  let next = at + 4;
  for (const [index, measure] of measures.entries()) {
    if (measure !== SEE_ZIP_64) continue;
    measures[index] = Number(extras.readBigUInt64LE(next));
    next += 8;
  }
  return measures;
}

function unpack(path: string, header: Buffer, [size = 0, packedSize = 0, start = 0]: number[]): Buffer {
  checkSize(Math.max(size, packedSize));
  if (header.readUInt16LE(8) & 1) throw new Unusable("is locked with a password");
  const method = header.readUInt16LE(10);
  if (method !== STORED && method !== DEFLATED)
    throw new Unusable("is packed in an unusual way; unpack the zip yourself and give the folder");
  try {
    const local = bytesAt(path, start, 30);
    const packed = bytesAt(path, start + 30 + local.readUInt16LE(26) + local.readUInt16LE(28), packedSize);
    const bytes = method === STORED ? packed : zlib.inflateRawSync(packed, { maxOutputLength: size || 1 });
    // Node has crc32 from 20.15 on.
    if (bytes.length === size && (!zlib.crc32 || zlib.crc32(bytes) === header.readUInt32LE(16))) return bytes;
  } catch {
    // Whatever went wrong, the entry is not what the zip says of it.
  }
  throw new Unusable("is damaged inside the zip");
}

function filesIn(path: string, file: string): HandInFile[] {
  const { count, directory } = directoryOf(path, file);
  const files: HandInFile[] = [];
  let rest = directory;
  for (let index = 0; index < count; index++) {
    const header = rest;
    if (header.toString("latin1", 0, 4) !== LISTED) throw new RangeError();
    const nameEnd = 46 + header.readUInt16LE(28);
    const extrasEnd = nameEnd + header.readUInt16LE(30);
    rest = header.subarray(extrasEnd + header.readUInt16LE(32));
    const raw = header.subarray(46, nameEnd);
    const name = composed(raw.toString(isUtf8(raw) ? "utf8" : "latin1")).replaceAll("\\", "/");
    const measures = measuresOf(header, header.subarray(nameEnd, extrasEnd));
    if (!name.endsWith("/"))
      files.push({ name, size: measures[0] ?? 0, read: () => unpack(path, header, measures) });
  }
  if (files.length > HAND_IN_LIMITS.files) throw tooManyFiles(file);
  return files;
}

/** The files in a zip, with nothing unpacked yet. Messages call it `file`. */
export function listZip(path: string, file: string): HandInFile[] {
  return onDisk("read", file, () => {
    try {
      return filesIn(path, file);
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
      throw new InputError("This is no zip, or a damaged or incomplete one. Download it again.", { file });
    }
  });
}
