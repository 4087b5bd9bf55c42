/** Every bound rests on x'Gx being convex, so a supplied matrix is tested by Cholesky's factorisation. */
import { fourDots, ROWS_AT_ONCE } from './dots';
import { packedIndex } from './matrix';

/** The second is only rounding error in a matrix that is singular, as centred markers make it. */
export const RIDGES = [0, 1e-10, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1] as const;

/**
 * Adds to the diagonal of a packed matrix the least of RIDGES that makes it positive definite, and returns
 * it. If none does, the matrix is left as it was and the result is null.
 */
export function makeDefinite(
  values: Float64Array,
  count: number,
  onProgress: (fraction: number) => void,
): number | null {
  const factor = new Float64Array(values.length);
  for (const ridge of RIDGES) {
    factor.set(values);
    addToDiagonal(factor, count, ridge);
    if (!factorise(factor, count, onProgress)) continue;
    addToDiagonal(values, count, ridge);
    return ridge;
  }
  return null;
}

function addToDiagonal(values: Float64Array, count: number, amount: number): void {
  for (let row = 0; row < count; row++) values[packedIndex(row, row)] += amount;
}

/** In place and packed, since ml-matrix would need four times the memory for thousands of trees. */
function factorise(L: Float64Array, count: number, onProgress: (fraction: number) => void): boolean {
  const starts = new Int32Array(ROWS_AT_ONCE);
  const dots = new Float64Array(ROWS_AT_ONCE);
  for (let top = 0; top < count; top += ROWS_AT_ONCE) {
    const end = Math.min(count, top + ROWS_AT_ONCE);
    for (let k = 0; k < ROWS_AT_ONCE; k++) starts[k] = packedIndex(Math.min(top + k, end - 1), 0);
    for (let column = 0; column < end; column++) {
      fourDots(L, packedIndex(column, 0), starts, column, dots);
      const diagonal = packedIndex(column, column);
      if (column >= top) {
        const pivot = L[diagonal] - dots[column - top];
        if (!(pivot > 1e-12)) return false;
        L[diagonal] = Math.sqrt(pivot);
      }
      for (let row = Math.max(top, column + 1); row < end; row++) {
        const at = packedIndex(row, column);
        L[at] = (L[at] - dots[row - top]) / L[diagonal];
      }
    }
    if (top % 64 === 0) onProgress((end / count) ** 3);
  }
  return true;
}
