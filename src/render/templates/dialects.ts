// How values are written for each kind of template, which its extension tells.
import type { Block, Inline } from "../../document/content.js";
import { figuresIn } from "../../document/walk.js";
import { mathStyles } from "../../math/write/html.js";
import type { Out } from "../../saving/out-folder.js";
import { spreadsheetLine } from "../../spreadsheet/write-csv.js";
import type { Reporter } from "../../support/reporter.js";
import type { Figures } from "../figures/figures.js";
import { blocksToHtml, inlinesToHtml } from "../html/fragments.js";
import { standInWarning, unknownCharacters } from "../latex/characters.js";
import { escapeLatex } from "../latex/escape.js";
import { LatexFigures } from "../latex/figure-files.js";
import { blocksToLatex } from "../latex/fragments.js";
import { inlinesToLatex } from "../latex/inlines.js";
import { latexPreamble } from "../latex/preamble.js";
import { blocksToText, inlinesToText } from "../text/blocks.js";
import { blocksToMarkdown, inlinesToMarkdown } from "./markdown.js";

export interface Dialect {
  inlines(content: readonly Inline[]): string;
  blocks(blocks: readonly Block[]): string;
  /** What `{{preamble}}` stands for in this document. */
  preamble?(document: string): string;
  /** The last touch to a filled-in document. */
  finish?(document: string): string;
  /** Writes the files that the figures in `blocks` need, for a document in `folder`. */
  writeFigures?(blocks: readonly Block[], folder: string): Promise<void>;
  close?(reporter: Reporter): Promise<void>;
}

/** A lone value may stand in the template's text or in its math, so it is written to suit both. */
function latexValue(inline: Inline): string {
  if (inline.type === "math") return `\\ensuremath{${inlinesToLatex([inline]).slice(1, -1)}}`;
  if (inline.type !== "text") return inlinesToLatex([inline]);
  return /^-?\d+,\d+$/.test(inline.text) ? inline.text.replace(",", "{,}") : escapeLatex(inline.text);
}

function latex(figures: Figures, out: Out): Dialect {
  const files = new LatexFigures(out.write);
  const characters = new Set<string>();
  return {
    inlines: (content) => content.map(latexValue).join(""),
    blocks: (blocks) => blocksToLatex(blocks, figures),
    preamble: (document) => {
      for (const character of unknownCharacters(document)) characters.add(character);
      return latexPreamble(document).trimEnd();
    },
    writeFigures: (blocks, folder) => files.writeBlocks(blocks, figures, folder),
    close: async (reporter) => {
      await files.close(reporter);
      const warning = standInWarning(characters);
      if (warning) reporter.warn?.(warning);
    },
  };
}

function html(figures: Figures): Dialect {
  return {
    inlines: inlinesToHtml,
    blocks: (blocks) => blocksToHtml(blocks, figures),
    // Without its styles a formula reads wrongly, so they are added unasked.
    finish: (document) => {
      const styles = mathStyles(document);
      const at = document.search(/<\/head>|$/i);
      return (
        (styles && `${document.slice(0, at)}<style>${styles}</style>\n${document.slice(at)}`) || document
      );
    },
  };
}

function markdown(figures: Figures, out: Out): Dialect {
  const written = new Set<string>();
  return {
    inlines: (content) => inlinesToMarkdown(content, figures),
    blocks: (blocks) => blocksToMarkdown(blocks, figures),
    writeFigures: async (blocks, folder) => {
      for (const block of figuresIn(blocks)) {
        const { name, format, data } = figures.pictureOf(block);
        const path = `${folder && `${folder}/`}figures/${name}.${format}`;
        if (!written.has(path)) out.write(path, data);
        written.add(path);
      }
    },
  };
}

const asCell = (text: string): string => spreadsheetLine([text]).trimEnd();

export const DIALECTS: Readonly<Record<string, (figures: Figures, out: Out) => Dialect>> = {
  tex: latex,
  html,
  htm: html,
  md: markdown,
  txt: () => ({ inlines: inlinesToText, blocks: (blocks) => blocksToText(blocks) }),
  csv: () => ({
    inlines: (content) => asCell(inlinesToText(content)),
    blocks: (blocks) => asCell(blocksToText(blocks)),
  }),
};
