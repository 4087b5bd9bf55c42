import { SessionClient } from '../../app/client';
import { Refusal, unwrap } from '../../app/failure';
import type { StoredWork } from '../../app/project/calls';
import { isProject } from '../../app/project/project-file';
import type { ColumnChoice, DatasetSummary, IndexTerm, OpenRequest } from '../../app/protocol';
import { readFileData } from '../files/read';
import { startSessionThread } from '../threads/session-thread';
import { reportFailure } from './exit';
import { genomicSource, type GenomicFlags } from './genomic-flags';
import { unpack } from './project';
import { showProgress } from './terminal';

/** The flags of every command that reads a file. */
export interface ReadingFlags extends GenomicFlags {
  readonly column?: ColumnChoice;
  readonly index?: readonly IndexTerm[];
  readonly sheet?: string;
  readonly pedigree?: string;
  readonly pedigreeColumn?: ColumnChoice;
  readonly pedigreeSheet?: string;
  readonly repairLoops?: boolean;
  readonly json?: boolean;
}

type OpeningFlags = ReadingFlags & { readonly pedigreeOnly?: boolean };

export interface Opened {
  readonly client: SessionClient;
  readonly request: OpenRequest;
  readonly summary: DatasetSummary;
  readonly readSeconds: number;
  /** Given if the file is a project. */
  readonly stored?: StoredWork;
}

/** Opens a file in a session that lasts as long as the work. */
export async function withFile<Value>(
  path: string,
  flags: OpeningFlags,
  work: (opened: Opened) => Value | Promise<Value>,
): Promise<Value> {
  const startedAt = performance.now();
  // Ending by the signal itself waits for no thread or pipe, and also stops a shell's loop over files.
  const interrupt = (): void => {
    const message = `Stopped while reading ${path}. Nothing was selected or written.`;
    showProgress('');
    reportFailure({ code: 'interrupted', message, problems: [] }, flags.json ?? false);
    process.off('SIGINT', interrupt).kill(process.pid, 'SIGINT');
  };
  process.on('SIGINT', interrupt);
  const session = startSessionThread(__dirname);
  try {
    const client = new SessionClient(session);
    const file = path === 'sample' ? path : unwrap(await readFileData(path));
    const project = file !== 'sample' && isProject(file) ? await unpack(client, file, flags) : null;
    const request = project?.request ?? (await openRequest(file, flags));
    const result = await client.call('open', request, (event) => {
      if (event.kind === 'progress') showProgress(`Reading: ${Math.floor(100 * event.fraction)}%`);
    });
    showProgress('');
    const summary = unwrap(result);
    process.off('SIGINT', interrupt);
    const readSeconds = (performance.now() - startedAt) / 1000;
    return await work({ client, request, summary, readSeconds, stored: project?.stored });
  } finally {
    await session.close();
  }
}

async function openRequest(file: OpenRequest['file'], flags: OpeningFlags): Promise<OpenRequest> {
  const { column, sheet, pedigree, pedigreeColumn, pedigreeSheet, repairLoops, pedigreeOnly } = flags;
  if (pedigree === undefined && (pedigreeColumn ?? pedigreeSheet) !== undefined) {
    throw new Refusal('usage', '--pedigree-column and --pedigree-sheet need --pedigree FILE.');
  }
  if (flags.index && column?.ebv !== undefined) {
    throw new Refusal('usage', '--index takes the place of the EBV column. Leave out --column ebv.');
  }
  return {
    file,
    index: flags.index,
    sheet,
    columns: column,
    pedigree:
      pedigree === undefined
        ? undefined
        : { file: unwrap(await readFileData(pedigree)), sheet: pedigreeSheet, columns: pedigreeColumn },
    genomic: await genomicSource(flags),
    repairLoops,
    pedigreeOnly,
  };
}
