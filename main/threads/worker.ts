/** The entry of every worker thread. It is bundled as CommonJS, beside highs.wasm. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import highsLoader from 'highs';
import type { Channel } from '../../app/protocol';
import { serveSearches } from '../../app/search/serve-searches';
import { serveSession } from '../../app/session/serve-session';
import { startThread, type Role } from './node-thread';

function parentChannel<Sent, Received>(): Channel<Sent, Received> {
  const port = parentPort;
  if (!port) throw new Error('This file runs only as a worker thread.');
  return {
    send: (message) => port.postMessage(message),
    listen: (listener) => void port.on('message', listener),
  };
}

if ((workerData as Role) === 'session') {
  serveSession(parentChannel(), () => startThread(__filename, 'search'));
} else {
  serveSearches(parentChannel(), {
    loadHighs: async () => highsLoader({ wasmBinary: await readFile(join(__dirname, 'highs.wasm')) }),
    takeMessages: () => setImmediate(),
  });
}
