export const FORMATS = ["pdf", "html", "tex"] as const;

/** A kind of file that sheets are written as, by its extension. */
export type Format = (typeof FORMATS)[number];
