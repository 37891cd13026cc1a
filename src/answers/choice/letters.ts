export const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The letter of the option at this place on the sheet. */
export function optionLetter(place: number): string {
  return LETTERS.charAt(place);
}
