/** The flags and the help of `mate`. */
import { Option, type Command } from 'commander';
import { AIMS, MOST_CROSSES } from '../../app/mating/calls';
import { formatCount } from '../../app/wording/numbers';
import { numberParser } from './arguments';
import type { MateFlags } from './mate';
import { flagsOf } from './project';

export const MATE_HELP = `
The trees to cross come from --selection, from a project's saved result, or from
a search with the flags of select. Each is a parent in proportion to its
contribution. The time limit holds for the search, and again for the plan.

Examples:
  plustree mate sample --size 30 --status-number 20 --crosses 30
  plustree mate trees.csv --selection chosen.csv --crosses 40 --out crosses.xlsx
  plustree mate orchard.plustree --scenario "Plan B" --crosses 60 --aim assortative`;

/** The flags of `select` that do not bear on which trees are chosen. */
const NEUTRAL = ['--scenario', '--time-limit', '--out', '--decimal-comma'];

export function mateOptions(selectOptions: readonly Option[]): Option[] {
  const parseCrosses = numberParser(
    `a whole number from 1 to ${formatCount(MOST_CROSSES)}`,
    (n) => Number.isInteger(n) && n >= 1 && n <= MOST_CROSSES,
  );
  const parseLimit = numberParser('a coancestry from -1 to 1, such as 0.1', (n) => Math.abs(n) <= 1);
  return [
    new Option('--crosses <K>', 'how many crosses to make').argParser(parseCrosses),
    new Option('--aim <AIM>', 'the least inbreeding (the default), or best with best').choices(AIMS),
    new Option('--allow-selfs', 'let a tree be crossed with itself'),
    new Option('--allow-repeats', 'let a cross be made more than once'),
    new Option('--max-cross-coancestry <T>', 'the highest coancestry between mates').argParser(parseLimit),
    new Option('--selection <FILE>', 'the trees to cross: a table of ids, with or without counts'),
    new Option('--out <FILE>', 'write the crosses as .csv or .xlsx, or a report as .html; - prints CSV'),
    ...selectOptions.filter(({ long }) => long !== '--out'),
  ];
}

export function mateFlagsOf(command: Command, selectOptions: readonly Option[]): MateFlags {
  const searchFlags = selectOptions
    .filter((option) => command.getOptionValueSource(option.attributeName()) === 'cli')
    .map((option) => `--${option.name()}`)
    .filter((flag) => !NEUTRAL.includes(flag));
  return { ...flagsOf<MateFlags>(command), searchFlags };
}
