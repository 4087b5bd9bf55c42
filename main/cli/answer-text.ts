/** A selection as a person reads it in the terminal. */
import type { Answer, DatasetSummary, SelectedTree, Settings } from '../../app/protocol';
import * as write from '../../app/wording/numbers';
import { describeQuality } from '../../app/wording/phrases';
import { alignColumns } from './terminal';

export function describeProgress(answer: Answer | null, seconds: number): string {
  const state =
    answer === null || answer.meanEbv === null
      ? 'Searching'
      : `Mean EBV ${write.formatEbv(answer.meanEbv)}. ${describeQuality(answer)}`;
  return `${write.formatSeconds(seconds)}  ${state}. Ctrl-C stops.`;
}

/** The figures come after the trees, where they stay in view. */
export function describeAnswer(answer: Answer, summary: DatasetSummary, settings: Settings): string[] {
  const { meanEbv, gain, bound, coancestry, statusNumber } = answer;
  const quality = `${describeQuality(answer)} (${write.formatSeconds(answer.seconds)}).`;
  if (meanEbv === null || gain === null || bound === null || coancestry === null || statusNumber === null) {
    return [quality];
  }
  const scale = answer.selected.reduce((largest, tree) => Math.max(largest, Math.abs(tree.ebv)), 0);
  const ceiling =
    answer.status === 'optimal' ? '' : `no selection exceeds ${write.formatBound(bound, scale)}`;
  const figures = [
    ['Mean EBV', write.formatEbv(meanEbv, scale), ceiling],
    [
      'Gain',
      write.formatGain(gain, scale),
      `over the candidates' mean of ${write.formatEbv(summary.meanEbv, scale)}`,
    ],
    [
      'Status number',
      write.formatStatusNumber(statusNumber),
      `limit ${write.formatStatusNumber(0.5 / settings.coancestry)}`,
    ],
    [
      'Coancestry',
      write.formatCoancestry(coancestry),
      `limit ${write.formatCoancestry(settings.coancestry)}`,
    ],
  ];
  return [
    ...listTrees(answer.selected, scale),
    '',
    `${write.formatCount(answer.selected.length)} of ${write.countOf(summary.candidates, 'candidate')} in ${summary.name}`,
    ...alignColumns(figures, [1]),
    '',
    quality,
  ];
}

function listTrees(trees: readonly SelectedTree[], scale: number): string[] {
  const rows = trees.map((tree) => [
    tree.id,
    tree.female ?? '-',
    tree.male ?? '-',
    write.formatEbv(tree.ebv, scale),
    write.formatInbreeding(tree.inbreeding),
  ]);
  return alignColumns([['Tree', 'Female', 'Male', 'EBV', 'Inbreeding'], ...rows], [3, 4]);
}
