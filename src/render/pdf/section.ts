/**
 * Markup remembers where in its file it stands, so Typst takes the same wording in two documents for two.
 * Read from a string it has no such place, and a student's solutions reuse the layout of their questions.
 */
export const SECTION = `
#import "/template.typ"
#let scope = dictionary(template)
#let section(markup) = eval(markup, mode: "markup", scope: scope)
`;

/** This markup, set by way of `section`. */
export function asSection(markup: string): string {
  return `#section("${markup.replace(/["\\]/g, "\\$&")}")`;
}
