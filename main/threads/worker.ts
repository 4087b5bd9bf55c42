/** The entry of every worker thread. It is bundled as CommonJS, beside highs.wasm. */
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import highsLoader from 'highs';
import type { Channel } from '../../app/protocol';
import { serveReading } from '../../app/reading/jobs';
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
  serveSession(
    parentChannel(),
    () => startThread(__filename, 'search'),
    () => startThread(__filename, 'reader'),
  );
} else if ((workerData as Role) === 'reader') {
  serveReading(parentChannel());
} else {
  // V8 recompiles WebAssembly functions once they look hot. At its default threshold that takes longer
  // than most whole searches, so only the simplex's inner loops are left to qualify.
  setFlagsFromString('--wasm-tiering-budget=150000000');
  serveSearches(parentChannel(), {
    loadHighs: () => highsLoader({ locateFile: () => join(__dirname, 'highs.wasm') }),
    takeMessages: () => setImmediate(),
  });
}
