// Text from before Unicode, which does not say what encoding it is in.
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { InputError, UsageError } from "../../support/errors.js";
import { oddnessOf } from "./oddness.js";

/** With the first and the last code of the everyday characters. Chinese can pass for Korean only by rare chance. */
const EAST_ASIAN: Readonly<Record<string, readonly [number, number]>> = {
  "EUC-KR": [0xb0a1, 0xc8fe],
  GB18030: [0xb0a1, 0xd7f9],
  Shift_JIS: [0x8140, 0x9872],
  Big5: [0xa140, 0xc67e],
};

/** Of two that fit alike, the earlier is the likelier. */
const CANDIDATES = [
  ...["windows-1250", "macintosh", "ISO-8859-2", "windows-1254", "windows-1257", "cp850"],
  ...["windows-1251", ...Object.keys(EAST_ASIAN), "windows-1253", "KOI8-R", "windows-1255", "windows-1256"],
];

/** Below this, chardet is only guessing. */
const CONFIDENT = 20;

function oddnessIn(encoding: string, sample: Buffer): number {
  const [first = 0, last = 0] = EAST_ASIAN[encoding] ?? [];
  return oddnessOf(iconv.decode(sample, encoding), (character) => {
    const bytes = iconv.encode(character, encoding);
    return bytes.length === 2 && bytes.readUInt16BE() >= first && bytes.readUInt16BE() <= last;
  });
}

/** The encoding in which `sample` looks most like words, if its oddness there is below `toBeat`. */
export function likeliestCodePage(sample: Buffer, toBeat: number): string | undefined {
  const oddnesses = CANDIDATES.map((encoding) => oddnessIn(encoding, sample));
  const least = Math.min(...oddnesses);
  if (least >= toBeat) return undefined;
  const best = CANDIDATES.filter((_, at) => oddnesses[at] === least);
  // Without the ASCII, which would make any list look English.
  const letters = Buffer.from(
    sample
      .toString("latin1")
      .replace(/[\0-?]+/g, " ")
      .replace(/(?<= |^)[@-~]+(?= |$)/g, ""),
    "latin1",
  );
  const detected = analyse(letters).find(
    ({ name, confidence }) => confidence >= CONFIDENT && best.includes(name),
  );
  const isLatin = CANDIDATES.indexOf(best[0] ?? "") < CANDIDATES.indexOf("windows-1251");
  return (isLatin ? undefined : detected?.name) ?? best[0];
}

/** The name by which iconv-lite knows an encoding that the user has typed. */
export function knownEncoding(typed: string): string {
  const name = typed.replace(/^mac[ _-]?(os[ _-]?)?roman$/i, "macintosh");
  if (iconv.encodingExists(name) && !/^(hex|base64)$/i.test(name)) return name;
  throw new UsageError(
    `--encoding does not know "${typed}". Common ones are windows-1252 (Western Europe), windows-1250 (Central Europe), ` +
      "windows-1251 (Cyrillic), macintosh, gbk, big5, shift_jis and euc-kr.",
  );
}

export function textIn(encoding: string, bytes: Buffer, file: string): string {
  const text = iconv.decode(bytes, encoding);
  const at = text.indexOf("\ufffd");
  if (at < 0) return text;
  throw new InputError(
    `This line cannot be read as ${encoding}. Name the file's encoding with --encoding, or save it as "CSV UTF-8".`,
    { file, line: text.slice(0, at).split("\n").length },
  );
}
