/** How many clones an orchard has, and how many ramets of each. */
import type { Candidates } from '../../../solver/selection/problem';
import { countOf } from '../../wording/numbers';
import { countRule, slackOf, type PosedRule } from '../posed-rule';

export function leastRamets(least: number): PosedRule {
  return { key: 'minRamets', leastAmount: least, use: clonesAt(least, 'least') };
}

export function mostRamets(most: number): PosedRule {
  return { key: 'maxRamets', capOf: () => most, use: clonesAt(most, 'most') };
}

function clonesAt(limit: number, end: 'least' | 'most'): PosedRule['use'] {
  return ({ amounts }, problem) => {
    const count = amounts.filter((amount) => Math.abs(amount - limit) <= slackOf(problem)).length;
    // Any clone in use has one ramet, rule or no rule.
    const binds = count > 0 && (end === 'most' || limit > 1);
    return { usage: `${countOf(count, 'clone')} at the ${end}`, binds };
  };
}

export function cloneCount({ max }: Candidates, key: 'minClones' | 'maxClones', limit: number): PosedRule {
  const open = Array.from(max.keys()).filter((tree) => max[tree] > 0);
  const [low, high] = key === 'minClones' ? [limit, Infinity] : [-Infinity, limit];
  return {
    key,
    sums: [countRule(open, low, high, 'trees')],
    use: ({ trees }) => ({ usage: `${countOf(trees.length, 'clone')} used`, binds: trees.length === limit }),
  };
}
