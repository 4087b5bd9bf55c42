/** What one more unit of status number costs, read off a frontier. */
import type { Frontier } from '../protocol';
import { formatEbv, formatStatusNumber } from './numbers';

interface Knot {
  readonly statusNumber: number;
  readonly meanEbv: number;
  readonly doubt: number;
}

/** No cost is stated between points whose bounds leave open more than this part of the frontier's height. */
const MOST_DOUBT = 0.1;

/** The fall in mean EBV for each unit of status number, and the units that are left above the limit. */
export interface DiversityCost {
  readonly perUnit: number;
  readonly room: number;
}

/** Over the next unit above the limit `coancestry`, along straight lines between points. Null if unclear. */
export function diversityCost(frontier: Frontier, coancestry: number): DiversityCost | null {
  const knots = knotsOf(frontier);
  if (knots.length < 2) return null;
  const from = 0.5 / coancestry;
  const room = knots[knots.length - 1].statusNumber - from;
  if (room <= 1e-6 * from) return { perUnit: Infinity, room: 0 };
  const step = Math.min(1, room);
  const first = knots.findLastIndex((knot) => knot.statusNumber <= from);
  const last = knots.findIndex((knot) => knot.statusNumber >= from + step);
  const around = knots.slice(Math.max(0, first), last < 0 ? undefined : last + 1);
  const height = knots[0].meanEbv - knots[knots.length - 1].meanEbv;
  if (around.some(({ doubt }) => doubt > MOST_DOUBT * height)) return null;
  return { perUnit: (meanEbvAt(knots, from) - meanEbvAt(knots, from + step)) / step, room };
}

/** A point that only repeats its tighter neighbour, unproven, would claim that diversity is free there. */
function knotsOf({ points }: Frontier): Knot[] {
  return points
    .filter(({ status, meanEbv }, k) => status === 'optimal' || meanEbv !== points[k - 1]?.meanEbv)
    .flatMap(({ limit, meanEbv, bound }) =>
      meanEbv === null ? [] : [{ statusNumber: 0.5 / limit, meanEbv, doubt: (bound ?? meanEbv) - meanEbv }],
    )
    .reverse();
}

function meanEbvAt(knots: readonly Knot[], statusNumber: number): number {
  const next = knots.findIndex((knot) => knot.statusNumber >= statusNumber);
  if (next <= 0) return knots[next === 0 ? 0 : knots.length - 1].meanEbv;
  const [a, b] = [knots[next - 1], knots[next]];
  const along = (statusNumber - a.statusNumber) / (b.statusNumber - a.statusNumber);
  return a.meanEbv + along * (b.meanEbv - a.meanEbv);
}

/** One sentence for the limit `coancestry`; null until the frontier is known well enough there. */
export function describeDiversityCost(
  frontier: Frontier,
  coancestry: number,
  summary: { readonly meanEbv: number; readonly ebvScale: number },
): string | null {
  const cost = diversityCost(frontier, coancestry);
  if (!cost) return null;
  if (cost.room === 0) return 'No more diverse selection was found at this size.';
  const lost = cost.perUnit * Math.min(1, cost.room);
  const step =
    cost.room < 1
      ? `The last ${formatStatusNumber(Math.max(cost.room, 0.01))} of status number`
      : 'One more unit of status number';
  if (lost <= 0) return `${step} costs nothing here.`;
  const rounded = Number(lost.toPrecision(2));
  const amount = `${step} costs about ${formatEbv(rounded, 1000 * rounded)} in mean EBV here`;
  const gain = meanEbvAt(knotsOf(frontier), 0.5 / coancestry) - summary.meanEbv;
  return gain > lost
    ? `${amount}, or ${Number(((100 * lost) / gain).toPrecision(2))}% of the gain.`
    : `${amount}.`;
}
