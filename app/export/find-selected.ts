import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { SelectedTree } from '../protocol';

/** The index of each selected tree. Refuses another file's trees, which must not get this file's headings or pedigree. */
export function findSelected(dataset: Dataset, selected: readonly SelectedTree[]): number[] {
  if (selected.length === 0) throw new Refusal('no-selection', 'There is no selection to export.');
  const { ids, candidates, otherColumns } = dataset;
  const { female, male } = candidates.pedigree;
  const indexOf = new Map(ids.map((id, tree) => [id, tree]));
  return selected.map((chosen) => {
    const tree = indexOf.get(chosen.id);
    if (
      tree !== undefined &&
      chosen.ebv === candidates.ebv[tree] &&
      chosen.female === (ids[female[tree]] ?? null) &&
      chosen.male === (ids[male[tree]] ?? null) &&
      chosen.other.length === otherColumns.length
    ) {
      return tree;
    }
    throw new Refusal(
      'outdated-selection',
      `This selection was not made from ${dataset.name}. Select again.`,
    );
  });
}
