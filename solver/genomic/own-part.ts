/**
 * The bound sees whole numbers only in the part of Q that is a sum of squares. With markers that part is
 * δ Σx², for the largest δ that leaves the rest, x'(G − δI)x, convex over selections of one size. A centred
 * matrix is singular, so the test adds 11' to it, which is constant over those selections.
 */
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Pedigree } from '../pedigree/pedigree';
import { Random } from '../random';
import { packedIndex } from './matrix';

/** Factorising more trees than this would take seconds, so δ then stays as it is. */
const MOST_FACTORISED = 1000;
const INVERSE_ITERATIONS = 20;

/** The same relationships with δ, held as `mendelian`, raised as far as a Cholesky factor confirms. */
export function withOwnPart(pedigree: Pedigree): Pedigree {
  const { genomic, mendelian } = pedigree;
  const count = mendelian.length;
  if (!genomic || count > MOST_FACTORISED) return pedigree;
  const factorise = (delta: number): CholeskyDecomposition => {
    const matrix = new Matrix(count, count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++) {
        matrix.set(
          i,
          j,
          genomic.values[packedIndex(genomic.rows[i], genomic.rows[j])] + (i === j ? 1 - delta : 1),
        );
      }
    }
    return new CholeskyDecomposition(matrix);
  };
  const factor = factorise(0);
  if (!factor.isPositiveDefinite()) return pedigree;

  const random = new Random(count);
  let vector = Matrix.columnVector(Array.from({ length: count }, () => random.normal()));
  for (let round = 0; round < INVERSE_ITERATIONS; round++) vector = factor.solve(vector.div(vector.norm()));
  for (const part of [0.93, 0.7]) {
    const delta = part / vector.norm();
    if (delta > mendelian[0] && factorise(delta + 1e-9).isPositiveDefinite()) {
      return { ...pedigree, mendelian: mendelian.map(() => delta) };
    }
  }
  return pedigree;
}
