/** Why a request cannot be met, and the nearest one that can. */
import type { Obstacle, Selection } from '../../solver/selection/problem';
import type { Notice } from '../protocol';
import * as write from '../wording/numbers';
import { countInMode } from '../wording/phrases';
import type { Question } from './question';

export function describeObstacle(question: Question, obstacle: Obstacle, nearest: Selection | null): Notice {
  const { mode, size, goal } = question.problem;
  const asked = countInMode(size, mode);
  if (obstacle.kind === 'too-few-candidates') {
    const most = write.formatCount(obstacle.available);
    const cause =
      mode === 'equal'
        ? `${asked} cannot be chosen from ${write.countOf(obstacle.available, 'candidate')}`
        : `${asked} cannot be placed, as the Max column allows ${most} in all`;
    const fix = `Ask for at most ${most}${mode === 'equal' ? '' : ', or raise some Max'}`;
    return { code: obstacle.kind, message: `${cause}. ${fix}.` };
  }
  if (obstacle.kind === 'minimums-over-size') {
    const cause = `The Min column requires ${countInMode(obstacle.required, mode)}, but the size is ${write.formatCount(size)}`;
    const fix = `Ask for at least ${write.formatCount(obstacle.required)}, or lower some Min`;
    return { code: obstacle.kind, message: `${cause}. ${fix}.` };
  }
  const none = question.plan.size === null ? 'No selection' : `No selection of ${asked}`;
  const reachable = describeNearest(question, nearest);
  return goal.kind === 'gain'
    ? { code: 'limit-too-tight', message: `${none} is as diverse as the limit asks.${reachable}` }
    : { code: 'mean-ebv-too-high', message: `${none} has so high a mean EBV.${reachable}` };
}

export function describeNearest({ problem, summary }: Question, nearest: Selection | null): string {
  if (!nearest) return '';
  const { coancestry, meanEbv } = nearest;
  return problem.goal.kind === 'gain'
    ? ` Coancestry ${write.formatLowestCoancestry(coancestry)} (status number ${write.formatHighestStatusNumber(coancestry)}) can be reached.`
    : ` Mean EBV ${write.formatHighestMeanEbv(meanEbv, summary.ebvScale)} can be reached.`;
}
