import type { Style } from "../../document/sheet.js";
import { joined } from "../../support/lists.js";
import type { Picture } from "../figures/picture.js";
import { namingOrigin } from "../layout/blame.js";
import type { Form } from "../layout/form.js";
import type { Handout, Section } from "../layout/handout.js";
import { figuresAmong, type Piece, piecesWithin } from "../layout/pieces.js";
import type { Purpose } from "../writer.js";
import { doubtfulCharacters } from "./fonts.js";
import { argument, textToTypst, typstString } from "./inlines.js";
import type { Order } from "./messages.js";
import { piecesToTypst, tableToTypst } from "./pieces.js";
import { asSection, SECTION } from "./section.js";
import { TEMPLATE } from "./template.js";

const [TEMPLATE_FILE, SECTION_FILE] = [Buffer.from(TEMPLATE), Buffer.from(SECTION)];

/** The order for the PDF of a handout. */
export function orderFor(style: Style, handout: Handout, purpose: Purpose): Order {
  const [, language = "en"] = /^([a-z]{2,3})(?![a-z])/i.exec(style.locale) ?? [];
  const paper = style.paper === "a4" ? "a4" : "us-letter";
  const page = purpose === "key" ? "flipped:true,margin:(x:1.5cm,top:1.2cm,bottom:1.6cm)" : "margin:2.2cm";
  const settings = `#set page(paper:"${paper}",${page},footer:foot(${typstString(style.words.page)},${typstString(style.words.of)}))
#set text(lang:"${language}")
#show: handouts.with(${purpose === "key" ? 8.5 : 11}pt)
`;
  const pieces = joined(handout.sections, (section) => section.pieces);
  // Tags double a file's size. Running text reads well without them; a figure or a table does not.
  const pictures = picturesIn(pieces);
  const tagged =
    purpose !== "key" && (pictures.length > 0 || piecesWithin(pieces).some(({ type }) => type === "table"));
  // It comes last: Typst reuses a layout only under the same settings, and the solutions have another title.
  const title = `\n#set document(title:${typstString(handout.title)})`;
  const order = orderOf(settings + handoutToTypst(style, handout, purpose) + title, pictures);
  return { ...order, tagged, student: handout.student?.id };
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
    source: `#import "/template.typ": *\n#import "/section.typ": section\n#set document(date:none)\n${body}`,
    files: new Map([
      ["template.typ", TEMPLATE_FILE],
      ["section.typ", SECTION_FILE],
      ...pictures.map(({ name, format, data }) => [`${name}.${format}`, data] as const),
    ]),
    tagged: false,
    doubtful: doubtfulCharacters(words),
  };
}

function handoutToTypst({ course, words }: Style, handout: Handout, purpose: Purpose): string {
  const { title, points, student, footer, sections, form } = handout;
  const name = student?.name ? `#strong[${textToTypst(student.name)}]` : "#name-line";
  const who = student
    ? `,[${textToTypst(`${words.name}: `)}${name}],[${textToTypst(`${words.id}: ${student.id}`)}]`
    : "";
  const written = sections.map((section) => {
    const write = () => (purpose === "key" ? bandToTypst(section) : sectionToTypst(section, form));
    return (section.newPage ? "#pagebreak(weak:true)" : "") + namingOrigin(section.origin, write);
  });
  return `#metadata(${typstString(footer)})<footer>
#head(${course ? `[${textToTypst(course)}]` : '""'},[${textToTypst(title)}],${typstString(points)}${who})
${written.join("\n\n")}`;
}

function bandToTypst({ pieces: [band], short }: Section): string {
  return band?.type === "table"
    ? `#block(below:2em,breakable:${!short},${tableToTypst(band, "answers")})`
    : "";
}

function sectionToTypst({ heading, pieces, short }: Section, form?: Form): string {
  const body = piecesToTypst(pieces, { isWhole: short });
  if (!heading) return body;
  const marking = form ? `#let field=form-field.with("${heading.number}");` : "";
  return asSection(
    `#problem(${short},${argument(heading.content)},${typstString(heading.points)})[${marking}${body}]`,
  );
}
