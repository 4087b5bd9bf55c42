/** The way into the solver: settles the easy cases, runs an engine, and explains an impossible request. */
import { searchWholeNumbers } from '../exact/engine';
import { searchShares } from '../shares/engine';
import { dot, fillBestFirst, limitsOf, sizeObstacle } from './limits';
import { measure, spreadOut } from './measure';
import type { Outcome, Problem, Selection } from './problem';
import type { Job, Runtime, SearchOptions } from './runtime';
import { scaleOf } from './scale';
import { Scoreboard, type Prepared } from './scoreboard';

/** Steps spent on a lower coancestry once a limit is refuted. Few, so that asking for it soon finds it again. */
const STEPS_AFTER_REFUTAL = 30;
/** Steps spent on a higher mean EBV once the lowest coancestry is proven. */
const STEPS_AFTER_PROOF = 150;

export async function solve(problem: Problem, options: SearchOptions, runtime: Runtime): Promise<Outcome> {
  const limits = limitsOf(problem);
  const obstacle = sizeObstacle(limits, problem.size);
  if (obstacle) return { status: 'infeasible', obstacle, nearest: null };

  const prepared: Prepared = { problem, limits, scale: scaleOf(problem) };
  const top = fillBestFirst(limits, problem.size, problem.ebv);
  const board = new Scoreboard(prepared, () => board.best && runtime.report(board.outcome()));
  board.tighten(problem.goal.kind === 'gain' ? dot(top, prepared.scale.gain) : -leastSquare(problem));
  if (!board.offer(top) && problem.goal.kind === 'diversity') {
    return { status: 'infeasible', obstacle: { kind: 'limit' }, nearest: measure(problem, top) };
  }
  if (board.proven) return board.outcome();
  const given = options.start && spreadOut(options.start, top.length);
  const start = given && board.respectsLimits(given) ? given : top;
  if (start !== top) board.offer(start);

  let failure: Outcome = { status: 'unknown', nearest: null };
  const job = jobFor(board, options.seed, runtime, () => board.gap <= options.gap);
  await search(
    {
      ...job,
      findAny: async () => {
        failure = await approachLimit(board, { ...options, start: undefined }, runtime, start);
        return board.best !== null;
      },
    },
    start,
  );
  const outcome = board.best ? board.outcome() : failure;
  const reverse = problem.goal.kind === 'diversity' && problem.goal.meanEbv !== null;
  if (!reverse || outcome.status !== 'optimal' || problem.mode === 'shares') return outcome;
  return { ...outcome, selection: (await bestAsDiverse(board, options.seed, runtime)) ?? outcome.selection };
}

/** Many selections can share the lowest coancestry, so a short search looks for the best of them. */
async function bestAsDiverse(diverse: Scoreboard, seed: number, runtime: Runtime): Promise<Selection | null> {
  const { prepared, selection, best } = diverse;
  if (!selection || !best) return null;
  const problem: Problem = { ...prepared.problem, goal: { kind: 'gain', coancestry: selection.coancestry } };
  const board = new Scoreboard({ ...prepared, problem }, () => undefined);
  board.offer(best);
  let stepsLeft = STEPS_AFTER_PROOF;
  await search(
    jobFor(board, seed, runtime, () => --stepsLeft < 0),
    best,
  );
  return board.selection;
}

/** No entry of A is negative and its diagonal is at least 1, so whole amounts have Q ≥ Σ x² ≥ N. */
function leastSquare({ mode, size }: Problem): number {
  return mode === 'shares' ? 0 : size;
}

function jobFor(board: Scoreboard, seed: number, runtime: Runtime, enough: () => boolean): Job {
  return {
    board,
    seed,
    loadHighs: () => runtime.loadHighs(),
    shouldStop: () => runtime.shouldStop(),
    over: async () => {
      await runtime.breathe();
      return board.proven || enough() || runtime.shouldStop();
    },
    findAny: () => Promise.resolve(board.best !== null),
  };
}

async function search(job: Job, start: Float64Array): Promise<void> {
  await (job.board.prepared.problem.mode === 'shares' ? searchShares : searchWholeNumbers)(job, start);
}

/**
 * Lowers the coancestry until a selection meets the limit of `asked`, which then receives it, or until the
 * limit is proven too tight. Returns what to answer if none was found.
 */
async function approachLimit(
  asked: Scoreboard,
  options: SearchOptions,
  runtime: Runtime,
  start: Float64Array,
): Promise<Outcome> {
  const maxSquare = asked.target.kind === 'gain' ? asked.target.maxSquare : Infinity;
  const problem: Problem = { ...asked.prepared.problem, goal: { kind: 'diversity', meanEbv: null } };
  const refuted = (): boolean => !asked.best && (board.proven || -board.bound > maxSquare);
  const failure = (): Outcome =>
    refuted()
      ? { status: 'infeasible', obstacle: { kind: 'limit' }, nearest: board.selection }
      : { status: 'unknown', nearest: board.selection };
  const board = new Scoreboard({ ...asked.prepared, problem }, () => {
    if (board.best) asked.offer(board.best);
    if (!asked.best) runtime.report(failure());
  });
  board.tighten(-leastSquare(problem));
  board.offer(start);
  let stepsLeft = STEPS_AFTER_REFUTAL;
  const enough = (): boolean => asked.best !== null || (refuted() && --stepsLeft < 0);
  await search(jobFor(board, options.seed, runtime, enough), start);
  return failure();
}
