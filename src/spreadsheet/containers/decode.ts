import { isUtf8 } from "node:buffer";
import { InputError } from "../../support/errors.js";
import { oddnessOf } from "./oddness.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
  /** Whether nothing but the look of the words speaks for the encoding. */
  readonly isGuess?: boolean;
}

/** The remedy for any file that cannot be read as it is. */
export const HOW_TO_SAVE = 'Open it in your spreadsheet program and save it as "CSV UTF-8" or .xlsx.';

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses ’, Š and Œ.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const MARKS: readonly (readonly [string, Encoding])[] = [
  ["efbbbf", "utf-8"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

const SAMPLE_BYTES = 20_000;

/** The text in `bytes`: in Unicode, as a byte-order mark or the bytes themselves tell, or else in Windows-1252. */
export function decode(bytes: Buffer, file: string): Decoded {
  const { body, ...style } = unicodeOrWestern(bytes);
  return { ...style, text: checked(textOf(body, style.encoding), file) };
}

/** `decode` for a user's file. What is not Unicode is in the `named` encoding, or else in the one that fits best. */
export async function decodeAny(bytes: Buffer, file: string, named?: string): Promise<Decoded> {
  const { body, encoding: usual, bom } = unicodeOrWestern(bytes);
  const isUnicode = usual !== "windows-1252";
  const sample = isUnicode ? Buffer.alloc(0) : linesBeyondAscii(body);
  const oddness = oddnessOf(fromWindows1252(sample));
  if (named === undefined && oddness === 0) return { ...decode(bytes, file), isGuess: !isUnicode };
  const { knownEncoding, likeliestCodePage, textIn } = await import("./code-pages.js");
  const encoding = named === undefined ? likeliestCodePage(sample, oddness) : knownEncoding(named);
  const isGuess = named === undefined;
  if (isUnicode || encoding === undefined || /^(windows|cp)?-?1252$/i.test(encoding))
    return { ...decode(bytes, file), isGuess };
  return { text: checked(textIn(encoding, body, file), file), encoding, bom, isGuess };
}

function unicodeOrWestern(bytes: Buffer): { body: Buffer; encoding: Encoding; bom: boolean } {
  const start = bytes.toString("hex", 0, 3);
  const [mark = "", marked] = MARKS.find(([hex]) => start.startsWith(hex)) ?? [];
  const body = bytes.subarray(mark.length / 2);
  const encoding = marked ?? unmarkedUtf16(body) ?? "utf-8";
  return {
    body,
    encoding: encoding === "utf-8" && !isUtf8(body) ? "windows-1252" : encoding,
    bom: mark !== "",
  };
}

/** The first of them. No encoding that we guess at has a line end inside a character. */
function linesBeyondAscii(body: Buffer): Buffer {
  const lines: string[] = [];
  let size = 0;
  for (const [line] of body.toString("latin1").matchAll(/[^\r\n]{1,5000}/g)) {
    if (!/[\x80-\xff]/.test(line)) continue;
    lines.push(line);
    size += line.length;
    if (size > SAMPLE_BYTES) break;
  }
  return Buffer.from(lines.join("\n"), "latin1");
}

function checked(whole: string, file: string): string {
  const text = withoutEndMark(whole);
  // Control characters: binary data, UTF-32, or bytes that the encoding does not use.
  const control = text.search(/[^\t-\r -~\u0085\u00a0-\uffff]/);
  if (control >= 0) throw notText(text, control, file);
  return text;
}

function textOf(body: Buffer, encoding: Encoding): string {
  if (encoding === "utf-8") return body.toString("utf8");
  if (encoding === "utf-16le") return body.toString("utf16le");
  if (encoding === "utf-16be") {
    const pairs = Buffer.from(body.subarray(0, body.length - (body.length % 2)));
    return pairs.swap16().toString("utf16le");
  }
  return fromWindows1252(body);
}

/** Text pasted together from two files can mix encodings, so letters that are in UTF-8 stay so. */
function fromWindows1252(body: Buffer): string {
  const wide = Buffer.alloc(body.length * 2);
  let size = 0;
  for (let start = 0, end = 0; start < body.length; start = end) {
    const first = body.readUInt8(end++);
    while (first >= 0x80 && (body[end] ?? 0) >= 0x80) end++;
    // Two bytes beyond the Latin letters are more likely É’ than UTF-8.
    const likely = end - start > 2 || (end - start === 2 && first <= 0xc8);
    if (likely && isUtf8(body.subarray(start, end))) {
      size += wide.write(body.toString("utf8", start, end), size, "utf16le");
      continue;
    }
    for (let at = start; at < end; at++) {
      const byte = body.readUInt8(at);
      size = wide.writeUInt16LE(WINDOWS_1252.charCodeAt(byte - 0x80) || byte, size);
    }
  }
  return wide.toString("utf16le", 0, size);
}

function notText(text: string, at: number, file: string): InputError {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < at; end = text.indexOf("\n", end + 1)) line++;
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, "0");
  return new InputError(
    `This is neither a workbook nor plain text: it has the control character U+${code}. ${HOW_TO_SAVE}`,
    { file, line },
  );
}

/** In UTF-16, digits, separators and line ends have a zero byte, always on the same side. */
function unmarkedUtf16(body: Buffer): Encoding | undefined {
  const sample = body.subarray(0, 4096);
  const zeros = (side: number) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 20 <= sample.length) return undefined;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : undefined;
}

/** Old Windows programs end a file with Ctrl-Z. */
function withoutEndMark(text: string): string {
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
