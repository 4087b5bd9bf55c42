import type { CrossingPlan } from '../mating/calls';
import type { Answer, FileData, Frontier, Scenario, Settings } from '../protocol';

export const TABLE_FORMATS = ['csv', 'csv-decimal-comma', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface ReportRequest {
  readonly settings: Settings;
  readonly answer: Answer;
  /** Of the same plan, if there is one to show. */
  readonly frontier: Frontier | null;
  /** For this answer, if one has been asked for. */
  readonly crossing?: CrossingPlan;
  /** Of the same data, to be compared in a table. */
  readonly scenarios?: readonly Scenario[];
  /** The files that were opened, for their checksums. */
  readonly file: FileData | 'sample';
  readonly pedigreeFile?: FileData;
  readonly genomicFile?: FileData;
}

export interface ExportCalls {
  /** The trees of exactly this answer, as `csv` unless told otherwise. */
  exportSelection(request: { readonly answer: Answer; readonly format?: TableFormat }): FileData;
  /** Among the trees of an answer, or among all. */
  exportMatrix(request: { readonly answer: Answer } | null): FileData;
  exportFrontier(frontier: Frontier): FileData;
  exportReport(request: ReportRequest): FileData;
}
