/**
 * What the output of `mathToTypst` needs before it. Only boxes, phantoms and ruled arrays measure anything.
 *
 * Typst tells the height of a formula but not where its baseline is, so `tex-size` measures it twice: once
 * whole, and once in a line that lets all of its depth hang out.
 */
export const TYPST_MATH_PREAMBLE = `
#let tex-words(words, weight, style) = text(font: "New Computer Modern", weight: weight, style: style, words)
#let tex-line(body, bottom: "baseline") = {
  set par(leading: 1000em, justify: false, first-line-indent: 0pt, hanging-indent: 0pt)
  set text(top-edge: "bounds", bottom-edge: bottom)
  body
}
#let tex-size(body) = {
  let (width, height) = measure(tex-line(body))
  (width: width, height: height, depth: measure(tex-line(body, bottom: "bounds")).height - height)
}
#let tex-put(body, size, x, baseline) = place(
  top + left, dx: x, dy: baseline - size.height, box(width: size.width + 0.1pt, align(left, tex-line(body))),
)
#let tex-boxed(body) = context {
  let (size, pad) = (tex-size(body), 0.34em)
  box(
    width: size.width + 2 * pad, height: size.height + size.depth + 2 * pad, baseline: size.depth + pad,
    stroke: 0.04em + text.fill, tex-put(body, size, pad, size.height + pad),
  )
}
#let tex-rule(..size) = context box(fill: text.fill, ..size)
#let tex-room(body, wide, high) = context {
  let size = tex-size(body)
  box(width: size.width * wide, height: (size.height + size.depth) * high, baseline: size.depth * high)
}
#let tex-lap(body, share) = context {
  let size = tex-size(body)
  box(width: 0pt, height: size.height + size.depth, baseline: size.depth, tex-put(body, size, -share * size.width, size.height))
}
#let tex-equilibrium(forward) = box(width: 2.4em, height: 0.6em, {
  let half(arrow, long, dy) = place(center + horizon, dy: dy, $stretch(#arrow, size: #(if long { 2.4em } else { 1.4em }))$)
  half(sym.harpoon.rt, forward, -0.03em)
  half(sym.harpoon.lb, not forward, 0.2em)
})
#let tex-array(rows, columns, depths, row-rules, column-rules) = context {
  let sizes = rows.map(row => row.map(tex-size))
  let rules(count, from) = range(count).map(n => from + n * 0.2em)
  let (x, lefts, uprights) = (0pt, (), ())
  for (at, (share, before, after)) in columns.enumerate() {
    uprights += rules(column-rules.at(at, default: 0), x)
    x = calc.max(x.to-absolute(), ..uprights.map(it => it.to-absolute())) + before
    let width = calc.max(..sizes.map(row => row.at(at).width))
    lefts.push((x, width, share))
    x += width + after
  }
  uprights += rules(column-rules.at(columns.len(), default: 0), x)
  x = calc.max(x.to-absolute(), ..uprights.map(it => it.to-absolute()))
  let (y, cells, levels) = (0pt, [], ())
  for (at, row) in rows.enumerate() {
    levels += rules(row-rules.at(at, default: 0), y)
    y = calc.max(y, ..levels.map(it => it.to-absolute()))
    y += calc.max(0.84em.to-absolute(), ..sizes.at(at).map(size => size.height + 1pt))
    for (cell, size, (start, width, share)) in row.zip(sizes.at(at), lefts) {
      cells += tex-put(cell, size, start + share * (width - size.width), y)
    }
    y += calc.max(depths.at(at).to-absolute(), ..sizes.at(at).map(size => size.depth + 1pt))
  }
  levels += rules(row-rules.at(rows.len(), default: 0), y)
  y = calc.max(y, ..levels.map(it => it.to-absolute()))
  box(width: x, height: y, baseline: y / 2 - 0.25em, {
    set line(stroke: 0.04em + text.fill)
    cells
    for level in levels { place(top + left, line(start: (0pt, level), end: (x, level))) }
    for upright in uprights { place(top + left, line(start: (upright, 0pt), end: (upright, y))) }
  })
}
`;
