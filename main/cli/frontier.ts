import { extname } from 'node:path';
import { Refusal, unwrap } from '../../app/failure';
import type { DatasetSummary, Frontier } from '../../app/protocol';
import { describeQuality } from '../../app/wording/phrases';
import * as write from '../../app/wording/numbers';
import { EXIT, reportFailure } from './exit';
import { frontierFile } from './frontier-file';
import { withFile, type ReadingFlags } from './input';
import { frontierJson } from './json';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output';
import { withSaved, type ProjectFlags } from './project';
import { printReading } from './reading-text';
import { effortFrom, planFrom, type PlanFlags } from './settings';
import { alignColumns, printJson, printLines, printNote, printNotices, showProgress } from './terminal';

export interface FrontierFlags extends ReadingFlags, PlanFlags, ProjectFlags {
  readonly points: number;
  readonly out?: string;
}

const EXIT_BY_FAILURE: Readonly<Record<string, number>> = {
  'too-few-candidates': EXIT.infeasible,
  'minimums-over-size': EXIT.infeasible,
  'rules-conflict': EXIT.infeasible,
  'nothing-found': EXIT.nothingFound,
};

export async function frontier(file: string, flags: FrontierFlags): Promise<number> {
  const { out, json = false, points } = flags;
  const planFor = withSaved(file, flags, (whole) => ({ ...planFrom(whole), ...effortFrom(whole) }));
  const kind = out === undefined || out === STANDARD_OUTPUT ? '.csv' : extname(out).toLowerCase();
  if (kind !== '.csv' && kind !== '.svg') {
    throw new Refusal('usage', '--out needs a name that ends in .csv or .svg, or - to print the CSV.');
  }
  await checkOutput(file, flags);
  return withFile(file, flags, async (opened) => {
    const { client, summary, readSeconds } = opened;
    const request = { ...planFor(opened), points, withTrees: json };
    // Never removed, for the reason given in `select`.
    process.on('SIGINT', () => void client.call('stopFrontier', null));
    printReading(summary);
    showProgress('Searching for the most diverse selection. Ctrl-C stops.');
    const result = await client.call('frontier', request, (event) => {
      if (event.kind === 'frontier') showProgress(describeProgress(event.frontier, points));
    });
    showProgress('');
    if (!result.ok && result.failure.code in EXIT_BY_FAILURE) {
      reportFailure(result.failure, json);
      return EXIT_BY_FAILURE[result.failure.code];
    }
    const traced = unwrap(result);
    if (traced.points.length === 0) {
      reportFailure(
        { code: 'nothing-found', message: 'The search was stopped before it had a point.', problems: [] },
        json,
      );
      return EXIT.nothingFound;
    }
    if (!json && out !== STANDARD_OUTPUT) printLines(tabulate(traced, summary));
    const notices = traced.points.flatMap((point) => point.notices);
    printNotices([...new Map(notices.map((notice) => [notice.message, notice])).values()]);
    if (out !== undefined) {
      await writeOutput(out, frontierFile(kind, traced, summary));
      if (out !== STANDARD_OUTPUT) printNote(`Wrote ${out}.`);
    }
    if (json) printJson(frontierJson(traced, summary, readSeconds));
    return EXIT.result;
  });
}

function describeProgress({ points }: Frontier, wanted: number): string {
  const widest = Math.max(0, ...points.map(({ gap }) => gap ?? 1));
  return `${points.length} of ${wanted} points, the widest gap ${write.formatGap(widest)}. Ctrl-C stops.`;
}

function tabulate({ points }: Frontier, { ebvScale, statusNumberApplies }: DatasetSummary): string[] {
  const rows = points.map((point) => [
    ...(statusNumberApplies
      ? [write.formatStatusNumber(Number(write.formatHighestStatusNumber(point.limit)))]
      : []),
    write.formatLowestCoancestry(point.limit),
    statusNumberApplies
      ? write.formatStatusNumber(point.statusNumber ?? NaN)
      : write.formatCoancestry(point.coancestry ?? NaN),
    write.formatEbv(point.meanEbv ?? NaN, ebvScale),
    write.formatGain(point.gain ?? NaN, ebvScale),
    (point.status === 'optimal' ? write.formatEbv : write.formatBound)(point.bound ?? NaN, ebvScale),
    describeQuality(point),
  ]);
  const headings = [
    ...(statusNumberApplies
      ? ['Least status no.', 'Most coancestry', 'Status no.']
      : ['Most coancestry', 'Coancestry']),
    'Mean EBV',
    'Gain',
    'Bound',
    'Quality',
  ];
  return alignColumns([headings, ...rows], [...headings.keys()].slice(0, -1));
}
