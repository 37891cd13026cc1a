/** A reason to refuse a formula, raised deep inside it. `parse.ts` adds the formula. */
export class Refusal extends Error {}

/** Stops work on the formula. The reason is for a teacher and names the remedy. */
export function refuse(reason: string): never {
  throw new Refusal(reason);
}
