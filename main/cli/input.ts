import { SessionClient } from '../../app/client';
import { unwrap } from '../../app/failure';
import type { ColumnChoice, DatasetSummary } from '../../app/protocol';
import { readFileData } from '../files/read';
import { startSessionThread } from '../threads/session-thread';
import { reportFailure } from './exit';

/** The flags of every command that reads a file. */
export interface ReadingFlags {
  readonly column?: ColumnChoice;
  readonly json?: boolean;
}

export interface Opened {
  readonly client: SessionClient;
  readonly summary: DatasetSummary;
  readonly readSeconds: number;
}

/** Opens a file in a session that lasts as long as the work. */
export async function withFile<Value>(
  path: string,
  { column, json = false, pedigreeOnly }: ReadingFlags & { readonly pedigreeOnly?: boolean },
  work: (opened: Opened) => Value | Promise<Value>,
): Promise<Value> {
  const startedAt = performance.now();
  // Ending by the signal itself waits for no thread or pipe, and also stops a shell's loop over files.
  const interrupt = (): void => {
    const message = `Stopped while reading ${path}. Nothing was selected or written.`;
    reportFailure({ code: 'interrupted', message, problems: [] }, json);
    process.off('SIGINT', interrupt).kill(process.pid, 'SIGINT');
  };
  process.on('SIGINT', interrupt);
  const session = startSessionThread(__dirname);
  try {
    const client = new SessionClient(session);
    const file = path === 'sample' ? path : unwrap(await readFileData(path));
    const summary = unwrap(await client.call('open', { file, columns: column, pedigreeOnly }));
    process.off('SIGINT', interrupt);
    return await work({ client, summary, readSeconds: (performance.now() - startedAt) / 1000 });
  } finally {
    await session.close();
  }
}
