export interface NumberRule {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

const wholeNumber = /^(\d+|\d{1,3}(,\d{3})+)$/;
const decimalNumber = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** What was typed, or null if it breaks the rule. A comma groups a whole number, and is otherwise a decimal mark. */
export function readEntry(text: string, rule: NumberRule): number | null {
  const typed = text.trim().replace('−', '-');
  if (!(rule.whole ? wholeNumber : decimalNumber).test(typed)) return null;
  const value = Number(typed.replaceAll(',', rule.whole ? '' : '.'));
  return Number.isFinite(value) && value >= rule.min && value <= rule.max ? value : null;
}

/** A number that someone typed comes back whole; one that was computed is cut to five digits. */
export function writeEntry(value: number): string {
  const rounded = (digits: number): number => Number(value.toPrecision(digits));
  return String(rounded(12) === rounded(15) ? rounded(12) : rounded(5));
}

export function describeRule(rule: NumberRule): string {
  if (rule.min === -Infinity && rule.max === Infinity) return 'Enter a number.';
  const [min, max] = [rule.min, rule.max].map((end) =>
    end.toLocaleString('en', { maximumFractionDigits: 10 }),
  );
  return `Enter a ${rule.whole ? 'whole ' : ''}number from ${min} to ${max}.`;
}
