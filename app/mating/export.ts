import type { Dataset } from '../dataset';
import type { TableFormat } from '../export/calls';
import type { Cell } from '../export/cell';
import { tableFile } from '../export/table-file';
import { Refusal } from '../failure';
import type { FileData } from '../protocol';
import { findTree } from '../tree-lookup';
import type { CrossingPlan } from './calls';

const FIELDS = ['parent1', 'parent2', 'midParentEbv', 'expectedInbreeding'] as const;

export function exportCrosses(dataset: Dataset, { crosses }: CrossingPlan, format: TableFormat): FileData {
  if (crosses.length === 0) throw new Refusal('no-selection', 'There is no crossing plan to export.');
  const ebvOf = (id: string): number => dataset.candidates.ebv[findTree(dataset, id)];
  if (crosses.some((cross) => cross.midParentEbv !== (ebvOf(cross.parent1) + ebvOf(cross.parent2)) / 2)) {
    throw new Refusal('outdated-selection', `This plan was not made from ${dataset.name}. Plan again.`);
  }
  const rows: Cell[][] = [
    ['cross', ...FIELDS],
    ...crosses.map((cross, k) => [k + 1, ...FIELDS.map((field) => cross[field])]),
  ];
  return tableFile(dataset.name, 'Crosses', rows, format);
}
