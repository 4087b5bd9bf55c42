import type { Column } from '../dataset';
import { Refusal } from '../failure';
import type { ColumnChoice, ColumnRole, Notice, OpenRequest } from '../protocol';
import { listSome, quote, ROLE_NAMES } from '../wording/phrases';
import type { Findings } from './findings';
import type { Table } from './table';

/** Matched without regard to case, spaces or punctuation. The first of each is the one we recommend. */
const KNOWN_HEADINGS: Readonly<Record<ColumnRole, readonly string[]>> = {
  id: ['Individual', 'Individual ID', 'id', 'i(id)'],
  female: ['Female', 'parent1', 'p(parent1)', 'Parent p(i)'],
  male: ['Male', 'parent2', 'p(parent2)', 'Parent q(i)'],
  ebv: ['EBV', 'g(EBV)'],
  min: ['Min', 'l(lowerbound)'],
  max: ['Max', 'u(upperbound)'],
};

export const COLUMN_ROLES = ['id', 'female', 'male', 'ebv', 'min', 'max'] as const satisfies ColumnRole[];
const PEDIGREE_ROLES: readonly ColumnRole[] = ['id', 'female', 'male'];
const OPTIONAL_ROLES: readonly ColumnRole[] = ['min', 'max'];

export type RoleColumns = Record<'id' | 'female' | 'male', Column> & Partial<Record<ColumnRole, Column>>;

export interface Assignment {
  readonly roles: RoleColumns;
  readonly headings: ColumnChoice;
  readonly otherColumns: readonly Column[];
}

/** Finds each role's column, by the user's choice or else by its heading, and never by its position. */
export function assignColumns(
  table: Table,
  { columns: choice = {}, pedigreeOnly }: Omit<OpenRequest, 'file'>,
  findings: Findings,
): Assignment {
  const wanted = pedigreeOnly ? PEDIGREE_ROLES : COLUMN_ROLES;
  const chosen = (role: ColumnRole): boolean => choice[role] !== undefined;
  const taken = new Map<Column, ColumnRole>();
  const problems: Notice[] = [];
  const complain = (code: string, message: string): void => {
    problems.push({ code, message, lines: [table.headingLine] });
  };

  for (const role of [...wanted.filter(chosen), ...wanted.filter((role) => !chosen(role))]) {
    const named = choice[role];
    const name = ROLE_NAMES[role];
    const matches =
      named === undefined
        ? table.columns.filter((column) => !taken.has(column) && isKnownHeading(column.heading, role))
        : columnsHeaded(table, named);
    if (matches.length > 1) {
      const rivals = listSome(matches.map((column) => quote(column.heading)));
      complain('ambiguous-column', `${rivals} could each be the ${name}. Rename all but one.`);
    } else if (matches.length === 1) {
      if (!taken.has(matches[0])) taken.set(matches[0], role);
      else
        complain(
          'ambiguous-column',
          `${quote(matches[0].heading)} is chosen for two roles. Give the ${name} another.`,
        );
    } else if (named !== undefined) {
      complain('missing-column', `No column is headed ${quote(named)}, which was chosen for the ${name}.`);
    } else if (!OPTIONAL_ROLES.includes(role)) {
      complain('missing-column', `No column holds the ${name}. Head it "${KNOWN_HEADINGS[role][0]}".`);
    }
  }
  if (problems.length > 0) {
    const found = listSome(
      table.columns.map((column) => quote(column.heading)),
      12,
    );
    throw new Refusal(
      'bad-columns',
      `The columns of ${findings.fileName} are not clear. Its headings, on line ${table.headingLine}, are ${found}.`,
      problems,
    );
  }

  const pairs = [...taken].sort(([, a], [, b]) => COLUMN_ROLES.indexOf(a) - COLUMN_ROLES.indexOf(b));
  return {
    roles: Object.fromEntries(pairs.map(([column, role]) => [role, column])) as RoleColumns,
    headings: Object.fromEntries(pairs.map(([column, role]) => [role, column.heading])),
    otherColumns: table.columns.filter((column) => !taken.has(column)),
  };
}

function isKnownHeading(heading: string, role: ColumnRole): boolean {
  return KNOWN_HEADINGS[role].some((known) => simplify(known) === simplify(heading));
}

function columnsHeaded({ columns }: Table, heading: string): Column[] {
  const exact = columns.filter((column) => column.heading === heading);
  return exact.length > 0
    ? exact
    : columns.filter((column) => simplify(column.heading) === simplify(heading));
}

function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
