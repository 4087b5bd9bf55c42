import { extname } from 'node:path';
import { toSvg } from '../../app/charts/drawing';
import { toleranceChart } from '../../app/charts/tolerance-chart';
import { Refusal, unwrap } from '../../app/failure';
import type { DatasetSummary } from '../../app/protocol';
import type { Limits, Tolerance, ToleranceRequest } from '../../app/tolerance/shapes';
import { describeLimits, describeLosses, describeOrchard } from '../../app/tolerance/wording';
import { printable } from '../../app/wording/phrases';
import { statusNumberOf } from '../../app/wording/status-number';
import { EXIT, EXIT_BY_STATUS } from './exit';
import { withFile, type Opened } from './input';
import { selectJson } from './json';
import { parentsFrom, type ParentFlags, type Parents } from './mate-parents';
import { checkOutput, writeOutput } from './output';
import { printReading } from './reading-text';
import { printJson, printLines, printNote } from './terminal';

export interface ToleranceFlags extends ParentFlags {
  readonly clone?: readonly string[];
  readonly family?: readonly string[];
  readonly leastStatusNumber?: number;
  readonly mostCoancestry?: number;
  readonly leastMeanEbv?: number;
}

const CHART_SIZE = { width: 720, height: 560 };

export async function tolerance(file: string, flags: ToleranceFlags): Promise<number> {
  const { out, json, selection, leastStatusNumber, mostCoancestry, leastMeanEbv } = flags;
  const groups = groupsFrom(flags);
  const findOrchard = parentsFrom(file, flags, 'clones to map');
  if (out !== undefined && extname(out).toLowerCase() !== '.svg')
    throw new Refusal('usage', 'The map is written as SVG. Give --out a name that ends in .svg.');
  await checkOutput(file, flags);
  if (selection !== undefined) await checkOutput(selection, { out });
  return withFile(file, flags, async (opened) => {
    const { client, summary } = opened;
    process.on('SIGINT', () => void client.call('stop', null));
    printReading(summary);
    const found = await findOrchard(opened);
    const { settings, answer } = found.result ?? {};
    const request = {
      orchard: rametsOf(found),
      groups,
      coancestry: leastStatusNumber ? 0.5 / leastStatusNumber : (mostCoancestry ?? settings?.coancestry),
      meanEbv: leastMeanEbv ?? settings?.meanEbv,
    };
    const map = request.orchard.length > 0 ? unwrap(await client.call('tolerance', request)) : null;

    if (map && !json) printLines(describeMap(map, summary));
    if (out !== undefined) {
      if (map) {
        const svg = toSvg(toleranceChart(map, CHART_SIZE, summary, true));
        await writeOutput(out, { name: out, bytes: new TextEncoder().encode(svg) });
      }
      printNote(map ? `Wrote ${out}.` : `Nothing was written to ${out}.`);
    }
    if (json) printJson(toleranceJson(map, found, opened));
    return map ? EXIT.result : EXIT_BY_STATUS[answer?.status ?? 'unknown'];
  });
}

function groupsFrom({ clone = [], family = [] }: ToleranceFlags): ToleranceRequest['groups'] {
  const groups = [
    ...clone.map((id) => ({ kind: 'clone', id }) as const),
    ...family.map((id) => ({ kind: 'family', id }) as const),
  ];
  if (groups.length > 2)
    throw new Refusal('usage', 'The map has two groups. Give --clone and --family at most twice in all.');
  return [groups.at(0) ?? null, groups.at(1) ?? null];
}

function rametsOf({ selected, result }: Parents): ToleranceRequest['orchard'] {
  // A file's amounts come as they were written.
  if (!result) return selected.map(({ id, share }) => ({ id, count: share }));
  if (result.settings.mode !== 'ramets')
    throw new Refusal('usage', 'The saved selection is not a seed orchard. Add --mode ramets to plan one.');
  return result.answer.selected.map(({ id, count }) => ({ id, count: count! }));
}

function describeMap(map: Tolerance, summary: DatasetSummary): string[] {
  return [describeOrchard(map, summary), describeLimits(map, summary), '', ...describeLosses(map)].map(
    printable,
  );
}

/** Scripts depend on this shape, so each field is named here. */
function toleranceJson(
  map: Tolerance | null,
  { result, notices }: Parents,
  { summary, readSeconds }: Opened,
): object {
  const figures = ({ coancestry, meanEbv }: Limits): object => ({
    coancestry,
    statusNumber: summary.statusNumberApplies ? statusNumberOf(coancestry) : null,
    meanEbv,
  });
  const losable = map?.losable;
  return {
    plan: map && { ramets: map.plan.ramets, ...figures(map.plan) },
    limits: map && figures(map.limits),
    groups: (map?.groups ?? []).map(({ kind, clones, ramets }, group) => ({
      kind,
      clones,
      ramets,
      most: map?.most[group],
    })),
    losable: losable ? { first: losable.first, second: losable.second, either: losable.either } : null,
    guaranteed: map?.guaranteed ?? [],
    undecided: map?.undecided ?? [],
    selection: result ? selectJson(result.answer, summary, readSeconds) : null,
    notices: [...summary.notices, ...notices].map(({ code, message }) => ({ code, message })),
  };
}
