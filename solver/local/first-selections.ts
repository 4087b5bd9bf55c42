import { toModel, type Model } from '../lattice/model';
import { multiply } from '../pedigree/relationship';
import type { Random } from '../random';
import type { Job } from '../selection/runtime';
import { roundedShares } from '../shares/relaxed';
import { LocalSearch, MOST_RATE } from './local-search';

/** Above this size the search starts from the continuous optimum, as swaps would have far to go. */
const ROUND_ABOVE = 200;
/** While nothing meets the limit, pools are still chosen with some regard for EBV. */
const MOST_BLIND_RATE = 4;

/** Descends from `start` through pool after pool while that pays. Returns the rate λ that it ended on, and
 * amounts near which the LP's solution is expected. */
export async function firstSelections(
  job: Job,
  model: Model,
  start: Float64Array,
  random: Random,
): Promise<{ rate: number; guess: Float64Array }> {
  const { board } = job;
  const local = new LocalSearch(model, board, random);
  // With markers the continuous optimum is also the best place for the LP's first tangent.
  const relaxes = model.size > ROUND_ABOVE || model.pedigree.genomic !== undefined;
  const rounded = relaxes ? await roundedShares(job, start) : null;
  if (relaxes && !rounded && !board.best && job.findAny)
    return { rate: MOST_RATE, guess: toModel(model, start) };
  const onlyDiversity = model.target.kind === 'diversity' && model.target.minGain === -Infinity;
  let rate = onlyDiversity ? MOST_RATE : Math.min(MOST_RATE, rounded?.rate ?? 1);
  let x = toModel(model, rounded?.x ?? start);
  if (!model.rules.empty) x = local.refill(x, model.gain);
  const scratch = new Float64Array(x.length);
  const standing = (): number => (board.best ? board.score : -multiply(model.pedigree, x, scratch));

  for (let round = 0, stale = 0; stale < 2; round++) {
    if (await job.over()) return { rate, guess: x };
    const [hadOne, before] = [board.best !== null, standing()];
    ({ x, rate } = local.balance(
      x,
      hadOne ? rate : Math.min(rate, MOST_BLIND_RATE),
      hadOne && round > 0 ? 1.2 : 2,
    ));
    if (hadOne === (board.best !== null) && standing() - before < 1e-3 * model.size) stale++;
  }
  local.annealer(x, rate)({ trials: Math.min(1e6, 15 * x.length ** 2), heat: 1 });
  const guess = model.pedigree.genomic && rounded ? rounded.shares : board.best;
  return { rate, guess: guess ? toModel(model, guess) : x };
}
