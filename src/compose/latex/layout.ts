// Pure layout, which the sheet's own takes the place of. The letters name the arguments: see `Cursor.skip`.
import { named } from "./characters.js";

/** Commands that are left out, with their arguments. */
export const LEFT_OUT = new Map([
  ...named(
    `noindent indent leavevmode relax protect nobreak allowbreak unskip ignorespaces xspace null strut
    ignorespacesafterend @ / - ! negthinspace sloppy fussy raggedright raggedleft RaggedRight justifying
    frenchspacing nonfrenchspacing samepage raggedcolumns tiny scriptsize footnotesize small normalsize large
    Large LARGE huge Huge normalfont rmfamily sffamily upshape mdseries scshape rm sf sc selectfont nobreakdash
    unboldmath normalcolor singlespacing onehalfspacing doublespacing makeatletter makeatother begingroup endgroup
    global long maketitle phantomsection FloatBarrier qed qedhere droppoints addpoints noaddpoints noprintanswers
    arraybackslash displaystyle nointerlineskip break filbreak goodbreak eject droptotalpoints tightlist normalem onecolumn
    flushleft flushright pointsinmargin pointsinrightmargin nopointsinmargin bracketedpoints boxedpoints marksnotpoints
    shadedsolutions unframedsolutions headrule footrule restoregeometry`,
    "",
  ),
  ...named("pagebreak nopagebreak nolinebreak allowdisplaybreaks", "n"),
  ...named("vspace enlargethispage needspace Needspace linespread pagestyle thispagestyle setstretch", "*m"),
  ...named("fontfamily fontseries fontshape hyphenation vphantom selectlanguage graphicspath everymath", "m"),
  ...named(
    "fillwithlines fillwithdottedlines fillwithgrid makeemptybox noalign extracolsep stepcounter",
    "m",
  ),
  ...named("index glossary captionsetup cellcolor rowcolor arrayrulecolor settasks lstset", "om"),
  ...named("newcounter newlength usecounter", "m"),
  // The sheet has its own head and foot.
  ...named("title author date lhead chead rhead lfoot cfoot rfoot fancyhead fancyfoot fancyhf", "om"),
  ...named("header footer firstpageheader firstpagefooter runningheader runningfooter", "mmm"),
  ...named("pagenumbering hypersetup geometry newgeometry theoremstyle refstepcounter tcbset", "m"),
  ...named("pointname qformat checkboxchar CorrectChoiceEmphasis", "m"),
  ...named("rowcolors", "ommm"),
  ...named("setlength addtolength settowidth fontsize setcounter addtocounter numberwithin", "mm"),
  ...named("addcontentsline", "mmm"),
  ...named(
    `vskip kern raise lower hangindent leftskip itemsep parskip parindent parsep topsep tabcolsep arraycolsep baselineskip
    columnsep abovedisplayskip belowdisplayskip itemindent fboxsep`,
    "l",
  ),
]);

/** Commands that only end the paragraph. */
export const PARAGRAPH_ENDS = new Set(
  "par smallskip medskip bigskip smallbreak medbreak bigbreak vfill vfil newpage clearpage cleardoublepage endgraf columnbreak".split(
    " ",
  ),
);

/** Commands that print just their last argument, with the arguments before it. */
export const UNWRAPPED = new Map([
  ...named("text textrm textsf textup textmd textnormal mbox vbox smash rlap llap clap", ""),
  ...named("hl textls ovalbox Ovalbox shadowbox doublebox", ""),
  ...named("makebox", "oo"),
  ...named("shortstack makecell thead", "o"),
  ...named("parbox", "ooom"),
  ...named("raisebox", "moo"),
  ...named("scalebox", "mo"),
  ...named("resizebox", "*mm"),
  ...named("rotatebox colorbox foreignlanguage", "om"),
  ...named("fcolorbox", "omm"),
  ...named("adjustbox pbox hypertarget hyperlink", "m"),
  ...named("hyperref", "o"),
]);

/** Environments that print just their inside, with their arguments. */
export const TRANSPARENT = new Map([
  ...named(
    `document flushleft flushright samepage sloppypar singlespace onehalfspace doublespace tiny scriptsize
    footnotesize small normalsize large Large framed shaded`,
    "",
  ),
  ...named("multicols multicols* spacing adjustbox otherlanguage", "m"),
  ...named("adjustwidth", "mm"),
  ...named("boxedminipage", "om"),
]);

const CENTIMETRES: Readonly<Record<string, number>> = {
  cm: 1,
  mm: 0.1,
  in: 2.54,
  pt: 0.03515,
  bp: 0.03528,
  px: 0.03528,
  pc: 0.4218,
  em: 0.39,
  ex: 0.17,
};

/** In centimetres. */
export const TEXT_WIDTH = 16;

/** A length such as `2in` or `0.5\linewidth`, if it is a plain one. */
export function inCentimetres(length: string, lineWidth: number): number | undefined {
  const [, factor, unit = ""] = /^(-?[\d.]*) ?(\\?[a-z]+)$/.exec(length.trim()) ?? [];
  const each = /^\\((line|text|column)width|hsize)$/.test(unit) ? lineWidth : CENTIMETRES[unit];
  const size = each === undefined ? Number.NaN : each * Number(factor || 1);
  return Number.isFinite(size) ? size : undefined;
}

/** Options such as `label=(a), start=3`. One with no value has an empty one. */
export function optionsIn(typed = ""): Map<string, string> {
  const options = typed.match(/(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\,|[^,])+/g) ?? [];
  return new Map(
    options.map((option) => {
      const [key = "", ...value] = option.split("=");
      return [
        key.trim(),
        value
          .join("=")
          .trim()
          .replace(/^\{([^{}]*)\}$/, "$1"),
      ];
    }),
  );
}
