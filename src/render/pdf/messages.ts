// What passes between the main process and a worker.

/** A Typst document to turn into a PDF. */
export interface Order {
  readonly source: string;
  /** The files that it reads, by name. A name always stands for the same bytes. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Whether to add the structure and alternative texts that screen readers use. */
  readonly tagged: boolean;
  /** Characters for which there may be no font. */
  readonly doubtful: readonly string[];
  /** Whose it is. One student's documents share most of their wording, so one worker sets them all. */
  readonly student?: string;
}

/** An order as sent: a file that the worker still holds from its last order comes without bytes. */
export type Request = Omit<Order, "files"> & { readonly files: ReadonlyMap<string, Uint8Array | undefined> };

export type WorkerReply =
  { readonly pdf: Uint8Array; readonly fontless: readonly string[] } | { readonly refusal: string };

/** A reply as sent, with the bytes of memory that the worker now takes. */
export interface Report {
  readonly reply: WorkerReply;
  readonly memory: number;
}
