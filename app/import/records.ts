import type { Column } from '../dataset';
import { countOf } from '../wording/numbers';
import { listSome, quote } from '../wording/phrases';
import { isMissing, isSummaryLabel, isUnknownParent, parseDecimal } from './cells';
import type { RoleColumns } from './columns';
import { Tally, type Findings } from './findings';
import type { Table } from './table';

/** The table's values, by row. Only the rows that `rowOf` names count; the others repeat them. */
export interface Records {
  readonly rowOf: ReadonlyMap<string, number>;
  readonly lines: readonly number[];
  readonly female: readonly string[];
  readonly male: readonly string[];
  readonly ebv: Float64Array;
  readonly min: Float64Array;
  /** 0 for a tree without an EBV. */
  readonly max: Float64Array;
}

export function readRecords(table: Table, roles: RoleColumns, findings: Findings): Records {
  const rowOf = indexRows(table, roles, findings);
  const { lines } = table;
  const ebv = new Float64Array(lines.length);
  const min = new Float64Array(lines.length);
  const max = new Float64Array(lines.length);
  const withoutEbv = new Tally();
  const withoutMax = new Tally();

  const complain = (code: string, row: number, message: string): void =>
    findings.problem(code, `Line ${lines[row]}, tree ${quote(roles.id.cells[row])}: ${message}`, [
      lines[row],
    ]);
  /** Null for a missing value, and NaN for one that was refused. */
  const read = (column: Column | undefined, row: number, kind: 'number' | 'count'): number | null => {
    if (!column) return null;
    const cell = column.cells[row];
    const value = parseDecimal(cell);
    if (kind === 'number' ? !Number.isNaN(value) : Number.isInteger(value) && value >= 0) return value;
    if (isMissing(cell)) return null;
    const fix =
      kind === 'number' ? 'a number. Write it like -12.5' : 'a whole number. Write 0, 1, 2 and so on';
    complain('bad-number', row, `${quote(cell)} under ${quote(column.heading)} is not ${fix}.`);
    return NaN;
  };

  for (const [id, row] of rowOf) {
    const value = read(roles.ebv, row, 'number');
    const fewest = read(roles.min, row, 'count') ?? 0;
    const most = read(roles.max, row, 'count');
    if (most !== null && fewest > most) {
      complain('min-above-max', row, `Min ${fewest} is above Max ${most}. Change one of them.`);
    } else if (value === null && fewest > 0) {
      complain(
        'min-without-ebv',
        row,
        `Min is ${fewest}, but there is no EBV. Give an EBV, or set Min to 0.`,
      );
    }
    if (value === null && roles.ebv && most !== 0) withoutEbv.add(id, lines[row]);
    if (value !== null && roles.max && most === null) withoutMax.add(id, lines[row]);
    ebv[row] = value ?? 0;
    min[row] = fewest;
    max[row] = value === null ? 0 : (most ?? Infinity);
  }
  findings.notice(
    'no-ebv',
    withoutEbv,
    (count) => `${countOf(count, 'tree')} without an EBV cannot be chosen`,
  );
  findings.notice(
    'no-max',
    withoutMax,
    (count) => `${countOf(count, 'tree')} without a Max can be chosen freely`,
  );
  return { rowOf, lines, female: roles.female.cells, male: roles.male.cells, ebv, min, max };
}

/** Each id's first row. A repeat must agree with it in every cell. */
function indexRows({ columns, lines }: Table, roles: RoleColumns, findings: Findings): Map<string, number> {
  const rowOf = new Map<string, number>();
  const repeats = new Tally();
  roles.id.cells.forEach((id, row) => {
    const line = lines[row];
    if (isUnknownParent(id)) {
      const fault = id === '' ? 'the tree has no id' : `${quote(id)} stands for an unknown parent`;
      return findings.problem('bad-id', `Line ${line}: ${fault}. Give the tree an id of its own.`, [line]);
    }
    if (roles.female.cells[row] === '' && roles.male.cells[row] === '' && isSummaryLabel(id)) {
      const fix = 'Remove the row or, if it is a tree, write 0 for its parents.';
      return findings.problem('summary-row', `Line ${line}: ${quote(id)} looks like a summary. ${fix}`, [
        line,
      ]);
    }
    const first = rowOf.get(id);
    if (first === undefined) return void rowOf.set(id, row);
    const differing = columns.filter(({ cells }) => cells[row] !== cells[first]);
    if (differing.length === 0) return repeats.add(id, line);
    const headings = listSome(differing.map((column) => quote(column.heading)));
    return findings.problem(
      'conflicting-duplicate',
      `Lines ${lines[first]} and ${line} both list tree ${quote(id)}, but differ under ${headings}. Remove one, or give it another id.`,
      [lines[first], line],
    );
  });
  findings.notice('repeated-rows', repeats, (count) => `${countOf(count, 'repeated row')} left out`);
  return rowOf;
}
