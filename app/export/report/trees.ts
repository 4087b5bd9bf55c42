import { looksNumeric } from '../../import/table/row';
import { isMissing } from '../../import/values/cells';
import type { DatasetSummary, Plan, SelectedTree } from '../../protocol';
import { amountColumns } from '../../wording/amounts';
import { formatEbv, formatInbreeding } from '../../wording/numbers';
import { html, rowTable, type Html, type TableColumn } from './html';

/** The characters that fit across the page, and those that the space between two columns takes. */
const [PAGE_LETTERS, GAP_LETTERS] = [96, 2];

type Column = TableColumn<SelectedTree>;

export function treeTable(trees: readonly SelectedTree[], plan: Plan, summary: DatasetSummary): Html {
  const columns: Column[] = [
    { heading: plan.mode === 'ramets' ? 'Clone' : 'Tree', text: ({ id }) => id, kind: 'text' },
    { heading: 'Female', text: ({ female }) => female ?? '–', kind: 'text' },
    { heading: 'Male', text: ({ male }) => male ?? '–', kind: 'text' },
    ...amountColumns(plan).map((column): Column => ({ ...column, kind: 'number' })),
    { heading: 'EBV', text: ({ ebv }) => formatEbv(ebv, summary.ebvScale), kind: 'number' },
    { heading: 'Inbreeding', text: ({ inbreeding }) => formatInbreeding(inbreeding), kind: 'number' },
  ];
  const omitted: string[] = [];
  let room = columns.reduce((left, column) => left - lettersOf(column, trees), PAGE_LETTERS);
  for (const column of summary.otherColumns.map((heading, k) => ownColumn(heading, k, trees))) {
    const letters = lettersOf(column, trees);
    if (letters > room) omitted.push(column.heading);
    else {
      columns.push(column);
      room -= letters;
    }
  }
  const more = omitted.length > 0 ? ` The CSV and xlsx exports also have ${omitted.join(', ')}.` : '';
  return html`<p class="note">Highest EBV first.${more}</p>
    ${rowTable(columns, trees)}`;
}

function ownColumn(heading: string, position: number, trees: readonly SelectedTree[]): Column {
  const text = (tree: SelectedTree): string => tree.other[position];
  const numeric = trees.every((tree) => isMissing(text(tree)) || looksNumeric(text(tree)));
  return { heading, text, kind: numeric ? 'number' : 'text' };
}

function lettersOf({ heading, text }: Column, trees: readonly SelectedTree[]): number {
  return GAP_LETTERS + trees.reduce((most, tree) => Math.max(most, text(tree).length), heading.length);
}
