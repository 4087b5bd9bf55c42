import type { Channel, Reply, Request } from '../../app/protocol';
import { superviseSession } from '../../app/session/supervise';
import { webThread } from './web-thread';

export function startSessionWorker(): Channel<Request, Reply> {
  return superviseSession(() =>
    webThread(new Worker(new URL('./session-worker.ts', import.meta.url), { type: 'module' })),
  );
}
