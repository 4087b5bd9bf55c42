/** The inside of a session worker: it holds the open data, so that ending a search never loses it. */
import { exportMatrix } from '../export/matrix';
import { exportSelection } from '../export/selection';
import { Refusal, toFailure } from '../failure';
import type { Argument, CallEvent, CallName, Channel, Reply, Returned } from '../protocol';
import type { ReaderThread } from '../reading/jobs';
import { Reader } from '../reading/reader';
import { templateFile } from '../sample/template-file';
import type { SearchThread } from '../search/messages';
import { SearchPool } from '../search/pool';
import { Selector } from '../selection/selector';
import { checkArgument, checkName, envelope } from './schemas';

type Emit = (event: CallEvent) => void;

type Handlers = {
  [Name in CallName]: (argument: Argument<Name>, emit: Emit) => Returned<Name> | Promise<Returned<Name>>;
};

export function serveSession(
  channel: Channel<Reply, unknown>,
  startSearchThread: () => SearchThread,
  startReaderThread: () => ReaderThread,
): void {
  const handlers = createHandlers(new SearchPool(startSearchThread), new Reader(startReaderThread));
  channel.listen(async (message) => {
    const request = envelope.safeParse(message).data;
    if (!request) return;
    const { id } = request;
    try {
      const emit: Emit = (event) => channel.send({ id, event });
      const value = await dispatch(handlers, checkName(request.name), request.argument, emit);
      channel.send({ id, result: { ok: true, value } });
    } catch (error) {
      channel.send({ id, result: { ok: false, failure: toFailure(error) } });
    }
  });
}

function dispatch<Name extends CallName>(
  handlers: Handlers,
  name: Name,
  argument: unknown,
  emit: Emit,
): unknown {
  return handlers[name](checkArgument(name, argument), emit);
}

function createHandlers(pool: SearchPool, reader: Reader): Handlers {
  let selector: Selector | null = null;
  const opened = (): Selector => {
    if (!selector) throw new Refusal('no-data', 'No candidates are open. Open a file first.');
    return selector;
  };
  return {
    async open(request, emit) {
      reader.cancel();
      const { dataset, summary } = await reader.run({ kind: 'open', request }, (fraction) =>
        emit({ kind: 'progress', fraction }),
      );
      selector?.close();
      selector = new Selector(dataset, summary, pool);
      return summary;
    },
    cancelOpen() {
      reader.cancel();
      return null;
    },
    preview: (request) => reader.run({ kind: 'preview', request }),
    template: templateFile,
    reach: (request) => opened().reach(request),
    select: (settings, emit) => opened().select(settings, (answer) => emit({ kind: 'answer', answer })),
    stop() {
      selector?.stop();
      return null;
    },
    exportSelection: ({ answer }) => exportSelection(opened().dataset, answer.selected),
    exportMatrix: () => exportMatrix(opened().dataset),
  };
}
