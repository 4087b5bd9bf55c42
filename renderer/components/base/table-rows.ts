export interface Column<Row> {
  readonly key: string;
  readonly heading: string;
  /** What the cell shows, and what a search looks through. */
  readonly text: (row: Row) => string;
  /** Makes the column numeric: aligned right and sorted by this. */
  readonly number?: (row: Row) => number;
  readonly searchable?: boolean;
}

export interface Sorting {
  readonly key: string;
  readonly descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true });

/** The rows in which every word of the query appears in some searchable column. */
export function searchRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  query: string,
): readonly Row[] {
  const words = query.toLowerCase().match(/\S+/g);
  if (!words) return rows;
  const searched = columns.filter((column) => column.searchable);
  return rows.filter((row) => {
    const text = searched
      .map((column) => column.text(row))
      .join(' ')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Ties keep their order, and cells without a value come last in either direction. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: Column<Row>,
  descending: boolean,
): readonly Row[] {
  const { number, text } = column;
  const isBlank = (row: Row): boolean => (number ? Number.isNaN(number(row)) : text(row) === '');
  const compare = (a: Row, b: Row): number =>
    number ? number(a) - number(b) : collator.compare(text(a), text(b));
  const filled = rows.filter((row) => !isBlank(row));
  return [...filled.sort(descending ? (a, b) => compare(b, a) : compare), ...rows.filter(isBlank)];
}

/** The length in characters of a column's longest text, within what suits a table. */
export function columnLength<Row>(rows: readonly Row[], column: Column<Row>): number {
  const longest = rows.reduce((most, row) => Math.max(most, column.text(row).length), column.heading.length);
  return Math.min(40, Math.max(6, longest));
}
