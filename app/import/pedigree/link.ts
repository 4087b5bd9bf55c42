/** From trees that name their parents to a pedigree of indices. */
import { orderParentsFirst } from '../../../solver/pedigree/order';
import { buildPedigree, UNKNOWN, type Pedigree } from '../../../solver/pedigree/pedigree';
import { compareIds, NO_ROW, type Dataset } from '../../dataset';
import type { Findings } from '../findings';
import type { Lineage } from './lineage';
import { reportLoops } from './loop-report';
import { cutLoops } from './loops';
import { noticeNearMisses, parentsWithoutRows } from './strangers';

export interface Linking {
  /** Candidates that the pedigree file lacks. */
  readonly unmatched: readonly string[];
  readonly repairLoops: boolean;
  /** A tree's year of birth, or NaN. */
  yearOf(id: string): number;
}

/** Throws the refusal of `findings` if this stage or an earlier one found a problem. */
export function linkPedigree(
  lineage: Lineage,
  { unmatched, repairLoops, yearOf }: Linking,
  findings: Findings,
): Pick<Dataset, 'ids' | 'generation' | 'rows'> & { readonly pedigree: Pedigree } {
  const { rowOf } = lineage;
  const strangers = parentsWithoutRows(lineage, findings);
  // Sorting by id first makes every index, and so every tie, independent of the order of the rows.
  const ids = [...rowOf.keys(), ...strangers.keys()].sort(compareIds);
  for (const id of unmatched) strangers.set(id, rowOf.get(id) ?? NO_ROW);
  noticeNearMisses(strangers, ids, lineage, findings);

  const rows = Int32Array.from(ids, (id) => rowOf.get(id) ?? NO_ROW);
  const treeOf = new Map<string, number>();
  ids.forEach((id, tree) => treeOf.set(id, tree));
  const parentsIn = (cells: readonly string[]): Int32Array =>
    rows.map((row) => (row === NO_ROW ? UNKNOWN : (treeOf.get(cells[row]) ?? UNKNOWN)));
  const given = { female: parentsIn(lineage.female), male: parentsIn(lineage.male) };

  let ordering = orderParentsFirst(given, 1);
  if (ordering.kind === 'loops') {
    const cuts = cutLoops(given, (tree) => yearOf(ids[tree]));
    reportLoops(cuts, repairLoops, { ids, placeOf: (tree) => lineage.placeOf(rows[tree]) }, findings);
    ordering = orderParentsFirst(given, 1);
  }
  if (ordering.kind === 'loops' || findings.hasProblems) throw findings.refusal();

  const { order, parentage, generation } = ordering;
  return {
    pedigree: buildPedigree(parentage),
    ids: Array.from(order, (tree) => ids[tree]),
    generation,
    rows: order.map((tree) => rows[tree]),
  };
}
