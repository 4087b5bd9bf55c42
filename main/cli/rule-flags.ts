/** The flags that state a programme's rules, for every command that searches. */
import { InvalidArgumentError, Option } from 'commander';
import { parseDecimal } from '../../app/import/values/cells';
import type { Quota, Rules, TraitLimit } from '../../app/rules/rules';
import { SIDES, type Side } from '../../app/rules/wording';
import { parseIds, parseSize } from './arguments';

export interface RuleFlags extends Omit<Rules, 'quotas' | 'traits'> {
  readonly quota?: readonly Quota[];
  readonly floor?: readonly TraitLimit[];
  readonly ceiling?: readonly TraitLimit[];
}

export function ruleOptions(): Option[] {
  const count = (flag: string, help: string): Option => new Option(`${flag} <K>`, help).argParser(parseSize);
  return [
    new Option('--include <ID,...>', 'pin trees, which must be used').argParser(parseIds),
    new Option('--exclude <ID,...>', 'bar trees, which may not be used').argParser(parseIds),
    count('--max-per-family', 'the most trees or ramets from one full-sib family'),
    count('--max-per-parent', 'the most from the progeny of one parent'),
    new Option(
      '--quota <COLUMN[=VALUE]:LEAST..MOST>',
      'how many with one value of a column, or with each; either end may be left out; may be repeated',
    ).argParser(parseQuota),
    ...SIDES.map((side) =>
      new Option(
        `--${side} <COLUMN=VALUE>`,
        `the ${side === 'floor' ? 'lowest' : 'highest'} mean allowed for a column; may be repeated`,
      ).argParser(traitParser(side)),
    ),
    count('--min-ramets', 'the fewest ramets of any clone that is used'),
    count('--max-ramets', 'the most ramets of any clone'),
    count('--min-clones', 'the fewest clones in an orchard'),
    count('--max-clones', 'the most clones in an orchard'),
    new Option('--max-pair-coancestry <T>', 'the highest coancestry between two selected trees').argParser(
      parsePairLimit,
    ),
  ].map((option) => option.helpGroup('Rules:'));
}

export function rulesFrom(flags: RuleFlags): Rules {
  return {
    include: flags.include,
    exclude: flags.exclude,
    maxPerFamily: flags.maxPerFamily,
    maxPerParent: flags.maxPerParent,
    quotas: flags.quota,
    traits: [...(flags.floor ?? []), ...(flags.ceiling ?? [])],
    minRamets: flags.minRamets,
    maxRamets: flags.maxRamets,
    minClones: flags.minClones,
    maxClones: flags.maxClones,
    maxPairCoancestry: flags.maxPairCoancestry,
  } satisfies Record<keyof Rules, unknown>;
}

export function ruleFlagsOf({ quotas, traits = [], ...others }: Rules = {}): RuleFlags {
  const [floor, ceiling] = SIDES.map((side) =>
    traits
      .filter((trait) => trait[side] !== undefined)
      .map((trait) => ({ column: trait.column, [side]: trait[side] })),
  );
  return { ...others, quota: quotas, floor, ceiling };
}

function parseQuota(text: string, earlier: readonly Quota[] = []): Quota[] {
  const [, column, value, ...ends] = /^([^=]+?)(?:=(.+))?:\s*(\d{1,9})?\.\.(\d{1,9})?\s*$/s.exec(text) ?? [];
  const [least, most] = ends.map((end) => (end === undefined ? undefined : Number(end)));
  if ((least ?? most) === undefined) {
    throw new InvalidArgumentError(
      'Give COLUMN=VALUE:LEAST..MOST, such as Region=north:5..20, or Region:..10 for at most 10 from each region.',
    );
  }
  return [...earlier, { column: column.trim(), value: value?.trim(), least, most }];
}

function traitParser(side: Side): (text: string, earlier?: readonly TraitLimit[]) => TraitLimit[] {
  return (text, earlier = []) => {
    const [, column, value = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
    const limit = parseDecimal(value.trim());
    if (Number.isNaN(limit)) throw new InvalidArgumentError('Give COLUMN=VALUE, such as Density=0.45.');
    return [...earlier, { column: column.trim(), [side]: limit }];
  };
}

function parsePairLimit(text: string): number {
  const limit = parseDecimal(text);
  if (limit >= 0 && limit <= 1) return limit;
  throw new InvalidArgumentError(
    'Give a number from 0 to 1, such as 0.125, which allows half-sibs but not full sibs.',
  );
}
