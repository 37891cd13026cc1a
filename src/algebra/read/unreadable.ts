/** Why a text is no formula, as a sentence. */
export class Unreadable extends Error {}

export function refuse(why: string): never {
  throw new Unreadable(why);
}
