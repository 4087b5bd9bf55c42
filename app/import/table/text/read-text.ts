import { MOST_LINE_LENGTH, MOST_ROWS } from '../../../limits';
import type { FileData } from '../../../protocol';
import { quote } from '../../../wording/phrases';
import type { Findings } from '../../findings';
import { GridBuilder } from '../builder';
import type { Table, TableOptions } from '../table';
import { tooLarge } from '../too-large';
import { decodeText } from './decode';
import { DELIMITER_NAMES, findDialect } from './dialect';
import { forEachLine, splitRows } from './split';

const PROGRESS_STEP = 2 ** 19;

export function readText(file: FileData, { isHeading, onProgress }: TableOptions, findings: Findings): Table {
  const { text, encoding } = decodeText(file, findings);
  const rowCount = countLines(file.name, text);
  const { body, ...dialect } = findDialect(text, isHeading);
  const { delimiter } = dialect;
  const builder = new GridBuilder({ delimiter, isHeading, rowCount }, findings);
  let reported = 0;
  splitRows(body, dialect, {
    onRow(row, end) {
      builder.add(row);
      if (end - reported > PROGRESS_STEP) onProgress((reported = end) / body.length);
    },
    onBadQuotes(line) {
      findings.problem('bad-quotes', `Line ${line}: a quotation mark is unmatched. Close or remove it.`, [
        line,
      ]);
      throw findings.refusal();
    },
  });
  const format = `${DELIMITER_NAMES[delimiter] ?? `separated by ${quote(delimiter)}`}, ${encoding}`;
  return { ...builder.finish(), delimiter, decimalMark: null, sheet: null, sheets: [], format };
}

/** Refuses a text past the limits before any of it is split into cells. */
function countLines(name: string, text: string): number {
  let count = 0;
  forEachLine(text, (start, end) => {
    if (end - start > MOST_LINE_LENGTH) throw tooLarge(name, 'line');
    if (++count > MOST_ROWS) throw tooLarge(name, 'rows');
  });
  return count;
}
