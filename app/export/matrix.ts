import { relationshipMatrix } from '../../solver/pedigree/matrix';
import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { FileData } from '../protocol';
import { formatCount } from '../wording/numbers';
import { csvFile, csvRow } from './csv';
import { MOST_MATRIX_TREES } from '../limits';

/** Wright's A for every tree: parents without rows first, then in the order of the file. */
export function exportMatrix(dataset: Dataset): FileData {
  const count = dataset.ids.length;
  if (count > MOST_MATRIX_TREES) {
    throw new Refusal(
      'matrix-too-large',
      `${dataset.name} has ${formatCount(count)} trees, and the matrix is written for at most ${formatCount(MOST_MATRIX_TREES)}. ` +
        'Use a file of only the trees of interest and their ancestors. Selection has no such limit.',
    );
  }
  return csvFile(dataset.name, 'matrix', matrixRows(dataset));
}

function* matrixRows({ ids, rows, candidates }: Dataset): Generator<string> {
  const trees = [...ids.keys()].sort((a, b) => rows[a] - rows[b]);
  const matrix = relationshipMatrix(candidates.pedigree, trees);
  yield csvRow(['id', ...trees.map((tree) => ids[tree])]);
  for (const [row, tree] of trees.entries()) yield `${csvRow([ids[tree]])},${matrix.getRow(row).join(',')}`;
}
