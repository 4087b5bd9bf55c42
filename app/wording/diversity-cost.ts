/** What one more unit of status number, or a step in coancestry, costs, read off a frontier. */
import type { Frontier } from '../protocol';
import { formatCoancestry, formatEbv, formatStatusNumber } from './numbers';

interface Knot {
  readonly diversity: number;
  readonly meanEbv: number;
  readonly doubt: number;
}

/** No cost is stated between points whose bounds leave open more than this part of the frontier's height. */
const MOST_DOUBT = 0.1;

const NO_ROOM = 'No more diverse selection was found at this size.';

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
  const room = knots[knots.length - 1].diversity - from;
  if (room <= 1e-6 * from) return { perUnit: Infinity, room: 0 };
  const step = Math.min(1, room);
  const lost = lossOver(knots, from, step);
  return lost === null ? null : { perUnit: lost / step, room };
}

function lossOver(knots: readonly Knot[], from: number, step: number): number | null {
  const first = knots.findLastIndex((knot) => knot.diversity <= from);
  const last = knots.findIndex((knot) => knot.diversity >= from + step);
  const around = knots.slice(Math.max(0, first), last < 0 ? undefined : last + 1);
  const height = knots[0].meanEbv - knots[knots.length - 1].meanEbv;
  if (around.some(({ doubt }) => doubt > MOST_DOUBT * height)) return null;
  return meanEbvAt(knots, from) - meanEbvAt(knots, from + step);
}

/** A point that only repeats its tighter neighbour, unproven, would claim that diversity is free there. */
function knotsOf({ points }: Frontier, diversityOf = (limit: number): number => 0.5 / limit): Knot[] {
  return points
    .filter(({ status, meanEbv }, k) => status === 'optimal' || meanEbv !== points[k - 1]?.meanEbv)
    .flatMap(({ limit, meanEbv, bound }) =>
      meanEbv === null
        ? []
        : [{ diversity: diversityOf(limit), meanEbv, doubt: (bound ?? meanEbv) - meanEbv }],
    )
    .reverse();
}

function meanEbvAt(knots: readonly Knot[], diversity: number): number {
  const next = knots.findIndex((knot) => knot.diversity >= diversity);
  if (next <= 0) return knots[next === 0 ? 0 : knots.length - 1].meanEbv;
  const [a, b] = [knots[next - 1], knots[next]];
  const along = (diversity - a.diversity) / (b.diversity - a.diversity);
  return a.meanEbv + along * (b.meanEbv - a.meanEbv);
}

/** Over a power of ten near a tenth of the limit or, near the tight end, what is left; along straight lines between points. */
function describeCoancestryCost(frontier: Frontier, coancestry: number): string | null {
  // Negated coancestry rises with diversity as status number does, so the same knots serve.
  const knots = knotsOf(frontier, (limit) => -limit);
  if (knots.length < 2) return null;
  const room = knots[knots.length - 1].diversity + coancestry;
  if (room <= 1e-6 * coancestry) return NO_ROOM;
  const step = Math.min(room, 10 ** Math.round(Math.log10(coancestry / 10)));
  const lost = lossOver(knots, -coancestry, step);
  if (lost === null) return null;
  const subject = `Lowering coancestry by ${Number(formatCoancestry(step))}`;
  return lost <= 0 ? `${subject} costs nothing here.` : `${describeLoss(subject, lost)}.`;
}

function describeLoss(subject: string, lost: number): string {
  const rounded = Number(lost.toPrecision(2));
  return `${subject} costs about ${formatEbv(rounded, 1000 * rounded)} in mean EBV here`;
}

/** One sentence for the limit `coancestry`; null until the frontier is known well enough there. */
export function describeDiversityCost(
  frontier: Frontier,
  coancestry: number,
  summary: { readonly meanEbv: number; readonly ebvScale: number; readonly statusNumberApplies?: boolean },
): string | null {
  if (summary.statusNumberApplies === false) return describeCoancestryCost(frontier, coancestry);
  const cost = diversityCost(frontier, coancestry);
  if (!cost) return null;
  if (cost.room === 0) return NO_ROOM;
  const lost = cost.perUnit * Math.min(1, cost.room);
  const step =
    cost.room < 1
      ? `The last ${formatStatusNumber(Math.max(cost.room, 0.01))} of status number`
      : 'One more unit of status number';
  if (lost <= 0) return `${step} costs nothing here.`;
  const amount = describeLoss(step, lost);
  const gain = meanEbvAt(knotsOf(frontier), 0.5 / coancestry) - summary.meanEbv;
  return gain > lost
    ? `${amount}, or ${Number(((100 * lost) / gain).toPrecision(2))}% of the gain.`
    : `${amount}.`;
}
