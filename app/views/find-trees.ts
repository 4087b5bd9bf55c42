import type { Dataset } from '../dataset';
import { Refusal } from '../failure';

/** All that a view needs of an answer. */
export interface Chosen {
  readonly selected: readonly { readonly id: string; readonly share: number }[];
}

/** Views are asked for several times a second during a search, too often to index the ids each time. */
const indexes = new WeakMap<Dataset, Map<string, number>>();

export function findTree(dataset: Dataset, id: string): number {
  let index = indexes.get(dataset);
  if (!index) indexes.set(dataset, (index = new Map(dataset.ids.map((name, tree) => [name, tree]))));
  const tree = index.get(id);
  if (tree === undefined) throw new Refusal('unknown-tree', `${dataset.name} has no tree “${id}”.`);
  return tree;
}

/** Each tree's share of the selection. */
export function selectedShares(dataset: Dataset, { selected }: Chosen): Float64Array {
  const shares = new Float64Array(dataset.ids.length);
  for (const { id, share } of selected) shares[findTree(dataset, id)] = share;
  return shares;
}

/** Each tree's share if all the candidates contributed equally. */
export function candidateShares({ candidates: { max } }: Dataset): Float64Array {
  const count = max.reduce((sum, most) => sum + (most > 0 ? 1 : 0), 0);
  return max.map((most) => (most > 0 ? 1 / count : 0));
}

/** The same for all trees with the same two parents, whichever was the mother; 0 if neither is known. */
export function familyOf({ ids, candidates: { pedigree } }: Dataset, tree: number): number {
  const [female, male] = [pedigree.female[tree] + 1, pedigree.male[tree] + 1];
  return Math.min(female, male) * (ids.length + 1) + Math.max(female, male);
}
