import highsLoader from 'highs';
import wasmUrl from 'highs/runtime?url';
import { serveSearches } from '../../app/search/serve-searches';
import { parentChannel } from './web-thread';

// A message to oneself yields without the 4 ms that browsers add to a chain of timers.
const { port1, port2 } = new MessageChannel();

serveSearches(parentChannel(), {
  loadHighs: () => highsLoader({ locateFile: () => wasmUrl }),
  takeMessages: () =>
    new Promise((resume) => {
      port1.onmessage = () => resume();
      port2.postMessage(null);
    }),
});
