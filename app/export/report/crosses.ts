import { Refusal } from '../../failure';
import { crossColumns, describeOptions, planFacts } from '../../mating/wording';
import type { ReportRequest } from '../calls';
import { factList, html, section, type Html } from './html';

/** Nothing if no plan was asked for. */
export function crossesSection({ crossing, answer }: ReportRequest, ebvScale: number): Html[] {
  if (!crossing) return [];
  const selected = new Set(answer.selected.map(({ id }) => id));
  if (crossing.crosses.some(({ parent1, parent2 }) => !selected.has(parent1) || !selected.has(parent2))) {
    throw new Refusal('outdated-selection', 'The crossing plan is for another selection. Export again.');
  }
  const columns = crossColumns(ebvScale).map((column) => ({
    ...column,
    kind: column.number ? 'number' : 'text',
  }));
  const headings = columns.map(({ heading, kind }) => html`<th scope="col" class="${kind}">${heading}</th>`);
  const rows = crossing.crosses.map(
    (cross) =>
      html`<tr>
        ${columns.map(({ text, kind }) => html`<td class="${kind}">${text(cross)}</td>`)}
      </tr>`,
  );
  return [
    section(
      'Crossing plan',
      factList([['Asked for', describeOptions(crossing.options)], ...planFacts(crossing, ebvScale)]),
      ...crossing.notices.map(({ message }) => html`<p class="note">${message}</p>`),
      ...(rows.length > 0
        ? [
            html`<table>
              <thead>
                <tr>
                  ${headings}
                </tr>
              </thead>
              <tbody>
                ${rows}
              </tbody>
            </table>`,
          ]
        : []),
    ),
  ];
}
