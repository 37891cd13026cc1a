const NUMBER = String.raw`[-+−]?(?:\d[\d./]*|\\?inf\w*|∞)`;
const TUPLE = new RegExp(String.raw`^[([{<\]] ?${NUMBER}(?: ?[,;] ?${NUMBER})+ ?[)\]}>[]`);
const LIST = new RegExp(`^${NUMBER}(?:(?:, |; ?)${NUMBER})+$`);
const FUNCTIONS = /sqrt|sin|cos|tan|exp|ln|log|pi/g;

/** Whether it has only numbers, single letters and functions, and something that joins them. */
function isFormula(text: string): boolean {
  const bare = text.replace(FUNCTIONS, "√");
  if (/\p{L}{3}|[A-Z]\w|[^\p{L}\d\s√π^²³*·/+−=<>≤≥().|-]/u.test(bare)) return false;
  const hasOperator = /[\w)²³π] ?[-+−*·/^=<>≤≥] ?[-−]?[\w(√π]|√ ?[(\d]|[a-z][²³]/.test(bare);
  return (
    hasOperator && /[\d^=√²³]|[a-z] ?[+*] ?[a-z]/.test(bare) && !/^\d+[sp]\^?\d|^\d+(-\d+)+$|^sp/.test(text)
  );
}

/** Why a key is ill served by being marked as words, as the rest of a sentence about the answer. */
export function warningOfText(text: string): string | undefined {
  if (/^-?\d+\.\d+$/.test(text))
    return "is text, so 1.5 would not be right for 1.50. Write numeric(x, { decimals: 2 }) in place of toFixed.";
  if (/^-?\d+\/\d+$/.test(text)) return "is text, so 2/4 would be wrong for 1/2. Write fraction(a, b).";
  if (TUPLE.test(text) || LIST.test(text))
    return "looks like a tuple but is marked as words, so (1/2, 3) would be wrong for (0.5, 3). Write vector([...]), setOf([...]) or interval(a, b).";
  if (isFormula(text))
    return "looks like a formula but is marked as words, so 2(x + 1) would be wrong for 2x + 2. Write formula(...).";
  return undefined;
}
