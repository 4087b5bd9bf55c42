/** A selection's traits and rules as a person reads them in the terminal. */
import type { Answer } from '../../app/protocol';
import { countOf, formatEbv } from '../../app/wording/numbers';
import { alignColumns } from './terminal';

/** Each table that has rows, after a blank line. */
export function describeTraitsAndRules({ traits = [], rules = [] }: Answer): string[] {
  const means = traits.map(({ column, mean, candidatesMean, missing, scale }) => [
    column,
    mean === null ? '-' : formatEbv(mean, scale),
    formatEbv(candidatesMean, scale),
    missing > 0 ? `missing for ${countOf(missing, 'selected tree')}` : '',
  ]);
  const uses = rules.map(({ text, binds, usage }) => [text, binds ? 'yes' : 'no', usage]);
  return [
    ...(means.length > 0
      ? ['', ...alignColumns([['Mean of', 'Selected', 'Candidates', ''], ...means], [1, 2])]
      : []),
    ...(uses.length > 0 ? ['', ...alignColumns([['Rule', 'Binds', 'Usage'], ...uses])] : []),
  ];
}
