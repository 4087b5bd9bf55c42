/** Markup in which every string is escaped, unless it is itself markup. */
import { escapeMarkup } from '../../wording/markup';

export interface Html {
  readonly markup: string;
}

type Part = string | Html | readonly Html[];

/** A name, and what there is to say of it. */
export type Fact = readonly [name: string, value: string | Html];

export function html(literals: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: literals.reduce((written, literal, k) => written + markupOf(parts[k - 1]) + literal) };
}

function markupOf(part: Part): string {
  if (typeof part === 'string') return escapeMarkup(part);
  return 'markup' in part ? part.markup : part.map(markupOf).join('');
}

export function section(heading: string, ...content: Html[]): Html {
  return html`<section>
    <h2>${heading}</h2>
    ${content}
  </section>`;
}

export function factList(facts: readonly Fact[]): Html {
  return html`<dl class="facts">
    ${facts.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

export interface TableColumn<Row> {
  readonly heading: string;
  readonly text: (row: Row) => string;
  readonly kind: 'text' | 'number';
}

export function rowTable<Row>(columns: readonly TableColumn<Row>[], rows: readonly Row[]): Html {
  const cells = (row: Row): Html[] =>
    columns.map(({ text, kind }) => html`<td class="${kind}">${text(row)}</td>`);
  return html`<table>
    <thead>
      <tr>
        ${columns.map(({ heading, kind }) => html`<th scope="col" class="${kind}">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row) =>
          html`<tr>
            ${cells(row)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
