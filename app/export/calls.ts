import type { Answer, FileData } from '../protocol';

export interface ExportCalls {
  /** The CSV of exactly this answer. */
  exportSelection(request: { readonly answer: Answer }): FileData;
  exportMatrix(request: null): FileData;
}
