/** The file that `select --out` writes, in the format that its ending names. */
import { extname } from 'node:path';
import type { ReportRequest, TableFormat } from '../../app/export/calls';
import { Refusal, unwrap } from '../../app/failure';
import type { FileData, Frontier, Settings } from '../../app/protocol';
import type { Opened } from './input';
import { printNote, showProgress } from './terminal';

export type OutputFormat = TableFormat | 'report';

const FORMAT_BY_ENDING: Readonly<Record<string, OutputFormat>> = {
  '.xlsx': 'xlsx',
  '.html': 'report',
  '.htm': 'report',
};

/** Enough for the report's chart, which shows what is left unproven as a band. */
const REPORT_FRONTIER = { points: 20, gap: 0.01, timeLimitSeconds: 5 };

/** Any other ending, or none, is CSV. */
export function outputFormat({ out, decimalComma }: { out?: string; decimalComma?: boolean }): OutputFormat {
  const format = FORMAT_BY_ENDING[extname(out ?? '').toLowerCase()] ?? 'csv';
  if (!decimalComma) return format;
  if (out !== undefined && format === 'csv') return 'csv-decimal-comma';
  throw new Refusal('usage', '--decimal-comma is for CSV. Give it with --out FILE.csv or --out -.');
}

/** `hurried` leaves the frontier out of a report, for a user who has pressed Ctrl-C. */
export async function selectionFile(
  opened: Opened,
  { settings, answer, crossing }: Pick<ReportRequest, 'settings' | 'answer' | 'crossing'>,
  format: OutputFormat,
  hurried: boolean,
): Promise<FileData> {
  const { client, request } = opened;
  if (format !== 'report') return unwrap(await client.call('exportSelection', { answer, format }));
  const frontier = hurried ? null : await traceFrontier(opened, settings);
  const files = {
    file: request.file,
    pedigreeFile: request.pedigree?.file,
    genomicFile: request.genomic?.file,
  };
  return unwrap(await client.call('exportReport', { settings, answer, frontier, crossing, ...files }));
}

async function traceFrontier({ client }: Opened, settings: Settings): Promise<Frontier | null> {
  const stop = (): void => void client.call('stopFrontier', null);
  process.on('SIGINT', stop);
  showProgress('Tracing the frontier for the report. Ctrl-C stops.');
  const result = await client.call('frontier', { ...settings, ...REPORT_FRONTIER });
  showProgress('');
  process.off('SIGINT', stop);
  if (result.ok) return result.value;
  printNote(`The report has no frontier. ${result.failure.message}`);
  return null;
}
