import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { FileData, SelectedTree } from '../protocol';
import { csvFile, csvRow } from './csv';

const FIELDS = ['id', 'female', 'male', 'ebv', 'count', 'share', 'inbreeding'] as const;

export function exportSelection(dataset: Dataset, selected: readonly SelectedTree[]): FileData {
  if (selected.length === 0) throw new Refusal('no-selection', 'There is no selection to export.');
  if (!comesFrom(dataset, selected)) {
    throw new Refusal(
      'outdated-selection',
      `This selection was not made from ${dataset.name}. Select again.`,
    );
  }
  const otherHeadings = dataset.otherColumns.map(({ heading }) =>
    FIELDS.some((field) => field === heading.toLowerCase()) ? `${heading} (input)` : heading,
  );
  return csvFile(dataset.name, 'selection', [
    csvRow([...FIELDS, ...otherHeadings]),
    ...selected.map((tree) => csvRow([...FIELDS.map((field) => tree[field]), ...tree.other])),
  ]);
}

/** The headings come from the open file, so they must not be put over another file's trees. */
function comesFrom({ ids, candidates, otherColumns }: Dataset, selected: readonly SelectedTree[]): boolean {
  const ebvOf = new Map(selected.map((tree) => [tree.id, tree.ebv]));
  const found = ids.filter((id, tree) => ebvOf.get(id) === candidates.ebv[tree]);
  return (
    found.length === selected.length && selected.every((tree) => tree.other.length === otherColumns.length)
  );
}
