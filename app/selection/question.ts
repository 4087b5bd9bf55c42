/** From a breeder's request to the solver's problem. */
import type { Goal, Problem } from '../../solver/selection/problem';
import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { DatasetSummary, Limit, Notice, Plan } from '../protocol';
import { countOf } from '../wording/numbers';

/** What an outcome is an answer to. */
export interface Question {
  readonly dataset: Dataset;
  readonly summary: DatasetSummary;
  readonly plan: Plan;
  readonly problem: Problem;
  /** What holds for every answer to it. */
  readonly notices: readonly Notice[];
}

export function goalOf(limit: Limit): Goal {
  return limit.coancestry === undefined
    ? { kind: 'diversity', meanEbv: limit.meanEbv }
    : { kind: 'gain', coancestry: limit.coancestry };
}

export function pose(dataset: Dataset, summary: DatasetSummary, plan: Plan, goal: Goal): Question {
  const { mode, size } = plan;
  const { candidates } = dataset;
  if (size !== null)
    return { dataset, summary, plan, problem: { ...candidates, mode, size, goal }, notices: [] };
  if (mode !== 'shares') throw new Refusal('bad-request', `The mode ${mode} needs a size.`);

  // Min and Max count ramets, which mean nothing as shares without a size to divide them by.
  const min = new Float64Array(candidates.min.length);
  const max = candidates.max.map((most) => (most > 0 ? Infinity : 0));
  const unused = candidates.min.reduce((count, fewest) => count + (fewest > 0 ? 1 : 0), 0);
  const message = `The Min of ${countOf(unused, 'tree')} is not used, as shares without a size have no limits. Give a size to apply Min and Max.`;
  const notices = unused > 0 ? [{ code: 'min-unused', message }] : [];
  return { dataset, summary, plan, problem: { ...candidates, min, max, mode, size: 1, goal }, notices };
}
