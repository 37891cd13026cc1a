import { FigureError, type Image } from "./picture.js";

type PixelSize = readonly [width: number, height: number];

/** Reads a PNG, JPEG, GIF or WebP image, told by its bytes. Undefined for anything else. */
export function readBitmap(data: Buffer): Image | undefined {
  const start = data.toString("latin1", 0, 12);
  const kind = KINDS.find(({ signature }) => signature(start));
  if (!kind) return undefined;
  try {
    const [width, height] = kind.size(data);
    if (width > 0 && height > 0) return { format: kind.format, data, width, height, text: "" };
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
  }
  throw new FigureError("The file is damaged or cut short. Save it again.");
}

const KINDS: readonly {
  format: Image["format"];
  signature(start: string): boolean;
  size(data: Buffer): PixelSize;
}[] = [
  {
    format: "png",
    signature: (start) => start.startsWith("\x89PNG"),
    size: (data) => (data.includes("IEND") ? [data.readUInt32BE(16), data.readUInt32BE(20)] : [0, 0]),
  },
  { format: "jpg", signature: (start) => start.startsWith("\xff\xd8\xff"), size: jpegSize },
  {
    format: "gif",
    signature: (start) => start.startsWith("GIF8"),
    size: (data) => [data.readUInt16LE(6), data.readUInt16LE(8)],
  },
  { format: "webp", signature: (start) => /^RIFF.{4}WEBP/s.test(start), size: webpSize },
];

function jpegSize(data: Buffer): PixelSize {
  let turned = false;
  for (let at = 2; ; at += 2 + data.readUInt16BE(at + 2)) {
    while (data[at + 1] === 0xff) at++;
    const marker = data.readUInt8(at + 1);
    if (marker === 0xe1 && data.toString("latin1", at + 4, at + 8) === "Exif") {
      turned = isOnItsSide(data.subarray(at + 10));
    }
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (!startsFrame) continue;
    if (!data.includes("\xff\xd9", at, "latin1")) return [0, 0];
    const [height, width] = [data.readUInt16BE(at + 5), data.readUInt16BE(at + 7)];
    return turned ? [height, width] : [width, height];
  }
}

/** A phone stores an upright photo on its side, and says so in the Exif orientation tag. */
function isOnItsSide(exif: Buffer): boolean {
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const littleEndian = exif[0] === 0x49;
  const directory = view.getUint32(4, littleEndian);
  for (let entry = 0; entry < view.getUint16(directory, littleEndian); entry++) {
    const at = directory + 2 + entry * 12;
    if (view.getUint16(at, littleEndian) === 0x0112) return view.getUint16(at + 8, littleEndian) >= 5;
  }
  return false;
}

function webpSize(data: Buffer): PixelSize {
  const chunk = data.toString("latin1", 12, 16);
  if (chunk === "VP8X") return [data.readUIntLE(24, 3) + 1, data.readUIntLE(27, 3) + 1];
  if (chunk === "VP8 ") return [data.readUInt16LE(26) & 0x3fff, data.readUInt16LE(28) & 0x3fff];
  const bits = data.readUInt32LE(21);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}
