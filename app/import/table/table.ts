import Papa from 'papaparse';
import type { Column } from '../../dataset';
import { Refusal } from '../../failure';
import { countOf } from '../../wording/numbers';
import { quote } from '../../wording/phrases';
import type { Findings } from '../findings';

/** Trimmed cells, kept by column: a few long arrays cost far less than an array for each row. */
interface Table {
  readonly columns: readonly Column[];
  readonly headingLine: number;
  /** The line of the file on which each row starts. */
  readonly lines: readonly number[];
}

const DELIMITERS = [',', ';', '\t'];

/** The first row that is not blank holds the headings. Rows of another width are problems, and left out. */
export function parseTable(text: string, findings: Findings): Table {
  const lines: number[] = [];
  let columns: { heading: string; cells: string[] }[] = [];
  let headingLine = 0;
  let nextLine = 1;
  Papa.parse<string[]>(text, {
    delimiter: chooseDelimiter(text),
    newline: '\n',
    // Its fast mode splits the whole text into lines at once, which doubles the memory needed.
    fastMode: false,
    step({ data, errors }) {
      const line = nextLine;
      nextLine += 1 + countLineBreaks(data);
      const row = data.map(cleanCell);
      if (errors.length > 0) {
        findings.problem('bad-quotes', `Line ${line}: a quotation mark is unmatched. Close or remove it.`, [
          line,
        ]);
        throw findings.refusal();
      }
      if (row.every((cell) => cell === '')) return;
      if (headingLine === 0) {
        headingLine = line;
        columns = row.map((heading) => ({ heading, cells: [] }));
      } else if (row.length === columns.length) {
        for (let k = 0; k < row.length; k++) columns[k].cells.push(row[k]);
        lines.push(line);
      } else {
        findings.problem('bad-row', describeWidth(line, row, columns.length), [line]);
      }
    },
  });
  if (lines.length === 0 && !findings.hasProblems) {
    throw new Refusal(
      'empty-file',
      `${findings.fileName} lists no trees. It needs a row of headings and then a row for each tree.`,
    );
  }
  return { columns: nameColumns(columns), headingLine, lines };
}

/** The one that splits the headings into the most cells. */
function chooseDelimiter(text: string): string {
  const headings = /^.*\S.*$/m.exec(text)?.[0] ?? '';
  const widths = DELIMITERS.map(
    (delimiter) => Papa.parse<string[]>(headings, { delimiter }).data[0]?.length ?? 0,
  );
  return DELIMITERS[widths.indexOf(Math.max(...widths))];
}

function countLineBreaks(row: readonly string[]): number {
  let count = 0;
  for (const cell of row) {
    for (let at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) count++;
  }
  return count;
}

/** Papa Parse leaves the quotation marks on a cell that starts with a space, as in `a, "b"`. */
function cleanCell(raw: string): string {
  const cell = raw.trim();
  const quoted = raw[0] === ' ' && cell.length > 1 && cell.startsWith('"') && cell.endsWith('"');
  return quoted ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
}

function describeWidth(line: number, row: readonly string[], width: number): string {
  const fix = row.length > width ? 'Look for a decimal comma or a stray separator.' : 'Add what is missing.';
  return `Line ${line}, starting ${quote(row[0])}, has ${countOf(row.length, 'cell')} under ${countOf(width, 'heading')}. ${fix}`;
}

/** Drops the columns that hold nothing at all, and names the others that lack a heading. */
function nameColumns(columns: readonly Column[]): Column[] {
  return columns.flatMap(({ heading, cells }, k) => {
    if (heading === '' && cells.every((cell) => cell === '')) return [];
    return { heading: heading || `Column ${k + 1}`, cells };
  });
}
