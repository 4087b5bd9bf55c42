/** From the flags of `select` and `frontier` to a session's settings. */
import { Refusal } from '../../app/failure';
import type { DatasetSummary, Effort, Limit, Mode, Plan, Settings } from '../../app/protocol';
import { coancestryAtRate } from '../../app/selection/rate';
import { formatCoancestry } from '../../app/wording/numbers';
import { rulesFrom, type RuleFlags } from './rule-flags';

/** The flags of every command that searches. */
export interface PlanFlags extends RuleFlags {
  readonly mode: Mode;
  readonly size?: number;
  readonly timeLimit: number;
  readonly gap: number;
  readonly seed: number;
}

export interface SearchFlags extends PlanFlags {
  readonly statusNumber?: number;
  readonly coancestry?: number;
  readonly inbreedingRate?: number;
  readonly meanEbv?: number;
}

export function planFrom(flags: PlanFlags): Plan {
  const { mode, size } = flags;
  if (size === undefined && mode !== 'shares') {
    throw new Refusal('usage', `Give --size N, the number of ${mode === 'equal' ? 'trees' : 'ramets'}.`);
  }
  return { mode, size: size ?? null, rules: rulesFrom(flags) };
}

export function effortFrom({ timeLimit, gap, seed }: PlanFlags): Effort {
  return { timeLimitSeconds: timeLimit, gap: gap / 100, seed };
}

/** Refuses missing flags at once. The settings wait for the file, as a rate depends on its candidates. */
export function settingsFrom(flags: SearchFlags): (summary: DatasetSummary) => Settings {
  const plan = planFrom(flags);
  const limit = limitFrom(flags);
  return (summary) => ({ ...plan, ...limit(summary), ...effortFrom(flags) });
}

function limitFrom(flags: SearchFlags): (summary: DatasetSummary) => Limit {
  const { statusNumber, coancestry, inbreedingRate, meanEbv } = flags;
  if (statusNumber !== undefined) return () => ({ coancestry: 0.5 / statusNumber });
  if (coancestry !== undefined) return () => ({ coancestry });
  if (meanEbv !== undefined) return () => ({ meanEbv });
  if (inbreedingRate !== undefined) return (summary) => limitAtRate(summary.coancestry, inbreedingRate);
  throw new Refusal(
    'usage',
    'Give a limit: --status-number NS, --coancestry T, --inbreeding-rate PERCENT or --mean-ebv VALUE.',
  );
}

function limitAtRate(present: number, percent: number): Limit {
  const coancestry = coancestryAtRate(present, percent);
  if (coancestry > 0) return { coancestry };
  throw new Refusal(
    'usage',
    `A rate of ${percent}% from the candidates' coancestry of ${formatCoancestry(present)} leaves a limit of 0 or less. Give a higher rate.`,
  );
}
