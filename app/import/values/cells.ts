/** What a single cell means. */

const MISSING = new Set(['', 'na', 'n/a', '#n/a', '<na>', 'nan', 'null', '.', '-', '–', '—', '−', '*', '?']);
const UNKNOWN_PARENT = new Set([...MISSING, '0', 'op', 'o.p.', 'unknown', 'none']);
const SUMMARY_LABEL = /^((grand |sub)?totals?|sum|mean|average):?$/i;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function isMissing(cell: string): boolean {
  return MISSING.has(cell.toLowerCase());
}

export function isUnknownParent(cell: string): boolean {
  return UNKNOWN_PARENT.has(cell.toLowerCase());
}

/** What a spreadsheet's closing row has where the id should be. */
export function isSummaryLabel(cell: string): boolean {
  return SUMMARY_LABEL.test(cell);
}

/** A finite decimal number, or NaN. `Number` alone would also take "", "0x1F" and "Infinity". */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
