import type { SelectedTree } from '../../../app/protocol';
import { formatEbv, formatInbreeding } from '../../../app/wording/numbers';
import type { Column } from '../base/table-rows';

const numberLike = /^[+-]?(0|[1-9]\d*)([.,]\d+)?$/;
const manyDecimals = /[.,]\d{9}/;
const missing = /^(|NA|\.)$/;

export function treeColumns(
  trees: readonly SelectedTree[],
  otherHeadings: readonly string[],
): Column<SelectedTree>[] {
  const ebv = (tree: SelectedTree): number => tree.ebv;
  return [
    { key: 'id', heading: 'Tree', text: (tree) => tree.id, searchable: true },
    { key: 'female', heading: 'Female', text: (tree) => tree.female ?? '', searchable: true },
    { key: 'male', heading: 'Male', text: (tree) => tree.male ?? '', searchable: true },
    { key: 'ebv', heading: 'EBV', text: withSharedDecimals(trees, ebv), number: ebv },
    {
      key: 'inbreeding',
      heading: 'Inbreeding',
      text: (tree) => formatInbreeding(tree.inbreeding),
      number: (tree) => tree.inbreeding,
    },
    ...otherHeadings.map((heading, place) => otherColumn(trees, heading, place)),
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
