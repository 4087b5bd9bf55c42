/** VanRaden's (2008) first matrix: G = ZZ' / 2Σp(1 − p), with Z the calls less twice their allele frequency. */
import { fourDots, ROWS_AT_ONCE } from './dots';
import { packedIndex } from './matrix';

export const MISSING_CALL = -1;

export interface Genotypes {
  readonly trees: number;
  readonly markers: number;
  /** Tree by tree, the copies of one allele: 0, 1, 2 or MISSING_CALL. */
  readonly calls: Int8Array;
}

/** Markers taken at a time, few enough for their numbers to stay in the processor's cache. */
const BLOCK = 128;

/**
 * Frequencies are those of the trees given, and a missing call counts as its marker's mean. Markers that do
 * not vary add nothing; if none does, `varying` is 0 and so is the matrix.
 */
export function vanRaden(
  { trees, markers, calls }: Genotypes,
  onProgress: (fraction: number) => void,
): { values: Float64Array; varying: number } {
  const copies = new Float64Array(markers);
  const called = new Float64Array(markers);
  for (let at = 0; at < trees * markers; at++) {
    if (calls[at] === MISSING_CALL) continue;
    copies[at % markers] += calls[at];
    called[at % markers]++;
  }
  const mean = copies.map((total, marker) => total / called[marker]);
  const varying = [...mean.keys()].filter((marker) => mean[marker] > 0 && mean[marker] < 2);
  const scale = varying.reduce((total, marker) => total + mean[marker] * (1 - mean[marker] / 2), 0);

  const values = new Float64Array(packedIndex(trees, 0));
  const centred = new Float64Array(trees * BLOCK);
  const starts = new Int32Array(ROWS_AT_ONCE);
  const dots = new Float64Array(ROWS_AT_ONCE);
  for (let first = 0; first < varying.length; first += BLOCK) {
    const block = varying.slice(first, first + BLOCK);
    for (let tree = 0; tree < trees; tree++) {
      block.forEach((marker, k) => {
        const call = calls[tree * markers + marker];
        centred[tree * BLOCK + k] = call === MISSING_CALL ? 0 : call - mean[marker];
      });
    }
    for (let top = 0; top < trees; top += ROWS_AT_ONCE) {
      const end = Math.min(trees, top + ROWS_AT_ONCE);
      for (let k = 0; k < ROWS_AT_ONCE; k++) starts[k] = Math.min(top + k, end - 1) * BLOCK;
      for (let column = 0; column < end; column++) {
        fourDots(centred, column * BLOCK, starts, block.length, dots);
        for (let row = Math.max(top, column); row < end; row++)
          values[packedIndex(row, column)] += dots[row - top] / scale;
      }
    }
    onProgress((first + block.length) / varying.length);
  }
  return { values, varying: varying.length };
}
