/** What identifies a student: enough to find them again in another file. */
export interface Identity {
  /** Always a string: `007` and `7` differ. */
  readonly id: string;
  /** Given name first; empty when the file has none. */
  readonly name: string;
  /** Every key seen for them, the id included, by kind: `{ number: ["0012345"], email: [...] }`. */
  readonly keys: Readonly<Record<string, readonly string[]>>;
}

export interface Student extends Identity {
  /** One for each of the roster's `columns`. */
  readonly cells: readonly string[];
}

export interface Roster {
  /** In the file's order. */
  readonly students: readonly Student[];
  /** The headers of the other columns, as written. They may repeat, or be `__proto__`. */
  readonly columns: readonly string[];
  /** One line on how the file was read. */
  readonly reading: string;
  readonly warnings: readonly string[];
}
