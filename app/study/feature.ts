import * as z from 'zod/mini';
import { MOST_SECONDS } from '../limits';
import { THESIS_ENGINES } from '../protocol';
import { SearchLane } from '../search/lane';
import type { SearchPool } from '../search/pool';
import type { Feature, Handlers, OpenData, Schemas } from '../session/feature';
import { COMPARISONS, MOST_DRAWN, MOST_INSTANCES, type StudyCalls } from './calls';
import { runStudy } from './run-study';

const drawn = z.int().check(z.gte(1), z.lte(MOST_DRAWN));

const schemas: Schemas<keyof StudyCalls> = {
  study: z.object({
    compare: z.enum(COMPARISONS),
    sets: z.optional(z.array(z.object({ trees: drawn, size: drawn })).check(z.minLength(1))),
    engines: z.optional(z.array(z.enum(THESIS_ENGINES)).check(z.minLength(1))),
    instances: z.int().check(z.gte(1), z.lte(MOST_INSTANCES)),
    timeLimitSeconds: z.number().check(z.positive(), z.lte(MOST_SECONDS)),
    seed: z.int().check(z.gte(0)),
  }),
  stopStudy: z.null(),
};

function handlers(opened: () => OpenData, pool: SearchPool): Handlers<keyof StudyCalls> {
  // A study yields only while it waits for a search, so stopping its lane always reaches it.
  const lane = new SearchLane(pool);
  return {
    study: (request, emit) =>
      runStudy(
        opened(),
        request,
        (job) => lane.run(job),
        (progress) => emit({ kind: 'study', progress }),
      ),
    stopStudy() {
      lane.stop();
      return null;
    },
  };
}

export const studyFeature: Feature<keyof StudyCalls> = { schemas, handlers };
