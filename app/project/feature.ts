import * as z from 'zod/mini';
import { COLUMN_ROLES } from '../import/columns/headings';
import { crossingOptions } from '../mating/shapes';
import type { Feature } from '../session/feature';
import { answer, file, openRequest, scenarios, settings } from '../session/shapes';
import type { ProjectCalls } from './calls';
import { digestData } from './digest';
import { storedWork } from './format/manifest';
import { packProject } from './format/pack';
import { unpackProject } from './format/unpack';
import { restoreWork } from './restore';

const resolved = {
  sheet: z.nullable(z.string()),
  columns: z.partialRecord(z.enum(COLUMN_ROLES), z.string()),
};

export const projectFeature: Feature<keyof ProjectCalls> = {
  schemas: {
    digestData: z.null(),
    packProject: z.object({
      request: openRequest,
      reading: z.object({
        ...resolved,
        pedigree: z.nullable(z.object(resolved)),
        genomic: z.nullish(z.object({ sheet: resolved.sheet })),
      }),
      dataDigest: z.nullable(z.string()),
      work: z.object({
        settings: z.nullable(settings),
        answer: z.nullable(answer),
        scenarios,
        crossing: z.optional(crossingOptions),
      }),
      quick: z.optional(z.boolean()),
    }),
    unpackProject: file,
    restoreWork: storedWork,
  },
  handlers: (opened) => ({
    digestData: () => digestData(opened().dataset),
    packProject,
    unpackProject,
    restoreWork: (stored) => restoreWork(opened(), stored),
  }),
};
