import { Unzip, UnzipInflate } from "fflate";
import { InputError } from "../../support/errors.js";
import { checkLimit, MEGABYTE } from "../limits.js";

// Deflate expands at most about a thousandfold, so one piece cannot overshoot the limit by much.
const PIECE = 16_384;

/** The error for a workbook that cannot be taken apart. */
export function damagedZip(file: string): InputError {
  return new InputError("This workbook is damaged or incomplete. Download or save it again.", { file });
}

/**
 * Every part of a zip file by its lower-case name; the unwanted ones are empty. What counts against
 * the limit is what comes out, since the sizes that a zip file states can be false.
 */
export function unzip(bytes: Buffer, wanted: RegExp, file: string): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, unfinished] = [0, 0];
  const archive = new Unzip((entry) => {
    const name = entry.name.replaceAll("\\", "/").toLowerCase();
    const pieces: Uint8Array[] = [];
    parts.set(name, pieces);
    if (!wanted.test(name)) return;
    unfinished++;
    entry.ondata = (fault, piece, last) => {
      if (fault) throw fault;
      size += piece.length;
      checkLimit("megabytes when unpacked", size / MEGABYTE, file);
      pieces.push(piece);
      if (last) unfinished--;
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      archive.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    }
  } catch (thrown) {
    throw thrown instanceof InputError ? thrown : damagedZip(file);
  }
  if (unfinished > 0) throw damagedZip(file);
  return parts;
}
