// What a tidy cell looks like.

/** Whether a tidy cell is an email address. */
export function isEmail(cell: string): boolean {
  return /^[^\s@,;<>]+@[^\s@,;<>]+$/.test(cell);
}

/** Whether a tidy cell could be a student number: one word with a digit in it. */
export function isNumberLike(cell: string): boolean {
  return /\d/.test(cell) && !/[\s@]/.test(cell);
}

/** Whether a tidy cell could be a person's name. */
export function isNameLike(cell: string): boolean {
  return !/[\d@:=]/.test(cell) && /[a-z\u00c0-\uffff]/i.test(cell);
}
