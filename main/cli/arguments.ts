/** Parsers for the values of flags. Each refusal says what was expected. */
import { InvalidArgumentError } from 'commander';
import { parseDecimal } from '../../app/import/values/cells';
import { COLUMN_ROLES, PEDIGREE_ROLES } from '../../app/import/columns/headings';
import { MOST_FRONTIER_POINTS, MOST_SECONDS, MOST_SIZE } from '../../app/limits';
import type { ColumnChoice, ColumnRole } from '../../app/protocol';
import { splitIds } from '../../app/selection/id-list';
import { formatCount } from '../../app/wording/numbers';

export function numberParser(
  expected: string,
  accepts: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const value = parseDecimal(text);
    if (!accepts(value)) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

export const parseSize = numberParser(
  `a whole number from 1 to ${formatCount(MOST_SIZE)}`,
  (n) => Number.isInteger(n) && n >= 1 && n <= MOST_SIZE,
);
export const parseSeed = numberParser(
  'a whole number of 0 or more',
  (n) => Number.isSafeInteger(n) && n >= 0,
);
export const parseGap = numberParser('a percentage from 0 to 100, such as 0.5', (n) => n >= 0 && n <= 100);
export const parsePort = numberParser(
  'a port from 0 to 65535',
  (n) => Number.isInteger(n) && n >= 0 && n < 65536,
);
export const parseStatusNumber = numberParser(
  'a number of 0.5 or more, such as 20; for a coancestry use --coancestry',
  (n) => n >= 0.5,
);
export const parseCoancestry = numberParser(
  'a number above 0 and at most 1, such as 0.025; for a status number use --status-number',
  (n) => n > 0 && n <= 1,
);
export const parseRate = numberParser('a percentage of at most 100, such as 1', (n) => n <= 100);
export const parseMeanEbv = numberParser('a number, such as 12.5 or -0.3', Number.isFinite);
export const parseSeconds = numberParser(
  `seconds, above 0 and at most ${formatCount(MOST_SECONDS)}`,
  (n) => n > 0 && n <= MOST_SECONDS,
);

export const parsePoints = numberParser(
  `a whole number from 2 to ${MOST_FRONTIER_POINTS}`,
  (n) => Number.isInteger(n) && n >= 2 && n <= MOST_FRONTIER_POINTS,
);

export function parseIds(text: string, earlier: readonly string[] = []): string[] {
  const ids = splitIds(text);
  if (ids.length === 0) throw new InvalidArgumentError('Give ids with commas between.');
  return [...earlier, ...ids];
}

export const parseColumn = (text: string, earlier?: ColumnChoice): ColumnChoice =>
  addColumn(COLUMN_ROLES, text, earlier);
export const parsePedigreeColumn = (text: string, earlier?: ColumnChoice): ColumnChoice =>
  addColumn(PEDIGREE_ROLES, text, earlier);

function addColumn(roles: readonly ColumnRole[], text: string, earlier: ColumnChoice = {}): ColumnChoice {
  const [, name, heading] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  const role = roles.find((known) => known === name?.trim().toLowerCase());
  if (!role) throw new InvalidArgumentError(`Give ROLE=HEADER, with one of the roles ${roles.join(', ')}.`);
  if (role in earlier) throw new InvalidArgumentError(`Give the role ${role} only once.`);
  return { ...earlier, [role]: heading.trim() };
}
