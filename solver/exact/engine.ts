/**
 * The whole-number search: swaps for a first selection, the lattice bound, filtering down to the trees that
 * could still improve on it, and branch and bound on those.
 */
import type { Highs } from 'highs';
import { buildModel, cutoffOf, restrict, toModel, type Model } from '../lattice/model';
import { Propagator } from '../lattice/propagate';
import { LocalSearch, MOST_RATE } from '../local/local-search';
import { Random } from '../random';
import { bestOf } from '../selection/limits';
import type { Job } from '../selection/runtime';
import { roundedShares } from '../shares/rounding';
import { Explorer } from './explorer';
import { Relaxation } from './relaxation';
import { SearchTree } from './tree';

/** Offers the board its first selections, starting from `start`, and returns the search that follows. */
export async function searchWholeNumbers(job: Job, start: Float64Array): Promise<void> {
  await new Engine(job).run(start);
}

/** Above this size the search starts from the continuous optimum, as swaps would have far to go. */
const ROUND_ABOVE = 200;

class Engine {
  private model: Model;
  private readonly random: Random;
  /** λ/γ: the gain that one unit of Q is worth. */
  private rate = 1;
  private guess: Float64Array;
  private merit: Float64Array | undefined;

  constructor(private readonly job: Job) {
    this.model = buildModel(job.board);
    this.random = new Random(job.seed);
    this.guess = new Float64Array(0);
  }

  async run(start: Float64Array): Promise<void> {
    const { job } = this;
    const { board } = job;
    await this.firstSelections(start);
    if (await job.over()) return;
    if (!board.best && !(await job.findAny())) return;
    if (await job.over()) return;
    const highs = await job.loadHighs();
    for (let round = 0; !(await job.over()); round++) {
      const before = this.model.box.freeCount();
      await this.boundAndFilter(highs, round === 0);
      if (this.model.box.freeCount() < 0.8 * before) continue;
      if (await job.over()) return;
      await this.branch(highs);
    }
  }

  private async firstSelections(start: Float64Array): Promise<void> {
    const { job, model } = this;
    const local = new LocalSearch(model, job.board, this.random);
    const rounded = model.size > ROUND_ABOVE ? await roundedShares(job, start) : null;
    let x = toModel(model, rounded?.x ?? start);
    if (rounded) this.rate = Math.min(MOST_RATE, rounded.rate);
    if (model.target.kind === 'diversity' && model.target.minGain === -Infinity) this.rate = MOST_RATE;
    for (let round = 0, stale = 0; stale < 2 && round < 12 + model.size / 100; round++) {
      const before = job.board.score;
      ({ x, rate: this.rate } = local.balance(
        x,
        Math.min(this.rate, job.board.best ? MOST_RATE : 4),
        job.board.best && round > 0 ? 1.2 : 2,
      ));
      if (job.board.score - before < 1e-3 * model.size || (!job.board.best && round >= 4)) stale++;
      if (await job.over()) return;
    }
    local.annealer(x, this.rate)({ trials: 1e6, heat: 1 });
    this.guess = job.board.best ?? start;
  }

  private async boundAndFilter(highs: Highs, anneal: boolean): Promise<void> {
    const { job, model } = this;
    const { board } = job;
    const box = model.box.copy();
    const propagator = new Propagator(model);
    if (!propagator.narrow(box)) return board.tighten(-Infinity);
    model.box.all.set(box.all);
    const local = new LocalSearch(model, board, this.random);
    const guess = toModel(model, this.guess);
    const relaxation = new Relaxation(highs, model, guess);
    try {
      const open = [...guess.keys()].filter((tree) => box.xHigh[tree] > 0);
      relaxation.include(bestOf(open, local.marginalMerit(guess, this.rate), 100));
      let state = 'unfinished';
      while (state === 'unfinished' || state === 'grown') {
        const cutoff = cutoffOf(board, model);
        const estimate = relaxation.step(box, cutoff, (bound) => 0.002 * (bound - cutoff));
        state = estimate.state;
        board.tighten(estimate.bound <= cutoff ? -Infinity : estimate.bound);
        if (await job.over()) return;
      }
      if (state !== 'solved') return;
      const { lattice } = relaxation;
      if (lattice.lambda > 0) this.rate = Math.min(MOST_RATE, lattice.lambda / lattice.gamma);
      const solution = relaxation.amounts();
      this.guess = new Float64Array(this.guess.length);
      solution.forEach((x, tree) => (this.guess[model.origin[tree]] = x));
      this.merit = solution.map((x, tree) => x - lattice.loss(tree, 1, box));
      if (anneal) {
        const run = local.annealer(toModel(model, board.best as Float64Array), this.rate, this.merit);
        for (let k = 0; k < 8 && !(await job.over()); k++)
          run({ trials: Math.min(4e6, 2000 * box.count), heat: 1 });
      }
      lattice.filter(box, cutoffOf(board, model));
      if (!propagator.narrow(box)) return board.tighten(-Infinity);
      this.model = restrict(model, box);
    } finally {
      relaxation.dispose();
    }
  }

  private async branch(highs: Highs): Promise<void> {
    const { job, model } = this;
    const { board } = job;
    if (!new Propagator(model).narrow(model.box)) return board.tighten(-Infinity);
    const explorer = new Explorer(highs, model, board, toModel(model, this.guess), job.shouldStop);
    try {
      if (model.box.count < 0) explorer.relaxation.include(model.origin.keys());
      const tree = new SearchTree(model, explorer, board.bound);
      const rootBound = board.bound;
      const startGap = rootBound - board.score;
      while (!(await job.over())) {
        tree.advance();
        board.tighten(tree.bound);
        if (rootBound - board.score < 0.6 * startGap && tree.nodes < 3000) break;
      }
    } finally {
      explorer.relaxation.dispose();
    }
  }
}
