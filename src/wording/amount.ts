import { type Amount, isKind, isShownAnswer, Made, type Tex } from "./snippets.js";

class PrintedAmount extends Made implements Amount {
  readonly kind = "amount";

  constructor(
    readonly value: number,
    readonly shown: string,
    readonly unit: Amount["unit"],
    readonly currency: string | undefined,
  ) {
    super();
  }

  override valueOf(): number {
    return this.value;
  }

  override toString(): string {
    return this.shown;
  }
}

/** `value`, to be printed as `shown`. */
export function amount(value: number, shown: string, unit?: string | Tex, currency?: string): Amount {
  return new PrintedAmount(value, shown, unit, currency);
}

/** The amount that `value` is printed as, if it is a number with digits of its own. */
export function amountIn(value: unknown): Amount | undefined {
  const printed = isShownAnswer(value) ? value.printed : value;
  return isKind(printed, "amount") ? printed : undefined;
}

export function isFraction({ shown }: Amount): boolean {
  return shown.includes("/");
}
