import { describeGenomic } from '../../app/genomic/describe';
import type { DatasetSummary } from '../../app/protocol';
import {
  formatCoancestry,
  formatCount,
  formatEbv,
  formatInbreeding,
  formatStatusNumber,
} from '../../app/wording/numbers';
import { describeIndex } from '../../app/wording/trait-index';
import { withFile, type ReadingFlags } from './input';
import { checkJson } from './json';
import { describeColumns, describeFormat } from './reading-text';
import { alignColumns, printJson, printLines, printNotices } from './terminal';

export function check(file: string, flags: ReadingFlags): Promise<void> {
  return withFile(file, flags, ({ summary }) => {
    if (flags.json) printJson(checkJson(summary));
    else printLines(describeSummary(summary));
    printNotices(summary.notices);
  });
}

function describeSummary(summary: DatasetSummary): string[] {
  const { pedigree, genomic } = summary;
  return [
    `${summary.name} is ready for selection.`,
    '',
    ...alignColumns([
      ['Trees', formatCount(summary.trees)],
      ['Candidates', formatCount(summary.candidates)],
      ['Without an EBV', formatCount(summary.withoutEbv)],
      ['Families', formatCount(summary.families)],
      ['Founders', formatCount(summary.founders)],
      ['Generations', formatCount(summary.generations)],
      ['Mean EBV', formatEbv(summary.meanEbv, summary.ebvScale)],
      ['Mean inbreeding', formatInbreeding(summary.meanInbreeding)],
      ['Group coancestry', formatCoancestry(summary.coancestry)],
      ...(summary.statusNumberApplies
        ? [['Status number', formatStatusNumber(0.5 / summary.coancestry)]]
        : []),
      ['Format', describeFormat(summary)],
      ['Columns', describeColumns(summary)],
      ...(summary.index ? [['Index, used as the EBV', describeIndex(summary.index)]] : []),
      ['Other columns', summary.otherColumns.join(', ') || 'none'],
      ...(pedigree
        ? [
            ['Pedigree file', `${pedigree.name}, ${describeFormat(pedigree)}`],
            ['Pedigree columns', describeColumns(pedigree)],
          ]
        : []),
      ...(genomic
        ? [
            ['Genomic file', `${genomic.name}, ${describeFormat(genomic)}`],
            ['Relationships', describeGenomic(genomic)],
          ]
        : []),
    ]),
  ];
}
