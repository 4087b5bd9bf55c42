/** What a session asks to have read, and the inside of the thread that reads it. */
import type { Dataset } from '../dataset';
import { toFailure } from '../failure';
import { withGenomic } from '../genomic/read-genomic';
import { previewFile } from '../import/preview';
import { readDataset } from '../import/read-dataset';
import { summarise } from '../import/summary';
import type { Argument, Channel, DatasetSummary, Preview, Result } from '../protocol';
import { sampleFile } from '../sample/sample-file';
import type { Thread } from '../thread';

export type ReadJob =
  | { readonly kind: 'open'; readonly request: Argument<'open'> }
  | { readonly kind: 'preview'; readonly request: Argument<'preview'> };

export interface Products {
  readonly open: { readonly dataset: Dataset; readonly summary: DatasetSummary };
  readonly preview: Preview;
}

export type Product = Products[ReadJob['kind']];
export type ReadReport = { readonly fraction: number } | { readonly result: Result<Product> };
export type ReaderThread = Thread<ReadJob, ReadReport>;

/** The part of the progress that the trees are given when a genomic file follows. */
const TREES_SHARE = 0.05;

export function performJob(job: ReadJob, onProgress?: (fraction: number) => void): Product {
  if (job.kind === 'preview') return previewFile(job.request);
  const { file, ...options } = job.request;
  const share = options.genomic ? TREES_SHARE : 1;
  const trees = readDataset(file === 'sample' ? sampleFile() : file, options, (part) =>
    onProgress?.(part * share),
  );
  const dataset = options.genomic
    ? withGenomic(trees, options.genomic, (part) => onProgress?.(share + part * (1 - share)))
    : trees;
  return { dataset, summary: summarise(dataset, file === 'sample' || Boolean(options.simulated)) };
}

export function serveReading(channel: Channel<ReadReport, ReadJob>): void {
  channel.listen((job) => {
    try {
      const value = performJob(job, (fraction) => channel.send({ fraction }));
      channel.send({ result: { ok: true, value } });
    } catch (error) {
      channel.send({ result: { ok: false, failure: toFailure(error) } });
    }
  });
}
