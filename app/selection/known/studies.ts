import type { Dataset } from '../../dataset';
import type { DatasetSummary, Plan } from '../../protocol';
import { MOST_DIVERSE, pose } from '../question';
import { Study } from './study';

/** Each holds its own Min and Max for every tree. */
const MOST_PLANS = 12;

/** The plans lately asked about, the latest last. */
export class Studies {
  private readonly byKey = new Map<string, Study>();

  constructor(
    private readonly dataset: Dataset,
    private readonly summary: DatasetSummary,
  ) {}

  of({ mode, size, rules }: Plan): Study {
    const key = JSON.stringify([mode, size, canonicalRules(rules)]);
    const study =
      this.byKey.get(key) ?? new Study(pose(this.dataset, this.summary, { mode, size, rules }, MOST_DIVERSE));
    this.byKey.delete(key);
    this.byKey.set(key, study);
    if (this.byKey.size > MOST_PLANS) this.byKey.delete([...this.byKey.keys()][0]);
    return study;
  }
}

/** Every rule, whatever its name. Neither the order of a list nor an empty one makes another plan. */
function canonicalRules(rules: Plan['rules'] = {}): string[] {
  return Object.entries(rules)
    .flatMap(([name, rule]) => [rule ?? []].flat().map((item) => JSON.stringify([name, item])))
    .sort();
}
