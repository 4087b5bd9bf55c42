/** Finds where the LP's q falls short of what whole amounts imply, and adds the piece or cut that mends it. */
import type { Model } from '../lattice/model';
import type { Formulation, Member } from './formulation';

interface Fault {
  /** Roughly how far mending it would lower the bound. */
  readonly cost: number;
  readonly mend: () => boolean;
}

/** Mends the larger faults if all together cost more than `least`, and says whether the LP changed. */
export function sharpen(
  model: Model,
  formulation: Formulation,
  { lambda, least }: { lambda: number; least: number },
): boolean {
  const { members } = formulation;
  const faults: Fault[] = [];
  const fromProgeny = new Float64Array(model.box.count);
  let total = 0;
  for (let k = members.length - 1; k >= 0; k--) {
    const member = members[k];
    const { tree, envelope, x, c, q } = member;
    if (c === 0) continue;
    // While the target is slack its price is 0, yet an underestimate can still hide a breach.
    const weight = (lambda || 1) * model.pedigree.mendelian[tree];
    const plain = envelope.exact(c);
    const own = ownGenes(member);
    const progeny = member.row < 0 ? 0 : x + fromProgeny[tree];
    const implied = Math.max(q, plain, own?.square ?? 0, progeny);
    for (const parent of member.parents) fromProgeny[parent.tree] += member.part ** 2 * implied;
    if (implied < q + 1e-9) continue;
    const cost = weight * (implied - q);
    total += cost;
    if (plain > q + 1e-9) faults.push({ cost, mend: () => formulation.addPiece(member, envelope.knotAt(c)) });
    if (implied < Math.max(q, plain) + 1e-7) continue;
    if (own && own.square > progeny + 1e-7)
      faults.push({ cost, mend: () => formulation.addCut(member, own.amount, own.knot) });
    else faults.push({ cost, mend: () => formulation.addProgenyCut(member) });
  }
  if (total <= least) return false;
  const larger = faults.filter(({ cost }) => cost > total / (4 * faults.length));
  const mendAll = (some: Fault[]): boolean => some.map(({ mend }) => mend()).includes(true);
  return mendAll(larger) || mendAll(faults);
}

/** A fractional x is a mix of x = c = amount + 1, and x = amount with the flow that remains. */
function ownGenes({
  envelope,
  amountColumn,
  x,
  c,
}: Member): { square: number; amount: number; knot: number } | null {
  const amount = Math.floor(x + 1e-9);
  const mix = x - amount;
  if (amountColumn < 0 || mix < 1e-6 || c > amount + 1 - 1e-6) return null;
  const rest = (c - mix * (amount + 1)) / (1 - mix);
  return {
    square: mix * (amount + 1) ** 2 + (1 - mix) * envelope.exact(rest),
    amount,
    knot: envelope.knotAt(rest),
  };
}
