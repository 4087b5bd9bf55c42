import type { Dataset } from '../dataset';
import type { FileData, SelectedTree } from '../protocol';
import type { TableFormat } from './calls';
import type { Cell } from './cell';
import { csvFile, csvRow, semicolonRow } from './csv';
import { exportName } from './file-name';
import { findSelected } from './find-selected';
import { ownCellMakers } from './own-columns';
import { workbook } from './xlsx';

const FIELDS = ['id', 'female', 'male', 'ebv', 'count', 'share', 'inbreeding'] as const;

export function exportSelection(
  dataset: Dataset,
  selected: readonly SelectedTree[],
  format: TableFormat = 'csv',
): FileData {
  findSelected(dataset, selected);
  const rows = selectionRows(dataset, selected);
  if (format === 'xlsx') {
    return { name: exportName(dataset.name, 'selection', 'xlsx'), bytes: workbook('Selection', rows) };
  }
  return csvFile(dataset.name, 'selection', rows.map(format === 'csv' ? csvRow : semicolonRow));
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
