import * as z from 'zod/mini';
import { crossingPlan } from '../mating/shapes';
import type { Feature } from '../session/feature';
import { answer, file, frontier, scenarios, settings } from '../session/shapes';
import { TABLE_FORMATS, type ExportCalls } from './calls';
import { exportFrontier } from './frontier';
import { exportMatrix, exportSelectedMatrix } from './matrix';
import { exportReport } from './report/report';
import { exportSelection } from './selection';

export const exportFeature: Feature<keyof ExportCalls> = {
  schemas: {
    exportSelection: z.object({ answer, format: z.optional(z.enum(TABLE_FORMATS)) }),
    exportMatrix: z.nullable(z.object({ answer })),
    exportFrontier: frontier,
    exportReport: z.object({
      settings,
      answer,
      frontier: z.nullable(frontier),
      crossing: z.optional(crossingPlan),
      scenarios: z.optional(scenarios),
      file: z.union([file, z.literal('sample')]),
      pedigreeFile: z.optional(file),
      genomicFile: z.optional(file),
    }),
  },
  handlers: (opened) => ({
    exportSelection: (request) => exportSelection(opened().dataset, request.answer.selected, request.format),
    exportMatrix: (request) =>
      request
        ? exportSelectedMatrix(opened().dataset, request.answer.selected)
        : exportMatrix(opened().dataset),
    exportFrontier: (request) => exportFrontier(request, opened().dataset.name),
    exportReport: (request) => exportReport(opened(), request),
  }),
};
