/** Where `mate` and `tolerance` get their selection: from a file, as a project saved it, or by a search. */
import { Refusal, unwrap } from '../../app/failure';
import { namesProject } from '../../app/project/project-file';
import type { Answer, Notice, Settings } from '../../app/protocol';
import type { Chosen } from '../../app/views/find-trees';
import { countOf } from '../../app/wording/numbers';
import { describeQuality, quote } from '../../app/wording/phrases';
import { readFileData } from '../files/read';
import type { Opened } from './input';
import { withSaved } from './project';
import { search, type SelectFlags } from './select';
import { settingsFrom } from './settings';
import { printNote, printNotices } from './terminal';

export interface ParentFlags extends SelectFlags {
  readonly selection?: string;
  /** The typed flags that ask for a search, as in "--size". */
  readonly searchFlags: readonly string[];
}

interface Selected {
  readonly settings: Settings;
  readonly answer: Answer;
}

export interface Parents extends Chosen {
  /** Not given for a selection from a file. */
  readonly result?: Selected;
  readonly notices: readonly Notice[];
}

/** Refuses missing or clashing flags at once, before the file is read. */
export function parentsFrom(
  file: string,
  flags: ParentFlags,
  which = 'trees to cross',
): (opened: Opened) => Promise<Parents> {
  const { selection, scenario, searchFlags } = flags;
  if (selection !== undefined) {
    const clash = scenario === undefined ? searchFlags.at(0) : '--scenario';
    if (clash) throw new Refusal('usage', `--selection already says which ${which}. Leave out ${clash}.`);
    return (opened) => readParents(opened, selection);
  }
  if (!namesProject(file) && scenario === undefined && searchFlags.length === 0) {
    throw new Refusal(
      'usage',
      `Say which ${which}: give --selection FILE, or a size and a limit as for select.`,
    );
  }
  const settingsFor = withSaved(file, flags, settingsFrom);
  return async (opened) => {
    const { client, summary } = opened;
    const settings = settingsFor(opened)(summary);
    const saved = searchFlags.length === 0 ? await savedResult(opened, scenario) : null;
    const result = saved ?? { settings, answer: await search(client, settings, summary) };
    const { selected, notices } = result.answer;
    const size = selected.length > 0 ? ` of ${countOf(selected.length, 'tree')}` : '';
    printNote(`${saved ? 'Saved selection' : 'Selection'}${size}: ${describeQuality(result.answer)}.`);
    printNotices(notices);
    return { selected, result, notices };
  };
}

async function readParents({ client }: Opened, path: string): Promise<Parents> {
  const read = unwrap(await client.call('readSelection', unwrap(await readFileData(path))));
  const how = read.amounts === null ? 'equally' : `in proportion to ${quote(read.amounts)}`;
  printNote(`Selection of ${countOf(read.selected.length, 'tree')} from ${path}, used ${how}.`);
  printNotices(read.notices);
  return read;
}

/** A new search might end on other trees than those that the breeder saved. */
async function savedResult({ client, stored }: Opened, scenario?: string): Promise<Selected | null> {
  if (!stored) return null;
  const work = unwrap(await client.call('restoreWork', stored));
  printNotices(work.notices);
  const { settings, answer } = work.scenarios.find(({ name }) => name === scenario) ?? work;
  return settings && answer?.selected.length ? { settings, answer } : null;
}
