/** From records that name their parents to a pedigree of indices. */
import { orderParentsFirst } from '../../solver/pedigree/order';
import { buildPedigree, UNKNOWN } from '../../solver/pedigree/pedigree';
import { compareIds, NO_ROW, type Dataset } from '../dataset';
import { countOf } from '../wording/numbers';
import { quote } from '../wording/phrases';
import { isUnknownParent } from './cells';
import { Tally, type Findings } from './findings';
import type { Records } from './records';

const LONGEST_LOOP_SHOWN = 12;

/** Throws the refusal of `findings` if this stage or an earlier one found a problem. */
export function linkPedigree(
  records: Records,
  findings: Findings,
): Pick<Dataset, 'candidates' | 'ids' | 'generation' | 'rows'> {
  // Sorting by id first makes every index, and so every tie, independent of the order of the rows.
  const ids = [...records.rowOf.keys(), ...parentsWithoutRows(records, findings)].sort(compareIds);
  const rows = Int32Array.from(ids, (id) => records.rowOf.get(id) ?? NO_ROW);
  const treeOf = new Map<string, number>();
  ids.forEach((id, tree) => treeOf.set(id, tree));
  const parentsIn = (cells: readonly string[]): Int32Array =>
    rows.map((row) => (row === NO_ROW ? UNKNOWN : (treeOf.get(cells[row]) ?? UNKNOWN)));

  const ordering = orderParentsFirst({ female: parentsIn(records.female), male: parentsIn(records.male) });
  if (ordering.kind === 'loops') {
    for (const loop of ordering.loops) {
      const lines = loop.map((tree) => records.lines[rows[tree]]);
      findings.problem(
        'loop',
        describeLoop(
          loop.map((tree) => ids[tree]),
          lines,
        ),
        lines,
      );
    }
  }
  if (ordering.kind === 'loops' || findings.hasProblems) throw findings.refusal();

  const { order, parentage, generation } = ordering;
  const orderedRows = order.map((tree) => rows[tree]);
  const byTree = (values: Float64Array): Float64Array =>
    new Float64Array(order.length).map((_, tree) =>
      orderedRows[tree] === NO_ROW ? 0 : values[orderedRows[tree]],
    );
  return {
    candidates: {
      pedigree: buildPedigree(parentage),
      ebv: byTree(records.ebv),
      min: byTree(records.min),
      max: byTree(records.max),
    },
    ids: Array.from(order, (tree) => ids[tree]),
    generation,
    rows: orderedRows,
  };
}

function parentsWithoutRows({ rowOf, female, male, lines }: Records, findings: Findings): Set<string> {
  const parents = new Set<string>();
  const tally = new Tally();
  for (const row of rowOf.values()) {
    for (const parent of [female[row], male[row]]) {
      if (rowOf.has(parent) || parents.has(parent) || isUnknownParent(parent)) continue;
      parents.add(parent);
      tally.add(parent, lines[row]);
    }
  }
  findings.notice('parents-without-rows', tally, (count) =>
    count === 1
      ? '1 parent has no row, and is taken as an unrelated founder that cannot be chosen'
      : `${countOf(count, 'parent')} have no row, and are taken as unrelated founders that cannot be chosen`,
  );
  return parents;
}

/** Each tree of the loop is followed by its parent. */
function describeLoop(ids: readonly string[], lines: readonly number[]): string {
  const first = quote(ids[0]);
  if (ids.length === 1) {
    return `Line ${lines[0]}: tree ${first} is its own parent. Correct the parent; a selfed tree needs an id of its own.`;
  }
  const path = ids.slice(0, LONGEST_LOOP_SHOWN).map((id, k) => `${quote(id)} (line ${lines[k]})`);
  if (ids.length > path.length) path.push(countOf(ids.length - path.length, 'more tree'));
  return `Tree ${first} is its own ancestor. From child to parent: ${[...path, first].join(' → ')}. Correct one of these parents.`;
}
