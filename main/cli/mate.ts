import { Refusal, unwrap } from '../../app/failure';
import type { CrossingOptions, CrossingPlan } from '../../app/mating/calls';
import { noPlan } from '../../app/mating/make-plan';
import { crossColumns, describeOptions, planFacts } from '../../app/mating/wording';
import { namesProject } from '../../app/project/project-file';
import { EXIT_BY_STATUS } from './exit';
import { withFile, type Opened } from './input';
import { selectJson } from './json';
import { parentsFrom, type Parents, type ParentFlags } from './mate-parents';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output';
import { printReading } from './reading-text';
import { outputFormat, selectionFile } from './selection-file';
import { alignColumns, printJson, printLines, printNote, printNotices, showProgress } from './terminal';

export type MateFlags = ParentFlags & Partial<CrossingOptions>;

export async function mate(file: string, flags: MateFlags): Promise<number> {
  if (!namesProject(file)) optionsFrom(flags);
  const findParents = parentsFrom(file, flags);
  const { out, json, selection, timeLimit } = flags;
  const format = outputFormat(flags);
  if (format === 'report' && selection !== undefined) {
    throw new Refusal(
      'usage',
      'A report needs a search or a project. With --selection, write .csv or .xlsx.',
    );
  }
  await checkOutput(file, flags);
  if (selection !== undefined) await checkOutput(selection, { out });
  return withFile(file, flags, async (opened) => {
    const { client, summary } = opened;
    const options = optionsFrom(flags, opened.stored?.crossing);
    let interrupted = false;
    process.on('SIGINT', () => {
      interrupted = true;
      void client.call('stop', null);
      void client.call('stopCrosses', null);
    });
    printReading(summary);
    const parents = await findParents(opened);
    const { selected, result } = parents;
    showProgress('Planning the crosses. Ctrl-C stops.');
    const planned =
      selected.length > 0
        ? await client.call('planCrosses', { selected, options, timeLimitSeconds: timeLimit })
        : null;
    showProgress('');
    const plan = planned ? unwrap(planned) : noPlan(options, result?.answer.status ?? 'unknown');

    const found = plan.crosses.length > 0;
    if (found && !json && out !== STANDARD_OUTPUT) printLines(describePlan(plan, summary.ebvScale));
    printNotices(plan.notices);
    if (out !== undefined && found) {
      await writeOutput(
        out,
        format !== 'report'
          ? unwrap(await client.call('exportCrosses', { plan, format }))
          : await selectionFile(opened, { ...result!, crossing: plan }, format, interrupted),
      );
    }
    if (out !== undefined && out !== STANDARD_OUTPUT)
      printNote(found ? `Wrote ${out}.` : `Nothing was written to ${out}.`);
    if (json) printJson(mateJson(plan, parents, opened));
    return EXIT_BY_STATUS[plan.status];
  });
}

function optionsFrom(flags: MateFlags, saved?: CrossingOptions): CrossingOptions {
  const crosses = flags.crosses ?? saved?.crosses;
  if (crosses === undefined) throw new Refusal('usage', 'Give --crosses K, the number of crosses.');
  return {
    crosses,
    aim: flags.aim ?? saved?.aim ?? 'inbreeding',
    allowSelfs: flags.allowSelfs ?? saved?.allowSelfs ?? false,
    allowRepeats: flags.allowRepeats ?? saved?.allowRepeats ?? false,
    maxCrossCoancestry: flags.maxCrossCoancestry ?? saved?.maxCrossCoancestry,
  };
}

function describePlan(plan: CrossingPlan, ebvScale: number): string[] {
  const columns = crossColumns(ebvScale);
  const rows = plan.crosses.map((cross) => columns.map(({ text }) => text(cross)));
  return [
    ...alignColumns([columns.map(({ heading }) => heading), ...rows], [2, 3]),
    '',
    describeOptions(plan.options),
    ...alignColumns(planFacts(plan, ebvScale)),
  ];
}

/** Scripts depend on this shape, so each field is named here. */
function mateJson(
  plan: CrossingPlan,
  { result, notices }: Parents,
  { summary, readSeconds }: Opened,
): object {
  return {
    status: plan.status,
    meanInbreeding: plan.meanInbreeding,
    randomInbreeding: plan.randomInbreeding,
    meanEbv: plan.meanEbv,
    crosses: plan.crosses.map(({ parent1, parent2, midParentEbv, expectedInbreeding }) => ({
      parent1,
      parent2,
      midParentEbv,
      expectedInbreeding,
    })),
    unused: plan.unused,
    selection: result ? selectJson(result.answer, summary, readSeconds) : null,
    notices: [...summary.notices, ...notices, ...plan.notices].map(({ code, message }) => ({
      code,
      message,
    })),
  };
}
