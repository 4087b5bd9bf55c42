import * as z from 'zod/mini';
import { TABLE_FORMATS } from '../export/calls';
import { MOST_SECONDS } from '../limits';
import { mateOnWorker } from '../search/mate-on-worker';
import type { SearchPool } from '../search/pool';
import type { Feature, Handlers, OpenData, Schemas } from '../session/feature';
import { file } from '../session/shapes';
import type { MatingCalls } from './calls';
import { exportCrosses } from './export';
import { makePlan } from './make-plan';
import { readSelection } from './read-selection';
import { crossingOptions, crossingPlan } from './shapes';

const schemas: Schemas<keyof MatingCalls> = {
  planCrosses: z.object({
    selected: z
      .array(z.object({ id: z.string(), share: z.number().check(z.positive()) }))
      .check(z.minLength(1)),
    options: crossingOptions,
    timeLimitSeconds: z.number().check(z.positive(), z.lte(MOST_SECONDS)),
  }),
  stopCrosses: z.null(),
  exportCrosses: z.object({ plan: crossingPlan, format: z.enum(TABLE_FORMATS) }),
  readSelection: file,
};

function handlers(opened: () => OpenData, pool: SearchPool): Handlers<keyof MatingCalls> {
  let latest = new AbortController();
  let queue: Promise<unknown> = Promise.resolve();
  return {
    planCrosses(request) {
      const { dataset } = opened();
      latest.abort();
      const { signal } = (latest = new AbortController());
      const plan = queue.then(() => makePlan(dataset, request, (job) => mateOnWorker(pool, job, signal)));
      queue = plan.catch(() => null);
      return plan;
    },
    stopCrosses() {
      latest.abort();
      return null;
    },
    exportCrosses: ({ plan, format }) => exportCrosses(opened().dataset, plan, format),
    readSelection: (selection) => readSelection(opened().dataset, selection),
  };
}

export const matingFeature: Feature<keyof MatingCalls> = { schemas, handlers };
