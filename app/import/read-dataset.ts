/** Reading, stage by stage: bytes, text, table, column roles, records, pedigree. */
import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { FileData, OpenRequest } from '../protocol';
import { assignColumns } from './columns';
import { decodeText } from './decode';
import { Findings } from './findings';
import { linkPedigree } from './link';
import { readRecords } from './records';
import { parseTable } from './table';

/** Throws a `Refusal` that lists what is wrong with the file. */
export function readDataset(file: FileData, options: Omit<OpenRequest, 'file'> = {}): Dataset {
  const findings = new Findings(file.name);
  const table = parseTable(decodeText(file), findings);
  const { roles, headings, otherColumns } = assignColumns(table, options, findings);
  const records = readRecords(table, roles, findings);
  const trees = linkPedigree(records, findings);
  if (!options.pedigreeOnly && !trees.candidates.max.some((most) => most > 0)) {
    throw new Refusal(
      'no-candidates',
      `No tree in ${file.name} can be chosen. A candidate needs an EBV and, if there is a Max column, a Max above 0.`,
    );
  }
  return { name: file.name, ...trees, columns: headings, otherColumns, notices: findings.notices };
}
