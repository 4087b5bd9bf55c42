import type { SessionClient } from '../../app/client';
import { unwrap } from '../../app/failure';
import type { Answer, DatasetSummary, Settings } from '../../app/protocol';
import { describeQuality } from '../../app/wording/phrases';
import { describeAnswer, describeProgress, describeRate } from './answer-text';
import { methodFrom, type EngineFlags } from './engine-flags';
import { EXIT_BY_STATUS } from './exit';
import { withFile, type ReadingFlags } from './input';
import { selectJson } from './json';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output';
import { withSaved, type ProjectFlags } from './project';
import { printReading } from './reading-text';
import { outputFormat, selectionFile } from './selection-file';
import { settingsFrom, type SearchFlags } from './settings';
import { printJson, printLines, printNote, printNotices, showProgress } from './terminal';

export interface SelectFlags extends ReadingFlags, SearchFlags, EngineFlags, ProjectFlags {
  readonly out?: string;
  readonly decimalComma?: boolean;
}

const PROGRESS_MS = 100;

export async function select(file: string, flags: SelectFlags): Promise<number> {
  const settingsFor = withSaved(file, flags, settingsWithMethod);
  const { out, json } = flags;
  const format = outputFormat(flags);
  await checkOutput(file, flags);
  return withFile(file, flags, async (opened) => {
    const { client, summary, readSeconds } = opened;
    let interrupted = false;
    // Never removed: a launcher may pass on a Ctrl-C that has already arrived, and the answer must still print.
    process.on('SIGINT', () => {
      interrupted = true;
      void client.call('stop', null);
    });
    printReading(summary);
    const settings = settingsFor(opened)(summary);
    if (flags.inbreedingRate !== undefined) printNote(describeRate(flags.inbreedingRate, summary));
    const answer = await search(client, settings, summary);

    // The text comes before the file, so that a failed write does not lose the search.
    if (out === STANDARD_OUTPUT) printNote(`${describeQuality(answer)}.`);
    else if (!json) printLines(describeAnswer(answer, summary, settings));
    printNotices(answer.notices);
    if (out !== undefined && answer.selected.length > 0) {
      await writeOutput(out, await selectionFile(opened, { settings, answer }, format, interrupted));
      if (out !== STANDARD_OUTPUT) printNote(`Wrote ${out}.`);
    } else if (out !== undefined && out !== STANDARD_OUTPUT) printNote(`Nothing was written to ${out}.`);
    if (json) printJson(selectJson(answer, summary, readSeconds));
    return EXIT_BY_STATUS[answer.status];
  });
}

function settingsWithMethod(flags: SelectFlags): (summary: DatasetSummary) => Settings {
  const settingsFor = settingsFrom(flags);
  const method = methodFrom(flags);
  return (summary) => ({ ...settingsFor(summary), ...(method && { method }) });
}

export async function search(
  client: SessionClient,
  settings: Settings,
  summary: DatasetSummary,
): Promise<Answer> {
  const startedAt = performance.now();
  let latest: Answer | null = null;
  const ticker = setInterval(
    () => showProgress(describeProgress(latest, (performance.now() - startedAt) / 1000, summary)),
    PROGRESS_MS,
  );
  const result = await client.call('select', settings, (event) => {
    if (event.kind === 'answer') latest = event.answer;
  });
  clearInterval(ticker);
  showProgress('');
  return unwrap(result);
}
