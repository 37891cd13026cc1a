import { BLANK_WIDTH } from "../../document/measure.js";
import { TYPST_MATH_PREAMBLE } from "../../math/write/typst/typst.js";
import { HANDWRITING } from "../layout/pieces.js";

/**
 * The look of every PDF. It is a file of its own, which Typst reads once however many sheets use it.
 *
 * Typst reuses the layout of whatever recurs from sheet to sheet, but only under the very same settings.
 * So the footer looks up the student's name instead of holding it, which saves a third of the time.
 */
export const TEMPLATE = `
#let muted = luma(70)
#let typewriter = "DejaVu Sans Mono"
#let aside(words) = [#h(1em)#h(1fr)#box(text(size: 0.9em, weight: 400, fill: muted, words))]
#let code(words) = text(font: typewriter, size: 0.82em, words)
#let subheading(words) = block(sticky: true, strong(words))
#let listing(..lines) = block(width: 100%, fill: luma(245), inset: 0.6em, {
  set text(font: typewriter, size: 0.8em)
  set par(spacing: 0.55em, leading: 0.55em, hanging-indent: 2em)
  for line in lines.pos() { par(line) }
})
#let barred(body) = block(width: 100%, stroke: (left: 1.5pt + luma(170)), inset: (left: 1em, y: 0.25em), body)
#let remark(body) = block(above: 0.7em, text(size: 0.9em, fill: muted, body))
#let stuck(body, ..spacing) = block(width: 100%, sticky: true, ..spacing, body)
#let apart(is-part) = if is-part { 1.6em } else { 0.9em }
#let together(is-part, body) = block(width: 100%, above: apart(is-part), breakable: false, body)
#let item(width, is-part, body) = block(width: 100%, above: apart(is-part), inset: (left: width + 0.5em), body)
#let hung(width, label) = [#h(-width - 0.5em)#box(width: width, align(end, text(overhang: false, label)))#h(0.5em)]
#let beside(label) = stuck(place(label)) + v(-0.95em)
#let pairs(..items) = grid(columns: (1fr, 1fr), row-gutter: 0.8em, ..items)
#let field(code, room) = room
#let form-field(problem, code, room) = link("field:" + problem + "-" + code, room)
#let blank = box(width: 5cm, height: 1.5em, baseline: 0.3em, stroke: (bottom: 0.5pt))
#let open-gap = box(width: ${BLANK_WIDTH}em, height: 1.4em, baseline: 0.25em, stroke: (bottom: 0.5pt))
#let filled-gap(key) = box(inset: (x: 0.3em), outset: (bottom: 0.25em), stroke: (bottom: 0.5pt), strong(key))
#let gap(letter, room, drop: 0em) = box(baseline: drop, if letter != "" { text(size: 0.8em, fill: muted, "(" + letter + ") ") } + room)
#let boxes(rows, columns, width, code, field) = box(
  width: columns * width, height: rows * ${HANDWRITING}cm, baseline: 50% - 0.3em,
  for row in range(rows) { for column in range(columns) {
    let room = box(width: width, height: ${HANDWRITING}cm, stroke: 0.5pt)
    place(dx: column * width, dy: row * ${HANDWRITING}cm, field((code, str(row + 1), str(column + 1)).join("-"), room))
  } },
)
#let ruled(count, mark: none) = {
  let lines = block(width: 100%, height: ${HANDWRITING}cm, spacing: 0pt, stroke: (bottom: 0.4pt + luma(120))) * count
  block(above: 0.5em, if mark == none { lines } else { mark(box(width: 100%, lines)) })
}
#let small-picture(path, width, alt) = box(baseline: 50% - 0.3em, image(path, width: width, alt: alt))
#let tall(formula) = text(top-edge: "bounds", bottom-edge: "bounds", formula)
#let picture(path, width, alt) = layout(room => align(center,
  image(path, width: calc.min(width, room.width), alt: alt)))
#let fitted(formula) = layout(room => {
  let width = measure(formula).width
  if width <= room.width { block(width: 100%, formula) }
  else { scale(room.width / width * 100%, reflow: true, block(width: width, formula)) }
})
#let data(..cells) = align(center, block(stroke: (y: 0.7pt), table(
  stroke: none, inset: (x: 0.5em, y: 0.4em), ..cells)))
#let answers(..cells) = table(
  stroke: none, inset: (x: 0.5em, y: 0.37em), fill: (_, row) => if row < 2 or calc.odd(row) { luma(238) }, ..cells)
#let head(course, name, points, ..student) = {
  if course != "" { block(below: 0.8em, text(fill: muted, course)) }
  heading(level: 1, [#name#aside(text(size: 11pt, points))])
  if student.pos().len() > 0 {
    block(above: 1.3em, grid(columns: (1fr, auto), column-gutter: 2em, align: bottom, ..student))
  }
  block(above: 0.8em, below: 1.2em, line(length: 100%, stroke: 0.8pt))
}
#let name-line = box(width: 1fr, height: 1.5em, baseline: 0.2em, stroke: (bottom: 0.5pt))
#let problem(short, name, points, body) = block(width: 100%, above: 2em, breakable: not short, {
  heading(level: 2, [#name#aside(points)])
  body
})
#let answer(label, before, middle, unit, hint, points, bold: false, lead: none) = block(width: 100%, above: 0.75em, par({
  lead
  if label != "" [#label ]
  before
  if bold { strong(middle) } else { middle }
  if unit != "" [~#unit]
  if hint != "" [ #h(0.4em)#box(text(size: 0.9em, fill: muted, hint))]
  if points != "" { aside(points) }
}))
#let foot(page, of) = context text(size: 8.5pt, fill: muted, {
  query(<footer>).map(it => it.value).join()
  [#h(1fr)#page #here().page() #of #counter(std.page).final().first()]
})
#let handouts(size, body) = {
  set text(font: "New Computer Modern", size: size)
  set par(spacing: 0.95em, leading: 0.6em)
  set heading(outlined: false)
  show heading.where(level: 1): set text(size: 16pt)
  show heading.where(level: 2): set text(size: 11.5pt)
  show heading: set block(above: 0pt, below: 0.8em)
  body
}
${TYPST_MATH_PREAMBLE}
`;
