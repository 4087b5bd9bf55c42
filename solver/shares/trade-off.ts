/** Maximises t·G − Q over continuous amounts, for one t after another, and bounds what is still missing. */
import { multiply } from '../pedigree/relationship';
import { bestOf, fillBestFirst } from '../selection/limits';
import type { Prepared } from '../selection/scoreboard';
import { TOLERANCE } from '../selection/tolerances';
import { Descent } from './descent';

export interface Point {
  readonly gain: number;
  readonly square: number;
  /** No amounts have a higher t·G − Q than this. */
  readonly ceiling: number;
  /** The ceiling less this point's own t·G − Q: the duality gap. */
  readonly missing: number;
}

/** Trees times steps between two looks at the whole list. */
const ROUND_WORK = 2e6;
/** A new working set loses the descent's momentum, so each is kept for this many steps or until it is solved. */
const STEPS_PER_SET = 300;

export class TradeOff {
  readonly x: Float64Array;
  /** The gradient of t·G − Q. */
  private readonly slope: Float64Array;
  private descent: Descent | undefined;
  private stepsLeft = 0;

  constructor(
    private readonly prepared: Prepared,
    start: Float64Array,
  ) {
    this.x = start.slice();
    this.slope = new Float64Array(start.length);
  }

  /** Q is convex, so it lies above its tangent at x, and the best amounts for the tangent are a ceiling. */
  assess(t: number): Point {
    const { problem, limits, scale } = this.prepared;
    const { x, slope } = this;
    const square = multiply(problem.pedigree, x, slope);
    let gain = 0;
    for (let tree = 0; tree < x.length; tree++) {
      gain += scale.gain[tree] * x[tree];
      slope[tree] = t * scale.gain[tree] - 2 * slope[tree];
    }
    const corner = fillBestFirst(limits, problem.size, slope);
    let missing = 0;
    for (let tree = 0; tree < x.length; tree++) missing += slope[tree] * (corner[tree] - x[tree]);
    const ceiling = t * gain - square + missing + (square + Math.abs(t * gain)) * TOLERANCE.rounding;
    return { gain, square, ceiling, missing };
  }

  /** Improves x after an `assess` at the same t, aiming for a duality gap of `wanted`. */
  improve(t: number, wanted: number): void {
    const descent = (this.descent = this.descent && this.stepsLeft > 0 ? this.descent : this.workingSet());
    if (this.stepsLeft <= 0) this.stepsLeft = STEPS_PER_SET;
    for (let work = 0; work < ROUND_WORK && this.stepsLeft > 0; work += descent.trees.length) {
      this.stepsLeft--;
      if (descent.step(t) * this.prepared.problem.size < wanted) this.stepsLeft = 0;
    }
    descent.trees.forEach((tree, k) => (this.x[tree] = descent.x[k]));
  }

  /** The present working set while it holds every tree that wants in; else those in use and the keenest. */
  private workingSet(): Descent {
    const { x, slope, descent } = this;
    const { low, high } = this.prepared.limits;
    const used: number[] = [];
    const unused: number[] = [];
    let weakest = Infinity;
    for (let tree = 0; tree < x.length; tree++) {
      if (x[tree] > 0) used.push(tree);
      else if (high[tree] > 0) unused.push(tree);
      if (x[tree] > low[tree]) weakest = Math.min(weakest, slope[tree]);
    }
    const keenest = bestOf(unused, slope, 100 + used.length);
    if (descent && descent.trees.length < 3 * (100 + used.length)) {
      const held = new Set(descent.trees);
      if (keenest.every((tree) => slope[tree] <= weakest || held.has(tree))) return descent;
    }
    const trees = [...used, ...keenest].sort((a, b) => a - b);
    return new Descent(this.prepared, trees, x, (descent?.curvature ?? 4) / 2);
  }
}
