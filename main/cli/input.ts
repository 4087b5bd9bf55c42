import { SessionClient } from '../../app/client';
import { unwrap } from '../../app/failure';
import type { ColumnChoice, DatasetSummary, OpenRequest } from '../../app/protocol';
import { readFileData } from '../files/read';
import { startSessionThread } from '../threads/session-thread';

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
  options: Omit<OpenRequest, 'file'>,
  work: (opened: Opened) => Value | Promise<Value>,
): Promise<Value> {
  const startedAt = performance.now();
  const session = startSessionThread(__dirname);
  try {
    const client = new SessionClient(session);
    const file = path === 'sample' ? path : unwrap(await readFileData(path));
    const summary = unwrap(await client.call('open', { file, ...options }));
    return await work({ client, summary, readSeconds: (performance.now() - startedAt) / 1000 });
  } finally {
    await session.close();
  }
}
