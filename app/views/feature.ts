import * as z from 'zod/mini';
import type { Dataset } from '../dataset';
import type { Feature } from '../session/feature';
import { makeMap } from '../tolerance/make-map';
import { toleranceRequest } from '../tolerance/shapes';
import { ancestryOf } from './ancestry';
import type { ViewCalls } from './calls';
import { familyContributions, founderContributions } from './contributions';
import { ebvDistribution } from './distribution';
import { selectedRelationships } from './relationships';
import { CandidateTable, MOST_PAGE_ROWS } from './table/candidate-table';

const chosen = { selected: z.array(z.object({ id: z.string(), share: z.number().check(z.gte(0)) })) };

export const viewFeature: Feature<keyof ViewCalls> = {
  schemas: {
    candidatePage: z.object({
      sorting: z.object({ key: z.string(), descending: z.boolean() }),
      query: z.string(),
      first: z.int().check(z.gte(0)),
      count: z.int().check(z.positive(), z.lte(MOST_PAGE_ROWS)),
    }),
    distribution: z.object(chosen),
    contributions: z.object({ ...chosen, by: z.enum(['family', 'founder']) }),
    relationships: z.object(chosen),
    ancestry: z.string(),
    tolerance: toleranceRequest,
  },
  handlers(opened) {
    const tables = new WeakMap<Dataset, CandidateTable>();
    return {
      candidatePage(request) {
        const data = opened();
        const table = tables.get(data.dataset) ?? new CandidateTable(data);
        tables.set(data.dataset, table);
        return table.page(request);
      },
      distribution: (answer) => ebvDistribution(opened().dataset, answer),
      contributions: (request) =>
        (request.by === 'family' ? familyContributions : founderContributions)(opened().dataset, request),
      relationships: (answer) => selectedRelationships(opened().dataset, answer),
      ancestry: (id) => ancestryOf(opened().dataset, id),
      tolerance: (request) => makeMap(opened(), request),
    };
  },
};
