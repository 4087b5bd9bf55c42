import { bestOf, sum } from '../selection/limits';
import type { Job } from '../selection/runtime';
import { Scoreboard } from '../selection/scoreboard';
import { searchShares } from './engine';

/** The gap at which the continuous problem is solved well enough to round. */
const CLOSE_ENOUGH = 1e-3;

/**
 * Whole amounts near the continuous optimum, and the rate λ at which that optimum trades G for Q. The
 * continuous bound holds for whole numbers too, so the job's board receives it. Null if none was found.
 */
export async function roundedShares(
  job: Job,
  start: Float64Array,
): Promise<{ x: Float64Array; rate: number } | null> {
  const { prepared } = job.board;
  const board = new Scoreboard({ ...prepared, problem: { ...prepared.problem, mode: 'shares' } }, () => {
    job.board.tighten(board.bound);
    if (board.best) job.board.offer(round(board.best, prepared.problem.size));
  });
  board.offer(start);
  const over = async (): Promise<boolean> => (await job.over()) || board.gap < CLOSE_ENOUGH;
  const t = await searchShares({ ...job, board, over, findAny: () => Promise.resolve(false) }, start);
  return board.best && { x: round(board.best, prepared.problem.size), rate: 1 / t };
}

/** Rounds down, then up where the remainders are largest. */
function round(shares: Float64Array, size: number): Float64Array {
  const x = shares.map(Math.floor);
  const remainder = shares.map((amount, tree) => amount - x[tree]);
  const fractional = [...x.keys()].filter((tree) => remainder[tree] > 0);
  for (const tree of bestOf(fractional, remainder, size - sum(x))) x[tree]++;
  return x;
}
