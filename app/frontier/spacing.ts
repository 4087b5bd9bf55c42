/** Where a frontier's points lie, and in what order they are searched. */
import { TOLERANCE } from '../../solver/selection/tolerances';

/** Limits on coancestry, tightest first, evenly spaced in status number. The ends are exact. */
export function spaceLimits(lowest: number, top: number, count: number): number[] {
  if (top <= lowest * (1 + TOLERANCE.limit)) return [top];
  const between = Array.from({ length: count - 2 }, (_, k) => {
    const along = (k + 1) / (count - 1);
    return 1 / ((1 - along) / lowest + along / top);
  });
  return [lowest, ...between, top];
}

/** Positions from 0 to `count` − 1 in waves: the ends and the middle, then the middle of every gap left. */
export function coarseToFine(count: number): number[][] {
  const waves: number[][] = [];
  for (let gaps = [[0, count - 1]]; gaps.length > 0;) {
    const splits = gaps.filter(([a, b]) => b - a > 1).map(([a, b]) => [a, (a + b) >> 1, b]);
    waves.push(splits.map(([, middle]) => middle));
    gaps = splits.flatMap(([a, middle, b]) => [
      [a, middle],
      [middle, b],
    ]);
  }
  waves[0].push(...new Set([count - 1, 0]));
  return waves.filter((wave) => wave.length > 0);
}
