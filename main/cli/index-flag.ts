import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal } from '../../app/import/values/cells';
import type { IndexTerm } from '../../app/protocol';

export function indexOption(): Option {
  return new Option(
    '--index <COLUMN=WEIGHT>',
    'a term of a weighted index, which takes the place of the EBV; may be repeated',
  ).argParser(addTerm);
}

/** A heading may itself hold an equals sign, so the last one divides. */
function addTerm(text: string, earlier: readonly IndexTerm[] = []): IndexTerm[] {
  const [, column = '', written = ''] = /^(.*)=(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  const weight = parseDecimal(written);
  if (column === '' || !weight) {
    throw new InvalidArgumentError('Give COLUMN=WEIGHT with a weight other than 0, such as Height=1.5.');
  }
  return [...earlier, { column, weight }];
}
