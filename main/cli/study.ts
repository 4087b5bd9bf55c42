import { unwrap } from '../../app/failure';
import type { Notice } from '../../app/protocol';
import type { StudyProgress, StudyRequest, StudyResult, StudyRow } from '../../app/study/calls';
import { describeMethod, nameOf } from '../../app/study/plan';
import { countOf, formatCount } from '../../app/wording/numbers';
import { EXIT } from './exit';
import { withFile, type ReadingFlags } from './input';
import { printReading } from './reading-text';
import { alignColumns, printJson, printLines, printNote, printNotices, showProgress } from './terminal';

export interface StudyFlags extends ReadingFlags, Omit<StudyRequest, 'timeLimitSeconds'> {
  readonly timeLimit: number;
}

export function study(file: string, flags: StudyFlags): Promise<number> {
  const { compare, sets, engines, instances, timeLimit, seed } = flags;
  return withFile(file, flags, async ({ client, summary }) => {
    // Never removed, for the reason given in `select`.
    process.on('SIGINT', () => void client.call('stopStudy', null));
    printReading(summary);
    const request = { compare, sets, engines, instances, timeLimitSeconds: timeLimit, seed };
    const reply = await client.call('study', request, (event) => {
      if (event.kind === 'study') reportProgress(event.progress);
    });
    showProgress('');
    const result = unwrap(reply);
    if (flags.json) printJson(studyJson(result, summary.notices));
    else if (result.rows.length > 0) printLines(tabulate(result.rows));
    printNotices(result.notices);
    if (result.notices.some(({ code }) => code === 'engines-disagree' || code === 'run-failed')) {
      return EXIT.fault;
    }
    if (result.rows.length > 0) return EXIT.result;
    return result.stopped ? EXIT.nothingFound : EXIT.badInput;
  });
}

function reportProgress({ done, runs, longestSeconds }: StudyProgress): void {
  if (done === 0) {
    const [length, unit] =
      longestSeconds > 600 ? [longestSeconds / 60, 'minute'] : [longestSeconds, 'second'];
    printNote(
      `${countOf(runs, 'run')}: at most ${countOf(Math.ceil(length), unit)} of searching, with the proofs of the optima. Ctrl-C gives the results so far.`,
    );
  }
  showProgress(`${formatCount(done)} of ${countOf(runs, 'run')} done. Ctrl-C stops.`);
}

function tabulate(rows: readonly StudyRow[]): string[] {
  const percent = (fraction: number | null, decimals: number): string =>
    fraction === null ? '-' : `${Number((100 * fraction).toFixed(decimals)).toFixed(decimals)}%`;
  const headings = ['Z:N', 'Method', 'Proven', 'Seconds', 'Error', 'None found', 'Choice points', 'Root gap'];
  const cells = rows.map((row) => [
    nameOf(row),
    describeMethod(row.method),
    `${row.proven}/${row.instances}`,
    row.meanSeconds.toFixed(2),
    percent(row.meanRelativeError, 3) + (row.optimumUnproven > 0 ? '*' : ''),
    String(row.nothingFound),
    row.meanChoicePoints === null ? '-' : formatCount(Math.round(row.meanChoicePoints)),
    percent(row.meanRootDualGap, 2),
  ]);
  const lines = alignColumns([headings, ...cells], [...headings.keys()].slice(2));
  const unproven = rows.some(({ optimumUnproven }) => optimumUnproven > 0);
  return unproven ? [...lines, '* Error and root gap rest in part on an unproven optimum.'] : lines;
}

/** Scripts depend on this shape, so each field is named here. */
function studyJson({ stopped, rows, notices }: StudyResult, ofFile: readonly Notice[]): object {
  return {
    stopped,
    rows: rows.map(({ method, ...row }) => ({
      trees: row.trees,
      size: row.size,
      engine: method.engine,
      ordering: method.engine === 'mip' ? null : (method.ordering ?? 'dom-wdeg'),
      dominance: method.dominance ?? false,
      costConstraint: method.costConstraint ?? false,
      instances: row.instances,
      proven: row.proven,
      nothingFound: row.nothingFound,
      optimumUnproven: row.optimumUnproven,
      meanSeconds: row.meanSeconds,
      meanRelativeError: row.meanRelativeError,
      meanChoicePoints: row.meanChoicePoints,
      meanRootDualGap: row.meanRootDualGap,
    })),
    notices: [...ofFile, ...notices].map(({ code, message }) => ({ code, message })),
  };
}
