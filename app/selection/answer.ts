/** From the solver's indices to a breeder's trees, figures and sentences. */
import type { Obstacle, Selection } from '../../solver/selection/problem';
import { compareIds, type Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { Answer, Notice, SelectedTree } from '../protocol';
import type { Progress, SearchEnd } from '../search/lane';
import { countOf, formatHighestStatusNumber, formatLowestCoancestry } from '../wording/numbers';

/** What an outcome is an answer to. */
export interface Question {
  readonly dataset: Dataset;
  readonly size: number;
  readonly candidateMean: number;
}

const NO_FIGURES = {
  meanEbv: null,
  gain: null,
  bound: null,
  gap: null,
  coancestry: null,
  statusNumber: null,
  selected: [],
};

export function toAnswer(question: Question, { outcome, seconds }: Progress): Answer {
  const { status } = outcome;
  if ('selection' in outcome) {
    const { meanEbv, coancestry } = outcome.selection;
    return {
      status,
      meanEbv,
      gain: meanEbv - question.candidateMean,
      bound: outcome.bound,
      gap: outcome.gap,
      coancestry,
      statusNumber: 0.5 / coancestry,
      selected: describeTrees(question, outcome.selection),
      lowestCoancestry: null,
      notices: [],
      seconds,
    };
  }
  const notices =
    'obstacle' in outcome ? [describeObstacle(outcome.obstacle, question.size, outcome.nearest)] : [];
  return { status, ...NO_FIGURES, lowestCoancestry: outcome.nearest?.coancestry ?? null, notices, seconds };
}

/** Adds why the search ended, where that matters. A crash that left nothing to show is a failure. */
export function toFinalAnswer(question: Question, end: SearchEnd): Answer {
  const { outcome, crash } = end;
  const answer = toAnswer(question, end);
  if (outcome.status === 'unknown') {
    if (crash !== null) throw searchFailed(crash);
    const why = end.stopped ? 'The search was stopped' : 'Time ran out';
    const message = `${why} before a selection was found or shown to be impossible. Allow more time, or loosen the limit.`;
    return {
      ...answer,
      notices: [{ code: 'nothing-found', message: message + describeNearest(outcome.nearest) }],
    };
  }
  if (crash === null) return answer;
  const message = `The search ended early on a fault (${crash}). This is the best that it had found.`;
  return { ...answer, notices: [...answer.notices, { code: 'search-crashed', message }] };
}

export function searchFailed(crash: string): Refusal {
  return new Refusal('search-failed', `The search ended on a fault before it found a selection: ${crash}`);
}

export function describeObstacle(obstacle: Obstacle, size: number, nearest: Selection | null): Notice {
  const trees = countOf(size, 'tree');
  switch (obstacle.kind) {
    case 'too-few-candidates':
      return {
        code: obstacle.kind,
        message: `${trees} cannot be chosen from ${countOf(obstacle.available, 'candidate')}. Ask for fewer.`,
      };
    case 'minimums-over-size':
      return {
        code: obstacle.kind,
        message: `The Min column requires ${countOf(obstacle.required, 'tree')}, but the size is ${size}. Ask for more, or lower some Min.`,
      };
    case 'limit':
      return {
        code: 'limit-too-tight',
        message: `No selection of ${trees} is as diverse as the limit asks.${describeNearest(nearest)}`,
      };
  }
}

function describeNearest(nearest: Selection | null): string {
  if (!nearest) return '';
  const { coancestry } = nearest;
  return ` Coancestry ${formatLowestCoancestry(coancestry)} (status number ${formatHighestStatusNumber(coancestry)}) can be reached.`;
}

function describeTrees({ dataset, size }: Question, { trees, amounts }: Selection): SelectedTree[] {
  const { ids, rows, otherColumns } = dataset;
  const { pedigree, ebv } = dataset.candidates;
  return Array.from(trees, (tree, k) => ({
    id: ids[tree],
    female: ids[pedigree.female[tree]] ?? null,
    male: ids[pedigree.male[tree]] ?? null,
    count: amounts[k],
    share: amounts[k] / size,
    ebv: ebv[tree],
    inbreeding: pedigree.inbreeding[tree],
    other: otherColumns.map(({ cells }) => cells[rows[tree]]),
  })).sort((a, b) => b.ebv - a.ebv || compareIds(a.id, b.id));
}
