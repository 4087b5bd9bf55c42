import type { Column } from '../../dataset';
import type { FileData } from '../../protocol';
import type { Findings } from '../findings';
import { decodeText } from './decode';
import { parseTable } from './table';

export interface Table {
  readonly columns: readonly Column[];
  readonly hasHeadings: boolean;
  readonly headingLine: number;
  readonly lines: readonly number[];
  readonly delimiter: string | null;
  readonly decimalMark: '.' | null;
  readonly sheet: string | null;
  readonly sheets: readonly string[];
  readonly format: string;
}

export interface TableOptions {
  readonly sheet?: string;
  isHeading(cell: string): boolean;
  onProgress(fraction: number): void;
}

export function readTable(file: FileData, options: TableOptions, findings: Findings): Table {
  const table = parseTable(decodeText(file), findings);
  options.onProgress(1);
  return {
    ...table,
    hasHeadings: true,
    delimiter: ',',
    decimalMark: null,
    sheet: null,
    sheets: [],
    format: 'text',
  };
}

export function listSheets(file: FileData): string[] {
  void file;
  return [];
}
