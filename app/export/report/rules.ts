import type { Answer, DatasetSummary, Settings } from '../../protocol';
import { countOf, formatCoancestry, formatEbv, formatStatusNumber } from '../../wording/numbers';
import { countInMode } from '../../wording/phrases';
import type { Fact } from './html';

/** Everything that was asked of the selection. The guarantee holds among the selections that keep to it. */
export function ruleFacts(settings: Settings, { rules = [] }: Answer, summary: DatasetSummary): Fact[] {
  const { include = [], exclude = [] } = settings.rules ?? {};
  return [
    ['Kind of selection', describeKind(settings)],
    ...limitFacts(settings, summary),
    ['Pinned, so always used', include.join(', ') || 'None'],
    ['Barred, so never used', exclude.join(', ') || 'None'],
    ...rules.map(({ text, usage, binds }): Fact => [text, `${binds ? 'Binds' : 'Does not bind'}: ${usage}`]),
  ];
}

export function traitFacts({ traits = [] }: Answer): Fact[] {
  return traits.map(({ column, mean, candidatesMean, missing, scale }) => {
    if (mean === null) return [column, 'No selected tree has a value'];
    const without = missing > 0 ? `; ${countOf(missing, 'selected tree')} without a value` : '';
    return [
      column,
      `${formatEbv(mean, scale)}, against the candidates’ ${formatEbv(candidatesMean, scale)}${without}`,
    ];
  });
}

function describeKind({ mode, size }: Settings): string {
  if (size === null) return 'Continuous contributions from any of the candidates';
  const count = countInMode(size, mode);
  if (mode === 'equal') return `A breeding population of ${count}, each used once`;
  const kind = mode === 'ramets' ? 'A seed orchard of' : 'Continuous contributions to';
  return `${kind} ${count}, each clone between its Min and Max where the file gives them`;
}

function limitFacts(
  { coancestry, meanEbv }: Settings,
  { ebvScale, statusNumberApplies }: DatasetSummary,
): Fact[] {
  if (coancestry === undefined) {
    return [
      ['Aim', 'The lowest group coancestry'],
      ['Limit', `A mean EBV of at least ${formatEbv(meanEbv, ebvScale)}`],
    ];
  }
  return [
    ['Aim', 'The highest mean EBV'],
    [
      'Limit',
      statusNumberApplies
        ? `A status number of at least ${formatStatusNumber(0.5 / coancestry)}, which is a group coancestry of at most ${formatCoancestry(coancestry)}`
        : `A group coancestry of at most ${formatCoancestry(coancestry)}`,
    ],
  ];
}
