import type { SelectedTree } from '../../../app/protocol';
import { formatEbv, formatInbreeding } from '../../../app/wording/numbers';
import type { Column } from '../base/table-rows';

const numberLike = /^[+-]?(0|[1-9]\d*)([.,]\d+)?$/;
const missing = /^(|NA|\.)$/;

export function treeColumns(
  trees: readonly SelectedTree[],
  otherHeadings: readonly string[],
): Column<SelectedTree>[] {
  const largest = trees.reduce((most, tree) => Math.max(most, Math.abs(tree.ebv)), 0);
  return [
    { key: 'id', heading: 'Tree', text: (tree) => tree.id, searchable: true },
    { key: 'female', heading: 'Female', text: (tree) => tree.female ?? '', searchable: true },
    { key: 'male', heading: 'Male', text: (tree) => tree.male ?? '', searchable: true },
    { key: 'ebv', heading: 'EBV', text: (tree) => formatEbv(tree.ebv, largest), number: (tree) => tree.ebv },
    {
      key: 'inbreeding',
      heading: 'Inbreeding',
      text: (tree) => formatInbreeding(tree.inbreeding),
      number: (tree) => tree.inbreeding,
    },
    ...otherHeadings.map((heading, place) => otherColumn(trees, heading, place)),
  ];
}

/** The user's own cells are shown as written, but a column of numbers sorts as numbers. */
function otherColumn(trees: readonly SelectedTree[], heading: string, place: number): Column<SelectedTree> {
  const text = (tree: SelectedTree): string => tree.other[place] ?? '';
  const number = (tree: SelectedTree): number => Number.parseFloat(text(tree).replace(',', '.'));
  const filled = trees.map(text).filter((cell) => !missing.test(cell));
  const numeric = filled.length > 0 && filled.every((cell) => numberLike.test(cell));
  return { key: `other-${place}`, heading, text, number: numeric ? number : undefined, searchable: true };
}
