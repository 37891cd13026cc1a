import type { Handout } from "../layout/handout.js";
import { LongText } from "../long-text.js";
import type { Purpose, Writer, WriterJob } from "../writer.js";
import { standInWarning, unknownCharacters } from "./characters.js";
import { CLOSING, handoutToLatex, opening } from "./document.js";
import { LatexFigures } from "./figure-files.js";

/** Each command, with the name of its environment or the brace after it, and each character beyond ASCII. */
const NEEDS = /\\begin\{[\w*]+\}|\\[a-zA-Z]+\{?|[^\0-~]/gu;

/** LaTeX for pdflatex. Each file compiles in its own folder. */
export function latexWriter({ style, reporter, write }: WriterJob): Writer {
  const figureFiles = new LatexFigures(write);
  const characters = new Set<string>();
  const bodyOf = (handout: Handout, purpose: Purpose) => {
    const latex = handoutToLatex(style, handout, purpose);
    for (const character of unknownCharacters(latex)) characters.add(character);
    return latex;
  };
  const writeFigures = ({ sections }: Handout, folder: string) =>
    Promise.all(sections.map(({ pieces, origin }) => figureFiles.writePieces(pieces, folder, origin)));
  return {
    async sheet(handout, folder) {
      const body = bodyOf(handout, "sheet");
      await writeFigures(handout, folder);
      return opening(style, "sheet", body) + body + CLOSING;
    },
    binder(kind) {
      const body = new LongText();
      const needs = new Set<string>();
      return {
        async add(handout) {
          const latex = bodyOf(handout, kind);
          body.add(latex);
          for (const need of latex.match(NEEDS) ?? []) needs.add(need);
          await writeFigures(handout, "");
        },
        finish: async () => body.between(opening(style, kind, [...needs].join(" ")), CLOSING),
      };
    },
    async close() {
      await figureFiles.close(reporter);
      const warning = standInWarning(characters);
      if (warning) reporter.warn?.(warning);
    },
  };
}
