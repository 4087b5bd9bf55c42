/** A project in place of FILE, and its saved settings beneath the flags. */
import type { Command } from 'commander';
import type { SessionClient } from '../../app/client';
import { Refusal, unwrap } from '../../app/failure';
import type { Unpacked } from '../../app/project/calls';
import { loadSettings } from '../../app/project/format/settings';
import { namesProject } from '../../app/project/project-file';
import type { FileData, Settings } from '../../app/protocol';
import { listSome, quote } from '../../app/wording/phrases';
import type { EngineFlags } from './engine-flags';
import { hasGenomicFlag } from './genomic-flags';
import type { Opened, ReadingFlags } from './input';
import { ruleFlagsOf } from './rule-flags';
import type { SearchFlags } from './settings';

export interface ProjectFlags {
  readonly scenario?: string;
  /** Whether the user typed a flag, rather than left it to its default. */
  readonly isTyped?: (flag: string) => boolean;
}

export function flagsOf<Flags extends ProjectFlags>(command: Command): Flags {
  return {
    ...command.opts<Flags>(),
    isTyped: (flag: string) => command.getOptionValueSource(flag) === 'cli',
  };
}

export async function unpack(client: SessionClient, file: FileData, flags: ReadingFlags): Promise<Unpacked> {
  const { column, sheet, pedigree, pedigreeColumn, pedigreeSheet, repairLoops } = flags;
  if (
    (column ?? flags.index ?? sheet ?? pedigree ?? pedigreeColumn ?? pedigreeSheet ?? repairLoops) !==
    undefined
  ) {
    throw new Refusal(
      'usage',
      `${file.name} is a project, and holds its own files and columns. Leave out --column, --index, --sheet, --pedigree and --repair-loops.`,
    );
  }
  if (hasGenomicFlag(flags)) {
    throw new Refusal(
      'usage',
      `${file.name} is a project, and holds its own relationships. Leave out the matrix, --snps, --genomic-sheet and --blend.`,
    );
  }
  return unwrap(await client.call('unpackProject', file));
}

/** Has `use` take the flags, completed from a project. For a table it does so at once, to refuse them early. */
export function withSaved<Flags extends SearchFlags & ProjectFlags, Value>(
  path: string,
  flags: Flags,
  use: (flags: Flags) => Value,
): (opened: Opened) => Value {
  if (!namesProject(path) && flags.scenario === undefined) use(flags);
  return (opened) => {
    const saved = savedSettings(path, opened, flags.scenario);
    return use(saved ? overlay(saved, flags) : flags);
  };
}

function savedSettings(path: string, { stored }: Opened, name?: string): Settings | null {
  if (name === undefined) return stored?.current ? loadSettings(stored.current.settings) : null;
  if (!stored) throw new Refusal('usage', `--scenario needs a project, and ${path} is not one.`);
  const scenario = stored.scenarios.find((saved) => saved.name === name);
  if (scenario) return loadSettings(scenario.settings);
  const names = stored.scenarios.map((saved) => quote(saved.name));
  const choice =
    names.length > 0 ? `It has ${listSome(names, 20)}.` : 'Leave out --scenario to use its settings.';
  throw new Refusal('usage', `${path} has no scenario ${quote(name)}. ${choice}`);
}

/** Any limit that is typed replaces the saved one, of whatever kind. A rule's flag replaces the saved rules of its kind. */
function overlay<Flags extends SearchFlags & ProjectFlags>(saved: Settings, flags: Flags): Flags {
  const { mode, size, rules, coancestry, meanEbv, timeLimitSeconds, gap, seed } = saved;
  const hasLimit =
    (flags.statusNumber ?? flags.coancestry ?? flags.inbreedingRate ?? flags.meanEbv) !== undefined;
  const fromProject: SearchFlags & EngineFlags = {
    mode,
    size: size ?? undefined,
    ...ruleFlagsOf(rules),
    ...(!hasLimit && { coancestry, meanEbv }),
    timeLimit: timeLimitSeconds,
    gap: 100 * gap,
    seed,
    savedMethod: saved.method,
  };
  const untyped = Object.entries(fromProject).filter(([flag]) => !flags.isTyped?.(flag));
  return { ...flags, ...Object.fromEntries(untyped) };
}
