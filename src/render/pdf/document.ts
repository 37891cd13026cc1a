import type { Style } from "../../document/sheet.js";
import type { Picture } from "../figures/picture.js";
import { namingOrigin } from "../layout/blame.js";
import type { Handout, Section } from "../layout/handout.js";
import { figuresAmong, type Piece, piecesWithin } from "../layout/pieces.js";
import type { Purpose } from "../writer.js";
import type { Order } from "./messages.js";
import { argument, piecesToTypst, tableToTypst, textToTypst, typstString } from "./pieces.js";
import { TEMPLATE } from "./template.js";

const TEMPLATE_FILE = Buffer.from(TEMPLATE);
/** Beyond Latin letters, what the embedded fonts surely hold, and what is never drawn. */
const CERTAIN = /[\p{Cf}\p{Z}\p{Variation_Selector}–—‘’“”•…−]/gu;

/** The order for a PDF of these handouts, one after another. */
export function orderFor(style: Style, handouts: readonly Handout[], purpose: Purpose): Order {
  const [, language = "en"] = /^([a-z]{2,3})(?![a-z])/i.exec(style.locale) ?? [];
  const paper = style.paper === "a4" ? "a4" : "us-letter";
  const page = purpose === "key" ? "flipped:true,margin:(x:1.5cm,top:1.5cm,bottom:1.8cm)" : "margin:2.2cm";
  const settings = `#set document(title:${typstString(handouts[0]?.title ?? style.title)})
#set page(paper:"${paper}",${page})
#set text(lang:"${language}")
#show: handouts.with(${purpose === "key" ? 8.5 : 11}pt)
`;
  const body = handouts.map((handout, index) => handoutToTypst(style, handout, `<end-${index}>`, purpose));
  const pieces = handouts.flatMap(({ sections }) => sections.flatMap((section) => section.pieces));
  // Tags double a file's size. Running text reads well without them; a figure or a table does not.
  const tagged =
    purpose === "sheet" && piecesWithin(pieces).some(({ type }) => type === "figure" || type === "table");
  return { ...orderOf(settings + body.join(""), picturesIn(pieces)), tagged };
}

/** The order for one piece alone, to learn whether it is the one that Typst refuses. */
export function trialOrder(piece: Piece): Order {
  return orderOf(piecesToTypst([piece]), picturesIn([piece]));
}

/** The order for a PDF that is just this picture. */
export function pictureOrder(picture: Picture): Order {
  const { name, format, width } = picture;
  const source = `#set page(width:auto,height:auto,margin:0pt,fill:none)
#show: handouts.with(11pt)
#image("/${name}.${format}",width:${width}cm)`;
  return orderOf(source, [picture]);
}

function picturesIn(pieces: readonly Piece[]): Picture[] {
  return figuresAmong(pieces).map(({ picture }) => picture);
}

function orderOf(body: string, pictures: readonly Picture[]): Order {
  const words = body + pictures.map(({ text }) => text).join("");
  return {
    // Without a date, the same sheet is the same file on every run.
    source: `#import "/template.typ": *\n#set document(date:none)\n${body}`,
    files: new Map([
      ["template.typ", TEMPLATE_FILE],
      ...pictures.map(({ name, format, data }) => [`${name}.${format}`, data] as const),
    ]),
    tagged: false,
    doubtful: [
      ...new Set(
        words
          .match(/[^\0-\u017f]+/g)
          ?.join("")
          .replace(CERTAIN, ""),
      ),
    ],
  };
}

function handoutToTypst({ course, words }: Style, handout: Handout, end: string, purpose: Purpose): string {
  const { title, points, student, footer, sections } = handout;
  const name = student?.name ? `#strong[${textToTypst(student.name)}]` : "#name-line";
  const who = student
    ? `,[${textToTypst(`${words.name}: `)}${name}],[${textToTypst(`${words.id}: ${student.id}`)}]`
    : "";
  return `#page(footer:foot(${typstString(words.page)},${typstString(words.of)}))[
#opening(${typstString(footer)},${end})
#head(${course ? `[${textToTypst(course)}]` : '""'},[${textToTypst(title)}],${typstString(points)}${who})
${sections.map((section) => namingOrigin(section.origin, () => sectionToTypst(section, purpose))).join("\n\n")}
#metadata(none)${end}]
${purpose === "print" ? '#pagebreak(weak:true,to:"odd")\n' : ""}`;
}

function sectionToTypst({ heading, pieces, short }: Section, purpose: Purpose): string {
  const [band] = pieces;
  if (purpose === "key" && band?.type === "table") {
    return `#block(above:2em,breakable:${!short},${tableToTypst(band, "answers")})`;
  }
  const body = piecesToTypst(pieces, short);
  if (!heading) return body;
  return `#problem(${short},${argument(heading.content)},${typstString(heading.points)})[${body}]`;
}
