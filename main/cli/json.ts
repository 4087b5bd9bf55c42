/** What `--json` prints. Scripts depend on these shapes, so each field is named here and none leaks in. */
import type { Answer, DatasetSummary, Frontier, GenomicReading, Notice } from '../../app/protocol';

export function selectJson(answer: Answer, summary: DatasetSummary, readSeconds: number): object {
  return {
    status: answer.status,
    meanEbv: answer.meanEbv,
    gain: answer.gain,
    bound: answer.bound,
    coancestryBound: answer.coancestryBound,
    gap: answer.gap,
    coancestry: answer.coancestry,
    statusNumber: summary.statusNumberApplies ? answer.statusNumber : null,
    selected: answer.selected.map(({ id, count, share, ebv }) => ({ id, count, share, ebv })),
    traits: (answer.traits ?? []).map(({ column, mean, candidatesMean, missing }) => ({
      column,
      mean,
      candidatesMean,
      missing,
    })),
    rules: (answer.rules ?? []).map(({ key, text, usage, binds }) => ({ key, text, usage, binds })),
    conflict: answer.conflict ?? null,
    lowestCoancestry: answer.lowestCoancestry,
    highestMeanEbv: answer.highestMeanEbv,
    statistics: answer.statistics
      ? {
          choicePoints: answer.statistics.choicePoints,
          rootBound: answer.statistics.rootBound,
          rootDualGap: answer.statistics.rootDualGap,
        }
      : null,
    notices: [...summary.notices, ...answer.notices].map(({ code, message }) => ({ code, message })),
    seconds: { read: readSeconds, solve: answer.seconds },
  };
}

export function frontierJson({ points }: Frontier, summary: DatasetSummary, readSeconds: number): object {
  return {
    points: points.map(({ limit, selected = [], ...figures }) => ({
      limit,
      ...selectJson({ ...figures, selected }, summary, readSeconds),
    })),
  };
}

export function checkJson(summary: DatasetSummary): object {
  return {
    trees: summary.trees,
    candidates: summary.candidates,
    withoutEbv: summary.withoutEbv,
    families: summary.families,
    founders: summary.founders,
    generations: summary.generations,
    meanEbv: summary.meanEbv,
    meanInbreeding: summary.meanInbreeding,
    coancestry: summary.coancestry,
    columns: summary.columns,
    pedigreeColumns: summary.pedigree?.columns ?? null,
    index: summary.index?.map(({ column, weight }) => ({ column, weight })) ?? null,
    otherColumns: summary.otherColumns,
    genomic: summary.genomic && genomicJson(summary.genomic),
    notices: summary.notices.map(withLines),
  };
}

function genomicJson({ kind, trees, matched, markers, missingCalls, blend, ridge }: GenomicReading): object {
  return { kind, trees, matched, markers, missingCalls, blend, ridge };
}

export function matrixJson(summary: DatasetSummary, out: string): object {
  return { out, trees: summary.genomic?.matched ?? summary.trees, notices: summary.notices.map(withLines) };
}

function withLines({ code, message, lines = [], file }: Notice): Notice {
  return { code, message, lines, file };
}
