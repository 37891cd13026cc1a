import { checkOptions, need } from "../../support/arguments.js";
import { ANSWER_OPTIONS } from "../answer.js";
import { NumericAnswer, type NumericOptions, numeric } from "./numeric.js";

export type MoneyOptions = Pick<
  NumericOptions,
  "decimals" | "tolerance" | "points" | "label" | "accept" | "allowExpression"
>;

const usualDecimals = new Map<string, number>();

/** 2 for dollars and 0 for yen. */
function decimalsOf(currency: string): number {
  const known = usualDecimals.get(currency);
  if (known !== undefined) return known;
  const isCurrency = Intl.supportedValuesOf("currency").includes(currency);
  need(isCurrency, "money", 'a currency\'s code in capitals, such as "USD", "EUR" or "GBP"', currency);
  const format = new Intl.NumberFormat("en", { style: "currency", currency });
  const { maximumFractionDigits = 2 } = format.resolvedOptions();
  usualDecimals.set(currency, maximumFractionDigits);
  return maximumFractionDigits;
}

/**
 * A sum of money, for the wording or as an answer. It is written as the set's locale writes it.
 * @example money(8850000, "USD") // $8,850,000.00
 */
export function money(value: number, currency: string, options: MoneyOptions = {}): NumericAnswer {
  checkOptions("money", options, ["decimals", "tolerance", ...ANSWER_OPTIONS, "allowExpression"]);
  need(typeof value?.valueOf() === "number", "money", "a number", value);
  const usual = decimalsOf(currency);
  const format = { ...options, decimals: options.decimals ?? usual, unit: currency };
  // Through `numeric`, which checks the options.
  return new NumericAnswer(numeric(value, format).value, { ...format, currency });
}
