import * as z from 'zod/mini';
import type { Feature } from '../session/feature';
import { answer } from '../session/shapes';
import type { ExportCalls } from './calls';
import { exportMatrix } from './matrix';
import { exportSelection } from './selection';

export const exportFeature: Feature<keyof ExportCalls> = {
  schemas: { exportSelection: z.object({ answer }), exportMatrix: z.null() },
  handlers: (opened) => ({
    exportSelection: (request) => exportSelection(opened().dataset, request.answer.selected),
    exportMatrix: () => exportMatrix(opened().dataset),
  }),
};
