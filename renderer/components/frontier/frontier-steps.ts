import type { Frontier, Limit } from '../../../app/protocol';

/** The limits of the frontier's points as the question in hand asks them, lowest first. */
export function stopsOf({ points }: Frontier, reversed: boolean): number[] {
  return points.flatMap(({ limit, meanEbv }) => (meanEbv === null ? [] : [reversed ? meanEbv : limit]));
}

export function valueOf(limit: Limit): number {
  return limit.coancestry ?? limit.meanEbv;
}

/** Where a key takes the limit. `rising` says whether the stops grow to the right, or upwards. */
export function stopForKey(
  key: string,
  stops: readonly number[],
  from: number,
  rising: boolean,
): number | null {
  const ordered = rising ? stops : [...stops].reverse();
  const ahead = (stop: number): number => (rising ? stop - from : from - stop) / (Math.abs(from) || 1);
  switch (key) {
    case 'ArrowRight':
    case 'ArrowUp':
      return ordered.find((stop) => ahead(stop) > 1e-9) ?? from;
    case 'ArrowLeft':
    case 'ArrowDown':
      return ordered.findLast((stop) => ahead(stop) < -1e-9) ?? from;
    case 'Home':
      return ordered[0] ?? from;
    case 'End':
      return ordered.at(-1) ?? from;
    default:
      return null;
  }
}

/** A band wider than this part of the frontier's height could hide any slope. */
const ROUGH_PART = 0.1;

/** Whether the points on either side of a limit are too far from their bounds to read a cost from. */
export function isRoughAt({ points }: Frontier, coancestry: number): boolean {
  if (points.length < 2) return false;
  const height = (points[points.length - 1].meanEbv ?? 0) - (points[0].meanEbv ?? 0);
  const sides = [
    points.findLast(({ limit }) => limit < coancestry),
    points.find(({ limit }) => limit >= coancestry),
  ];
  return sides.some(
    (point) =>
      point?.status === 'feasible' && (point.bound ?? Infinity) - (point.meanEbv ?? 0) > ROUGH_PART * height,
  );
}
