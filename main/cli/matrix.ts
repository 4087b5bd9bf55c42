import { Refusal, unwrap } from '../../app/failure';
import { countOf } from '../../app/wording/numbers';
import { withFile, type ReadingFlags } from './input';
import { matrixJson } from './json';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output';
import { printReading } from './reading-text';
import { outputFormat } from './selection-file';
import { printJson, printLines } from './terminal';

export async function matrix(file: string, flags: ReadingFlags & { readonly out: string }): Promise<void> {
  if (outputFormat(flags) !== 'csv') {
    throw new Refusal('usage', 'The matrix is written as CSV. Give --out a name that ends in .csv.');
  }
  await checkOutput(file, flags);
  await withFile(file, { ...flags, pedigreeOnly: true }, async ({ client, summary }) => {
    printReading(summary);
    await writeOutput(flags.out, unwrap(await client.call('exportMatrix', null)));
    if (flags.json) printJson(matrixJson(summary, flags.out));
    else if (flags.out !== STANDARD_OUTPUT) {
      printLines([
        `Wrote the relationships of ${countOf(summary.genomic?.matched ?? summary.trees, 'tree')} to ${flags.out}.`,
      ]);
    }
  });
}
