import { TYPST_MATH_PREAMBLE } from "../../math/write/typst/typst.js";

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
#let items(width, ..cells) = grid(
  columns: (width, 1fr), column-gutter: 0.5em, row-gutter: 0.8em, align: (end, start), ..cells)
#let blank = box(width: 4.5cm, height: 1.5em, baseline: 0.2em, stroke: (bottom: 0.5pt))
#let strut = box(width: 0pt, height: 1.5em, baseline: 0.2em)
#let gap(letter, filled) = box({
  if letter != "" { text(size: 0.8em, fill: muted, "(" + letter + ") ") }
  if filled == none { box(width: 7em, height: 1.3em, baseline: 0.2em, stroke: (bottom: 0.5pt)) }
  else { box(inset: (x: 0.3em), outset: (bottom: 0.25em), stroke: (bottom: 0.5pt), strong(filled)) }
})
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
  stroke: none, inset: (x: 0.5em, y: 0.45em), fill: (_, row) => if calc.even(row) { luma(238) }, ..cells)
#let head(course, name, points, ..student) = {
  if course != "" { block(below: 0.8em, text(fill: muted, course)) }
  heading(level: 1, [#name#aside(text(size: 11pt, points))])
  if student.pos().len() > 0 {
    block(above: 1.3em, grid(columns: (1fr, auto), column-gutter: 2em, align: bottom, ..student))
  }
  block(above: 0.8em, below: 1.2em, line(length: 100%, stroke: 0.8pt))
}
#let name-line = box(width: 1fr, height: 1.5em, baseline: 0.2em, stroke: (bottom: 0.5pt))
#let problem(short, name, points, body) = block(width: 100%, above: 1.9em, breakable: not short, {
  heading(level: 2, [#name#aside(points)])
  body
})
#let answer(label, filled, unit, points) = par({
  [#label #if filled == none { blank } else { strong(filled) }]
  if unit != "" [~#unit]
  if points != "" { aside(points) }
})
#let opening(footer, end) = [#metadata((footer, end))<start>]
#let foot(page, of) = context {
  let starts = query(selector(<start>).before(here()))
  if starts.len() == 0 { return }
  let (footer, end) = starts.last().value
  let number(place) = place.page() - starts.last().location().page() + 1
  text(size: 8.5pt, fill: muted, [#footer#h(1fr)#page #number(here()) #of #number(locate(end))])
}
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
