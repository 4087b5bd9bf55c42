import { candidateMean } from './measure';
import type { Candidates } from './problem';

/** EBVs about their mean in units of their spread, so that no tolerance depends on the trait's unit. */
export interface Scale {
  readonly mean: number;
  readonly spread: number;
  /** g: 0 for a tree that is not eligible. */
  readonly gain: Float64Array;
  /** The error that a g may carry from the rounding of its EBV. */
  readonly noise: number;
  /** Any two sums of equally many g differ by a multiple of this; 0 when no such step is known. */
  readonly grain: number;
}

const SPREAD_SAMPLE = 2000;

export function scaleOf(candidates: Candidates): Scale {
  const { ebv, max } = candidates;
  const mean = candidateMean(candidates);
  const eligible = ebv.filter((_, tree) => max[tree] > 0);
  let largest = 0;
  for (let k = 0; k < eligible.length; k++) largest = Math.max(largest, Math.abs(eligible[k]));
  if (!Number.isFinite(largest)) throw new RangeError('Every eligible tree needs a finite EBV.');
  const spread = spreadOf(eligible) || largest || 1;
  const gain = ebv.map((value, tree) => (max[tree] > 0 ? (value - mean) / spread : 0));
  const error = largest * Number.EPSILON;
  return { mean, spread, gain, noise: error / spread, grain: decimalStep(eligible, error) / spread };
}

/** Half the interquartile range, which one wild EBV cannot inflate; failing that, the range. */
function spreadOf(values: Float64Array): number {
  const stride = Math.ceil(values.length / SPREAD_SAMPLE);
  const sample = values.filter((_, k) => k % stride === 0).sort();
  const quartile = Math.floor((sample.length - 1) / 4);
  const last = sample.length - 1;
  return (sample[last - quartile] - sample[quartile]) / 2 || sample[last] - sample[0];
}

/** The largest power of ten that divides every difference, as when EBVs have two decimals. */
function decimalStep(values: Float64Array, error: number): number {
  let range = 0;
  for (let k = 0; k < values.length; k++) range = Math.max(range, Math.abs(values[k] - values[0]));
  if (range === 0) return 0;
  for (let power = Math.ceil(Math.log10(range)); 10 ** power > error * 1e7; power--) {
    const step = 10 ** power;
    const divides = (value: number): boolean =>
      Math.abs(value - values[0] - Math.round((value - values[0]) / step) * step) <= 4 * error;
    if (values.every(divides)) return step;
  }
  return 0;
}
