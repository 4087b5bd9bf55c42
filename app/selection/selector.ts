import type { Selection } from '../../solver/selection/problem';
import { topSelection } from '../../solver/selection/top';
import type { Dataset } from '../dataset';
import { Refusal } from '../failure';
import type { Answer, DatasetSummary, Plan, Reach, Settings } from '../protocol';
import { SearchLane, type Progress } from '../search/lane';
import type { SearchPool } from '../search/pool';
import { searchFailed, toAnswer, toFinalAnswer } from './answer';
import { describeObstacle } from './obstacle';
import { goalOf, pose } from './question';
import { withoutProof } from './salvage';
import { throttle } from './throttle';

const PROGRESS_MS = 100;

/** The reach only sets the ends of a slider, so a quick and nearly best answer will do. */
const REACH_SEARCH = { options: { seed: 1, gap: 0.02 }, timeLimitSeconds: 1 };

/** A limit within this factor of the lowest coancestry found is hard to meet from scratch. */
const TIGHT = 1.02;

/** Ramets and shares can be spread over thousands of clones, far more than an orchard would plant. */
const ORCHARD_STATUS_NUMBER = 20;

/** Answers questions about one dataset. */
export class Selector {
  private readonly selections: SearchLane;
  private readonly reaches: SearchLane;
  /** By mode and size. */
  private readonly mostDiverse = new Map<string, Selection>();
  private unfinished: { question: string; selection: Selection } | null = null;

  constructor(
    readonly dataset: Dataset,
    readonly summary: DatasetSummary,
    pool: SearchPool,
  ) {
    this.selections = new SearchLane(pool);
    this.reaches = new SearchLane(pool);
  }

  async select(settings: Settings, onAnswer: (answer: Answer) => void): Promise<Answer> {
    const { seed, gap, timeLimitSeconds } = settings;
    const question = pose(this.dataset, this.summary, settings, goalOf(settings));
    const { problem } = question;
    const progress = throttle(PROGRESS_MS, (latest: Progress) => onAnswer(toAnswer(question, latest)));
    const options = { seed, gap, start: this.startFor(settings) };
    const end = await this.selections.run({ problem, options, timeLimitSeconds }, progress.offer);
    progress.cancel();
    const outcome = end.crash === null ? end.outcome : withoutProof(problem, end.outcome);
    if ('selection' in outcome) {
      this.unfinished =
        outcome.gap > gap ? { question: questionKey(settings), selection: outcome.selection } : null;
    } else if (outcome.nearest) this.keepIfMostDiverse(settings, outcome.nearest);
    return toFinalAnswer(question, { ...end, outcome });
  }

  async reach(request: Plan): Promise<Reach> {
    const question = pose(this.dataset, this.summary, request, { kind: 'diversity', meanEbv: null });
    const { problem } = question;
    const { outcome, crash } = await this.reaches.run({ problem, ...REACH_SEARCH });
    if (outcome.status === 'infeasible') {
      const { code, message } = describeObstacle(question, outcome.obstacle, null);
      throw new Refusal(code, message);
    }
    if (crash !== null && outcome.status === 'unknown') throw searchFailed(crash);
    const top = topSelection(problem);
    if (!top) throw new Refusal('bad-size', 'No selection of this size meets Min and Max.');
    if ('selection' in outcome) this.keepIfMostDiverse(request, outcome.selection);
    const lowest = this.keepIfMostDiverse(request, top).coancestry;
    return {
      lowestCoancestry: lowest,
      topCoancestry: top.coancestry,
      topMeanEbv: top.meanEbv,
      suggestedCoancestry: suggestLimit(request, lowest, top.coancestry),
    };
  }

  stop(): void {
    this.selections.stop();
  }

  close(): void {
    this.selections.stop();
    this.reaches.stop();
  }

  /**
   * Searching on must not lose what was found, and a coancestry offered as reachable must be reached.
   * Any other search starts afresh, so that its answer depends on the seed and not on earlier questions.
   */
  private startFor(settings: Settings): Selection | undefined {
    if (this.unfinished?.question === questionKey(settings)) return this.unfinished.selection;
    if (settings.coancestry === undefined) return undefined;
    const diverse = this.mostDiverse.get(sizeKey(settings));
    return diverse && settings.coancestry <= TIGHT * diverse.coancestry ? diverse : undefined;
  }

  /** Gives the most diverse selection now known at this size. */
  private keepIfMostDiverse(request: Plan, selection: Selection): Selection {
    const known = this.mostDiverse.get(sizeKey(request));
    if (known && known.coancestry <= selection.coancestry) return known;
    this.mostDiverse.set(sizeKey(request), selection);
    return selection;
  }
}

function sizeKey({ mode, size }: Plan): string {
  return `${mode} ${size}`;
}

function questionKey(settings: Settings): string {
  return `${sizeKey(settings)} ${settings.coancestry} ${settings.meanEbv}`;
}

/** Halfway along the range of status numbers, or less for an orchard; whole where the range allows. */
function suggestLimit({ mode }: Plan, lowest: number, top: number): number {
  const most = mode === 'equal' ? Infinity : Math.max(ORCHARD_STATUS_NUMBER, 2 * (0.5 / top));
  const statusNumber = Math.min(most, (0.5 / lowest + 0.5 / top) / 2);
  const whole = 0.5 / Math.round(statusNumber);
  return whole >= lowest && whole <= top ? whole : Math.min(top, Math.max(lowest, 0.5 / statusNumber));
}
