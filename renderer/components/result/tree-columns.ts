import type { DatasetSummary, Plan, SelectedTree } from '../../../app/protocol';
import { amountColumns } from '../../../app/wording/amounts';
import { formatEbv, formatInbreeding } from '../../../app/wording/numbers';
import type { Column } from '../base/table-rows';

const numberLike = /^[+-]?(0|[1-9]\d*)([.,]\d+)?$/;
const manyDecimals = /[.,]\d{9}/;
const missing = /^(|NA|\.)$/;

export function treeColumns(
  trees: readonly SelectedTree[],
  plan: Plan,
  { otherColumns, ebvScale }: Pick<DatasetSummary, 'otherColumns' | 'ebvScale'>,
): Column<SelectedTree>[] {
  return [
    {
      key: 'id',
      heading: plan.mode === 'ramets' ? 'Clone' : 'Tree',
      text: (tree) => tree.id,
      searchable: true,
    },
    { key: 'female', heading: 'Female', text: (tree) => tree.female ?? '', searchable: true },
    { key: 'male', heading: 'Male', text: (tree) => tree.male ?? '', searchable: true },
    ...amountColumns(plan).map((column) => ({
      ...column,
      number: (tree: SelectedTree): number => tree.share,
    })),
    { key: 'ebv', heading: 'EBV', text: (tree) => formatEbv(tree.ebv, ebvScale), number: (tree) => tree.ebv },
    {
      key: 'inbreeding',
      heading: 'Inbreeding',
      text: (tree) => formatInbreeding(tree.inbreeding),
      number: (tree) => tree.inbreeding,
    },
    ...otherColumns.map((heading, place) => otherColumn(trees, heading, place)),
  ];
}

/** The user's own cells are shown as written, except that numbers with very many decimals are rounded. */
function otherColumn(trees: readonly SelectedTree[], heading: string, place: number): Column<SelectedTree> {
  const cell = (tree: SelectedTree): string => tree.other[place] ?? '';
  const column = { key: `other-${place}`, heading, text: cell, searchable: true };
  const filled = trees.filter((tree) => !missing.test(cell(tree)));
  if (filled.length === 0 || !filled.every((tree) => numberLike.test(cell(tree)))) return column;

  const number = (tree: SelectedTree): number => Number.parseFloat(cell(tree).replace(',', '.'));
  if (!filled.some((tree) => manyDecimals.test(cell(tree)))) return { ...column, number };
  return { ...column, number, text: withSharedDecimals(filled, number) };
}

function withSharedDecimals(
  trees: readonly SelectedTree[],
  number: (tree: SelectedTree) => number,
): (tree: SelectedTree) => string {
  const largest = trees.reduce((most, tree) => Math.max(most, Math.abs(number(tree))), 0);
  return (tree) => (Number.isNaN(number(tree)) ? '' : formatEbv(number(tree), largest));
}
