import type { Dataset } from '../dataset';
import type { FileData, SelectedTree } from '../protocol';
import type { TableFormat } from './calls';
import type { Cell } from './cell';
import { findSelected } from './find-selected';
import { ownCellMakers } from './own-columns';
import { tableFile } from './table-file';

const FIELDS = ['id', 'female', 'male', 'ebv', 'count', 'share', 'inbreeding'] as const;

export function exportSelection(
  dataset: Dataset,
  selected: readonly SelectedTree[],
  format: TableFormat = 'csv',
): FileData {
  findSelected(dataset, selected);
  return tableFile(dataset.name, 'Selection', selectionRows(dataset, selected), format);
}

function selectionRows(dataset: Dataset, selected: readonly SelectedTree[]): Cell[][] {
  const ownHeadings = dataset.otherColumns.map(({ heading }) =>
    FIELDS.some((field) => field === heading.toLowerCase()) ? `${heading} (input)` : heading,
  );
  const makers = ownCellMakers(dataset);
  return [
    [...FIELDS, ...ownHeadings],
    ...selected.map((tree) => [
      ...FIELDS.map((field) => tree[field]),
      ...tree.other.map((text, column) => makers[column](text)),
    ]),
  ];
}
