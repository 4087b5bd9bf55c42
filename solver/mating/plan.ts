/** A crossing plan: how many times to make each possible cross, so that every parent has its uses. */
import type { Highs, ModelData } from 'highs';
import { relationshipMatrix } from '../pedigree/matrix';
import type { Candidates, Selection } from '../selection/problem';
import { TOLERANCE } from '../selection/tolerances';
import { apportion } from './apportion';

/** The model has a column for every pair of parents. */
export const MOST_PARENTS = 500;

export interface MatingProblem extends Pick<Candidates, 'pedigree' | 'ebv'> {
  readonly selection: Pick<Selection, 'trees' | 'amounts'>;
  readonly crosses: number;
  /** The least mean inbreeding of the offspring, or best with best: the highest sum of products of EBVs. */
  readonly aim: 'inbreeding' | 'assortative';
  readonly allowSelfs: boolean;
  readonly allowRepeats: boolean;
  /** The highest coancestry between the two parents of a cross; may be Infinity. */
  readonly closestPair: number;
}

export interface Cross {
  /** The parent with the higher EBV comes first. */
  readonly parents: readonly [number, number];
  /** The parents' coancestry, which is the offspring's expected inbreeding. */
  readonly coancestry: number;
  readonly times: number;
}

export type MatingOutcome =
  | { readonly status: 'optimal' | 'feasible'; readonly crosses: readonly Cross[] }
  /** `short` lists the parents that have too few allowed mates for their uses; others may be to blame together. */
  | {
      readonly status: 'infeasible';
      readonly short: readonly { tree: number; uses: number; possible: number }[];
    }
  | { readonly status: 'too-many-parents'; readonly parents: number }
  | { readonly status: 'unknown' };

/** A possible cross, by its parents' places, with the most times that it can be made. */
interface Pairing {
  readonly first: number;
  readonly second: number;
  readonly coancestry: number;
  readonly most: number;
}

export function planCrosses(problem: MatingProblem, highs: Highs, shouldStop: () => boolean): MatingOutcome {
  const { selection, ebv } = problem;
  const allUses = apportion(selection, ebv, problem.crosses);
  const places = [...allUses.keys()]
    .filter((k) => allUses[k] > 0)
    .sort((a, b) => ebv[selection.trees[b]] - ebv[selection.trees[a]] || a - b);
  if (places.length > MOST_PARENTS) return { status: 'too-many-parents', parents: places.length };
  const parents = places.map((k) => selection.trees[k]);
  const uses = places.map((k) => allUses[k]);
  const pairings = allowedPairings(problem, parents, uses);
  const possible = usesIn(
    pairings,
    pairings.map(({ most }) => most),
    parents.length,
  );
  const short = parents
    .map((tree, k) => ({ tree, uses: uses[k], possible: possible[k] }))
    .filter((one) => one.possible < one.uses);
  if (short.length > 0) return { status: 'infeasible', short };

  const { modelStatus, callbackType } = highs.constants;
  return highs.withModel(
    matching(highs, pairings, uses, costsOf(problem, parents, pairings)),
    (model): MatingOutcome => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-9, presolve: 'off' });
      const { modelStatus: status } = model.run({
        [callbackType.mipInterrupt](event) {
          if (shouldStop()) event.interrupt();
        },
      });
      if (status === modelStatus.infeasible) return { status: 'infeasible', short: [] };
      const times = model.getSolution().colValue.map(Math.round);
      const valid =
        pairings.every(({ most }, k) => times[k] >= 0 && times[k] <= most) &&
        usesIn(pairings, times, parents.length).every((count, k) => count === uses[k]);
      if (!valid) return { status: 'unknown' };
      const crosses = pairings.flatMap(({ first, second, coancestry }, k): Cross[] =>
        times[k] > 0 ? [{ parents: [parents[first], parents[second]], coancestry, times: times[k] }] : [],
      );
      return { status: status === modelStatus.optimal ? 'optimal' : 'feasible', crosses };
    },
  );
}

function allowedPairings(
  { pedigree, allowSelfs, allowRepeats, closestPair }: MatingProblem,
  parents: number[],
  uses: number[],
): Pairing[] {
  const A = relationshipMatrix(pedigree, parents);
  const pairings: Pairing[] = [];
  for (let first = 0; first < parents.length; first++) {
    for (let second = allowSelfs ? first : first + 1; second < parents.length; second++) {
      const coancestry = A.get(first, second) / 2;
      const room = first === second ? Math.floor(uses[first] / 2) : Math.min(uses[first], uses[second]);
      if (room > 0 && coancestry <= closestPair + TOLERANCE.limit)
        pairings.push({ first, second, coancestry, most: allowRepeats ? room : 1 });
    }
  }
  return pairings;
}

function usesIn(pairings: readonly Pairing[], times: ArrayLike<number>, parents: number): Float64Array {
  const uses = new Float64Array(parents);
  pairings.forEach(({ first, second }, k) => {
    uses[first] += times[k];
    uses[second] += times[k];
  });
  return uses;
}

/** The uses are fixed, so the least squared difference within crosses is the highest sum of products. */
function costsOf({ aim, ebv }: MatingProblem, parents: number[], pairings: readonly Pairing[]): number[] {
  const range = ebv[parents[0]] - ebv[parents[parents.length - 1]] || 1;
  return pairings.map(
    ({ first, second, coancestry }) =>
      1000 *
      (aim === 'inbreeding' ? coancestry : ((ebv[parents[first]] - ebv[parents[second]]) / range) ** 2),
  );
}

function matching(highs: Highs, pairings: readonly Pairing[], uses: number[], colCost: number[]): ModelData {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { first, second } of pairings) {
    indices.push(...new Set([first, second]));
    starts.push(values.push(...(first === second ? [2] : [1, 1])));
  }
  const shape = { numRows: uses.length, numCols: pairings.length };
  return {
    ...shape,
    colCost,
    colLower: pairings.map(() => 0),
    colUpper: pairings.map(({ most }) => most),
    rowLower: uses,
    rowUpper: uses,
    matrix: { format: 'csc', ...shape, starts, indices, values },
    integrality: pairings.map(() => highs.constants.variableType.integer),
  };
}
