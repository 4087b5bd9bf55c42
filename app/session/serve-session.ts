/** The inside of a session worker: it holds the open data, so that ending a search never loses it. */
import { exportMatrix } from '../export/matrix';
import { exportSelection } from '../export/selection';
import { Refusal, toFailure } from '../failure';
import { readDataset } from '../import/read-dataset';
import { summarise } from '../import/summary';
import type { Argument, CallEvent, CallName, Channel, Reply, Returned } from '../protocol';
import { sampleFile } from '../sample/sample-file';
import type { SearchThread } from '../search/messages';
import { SearchPool } from '../search/pool';
import { Selector } from '../selection/selector';
import { checkArgument, checkName, envelope } from './schemas';

type Emit = (event: CallEvent) => void;

type Handlers = {
  [Name in CallName]: (argument: Argument<Name>, emit: Emit) => Returned<Name> | Promise<Returned<Name>>;
};

export function serveSession(channel: Channel<Reply, unknown>, startSearchThread: () => SearchThread): void {
  const handlers = createHandlers(new SearchPool(startSearchThread));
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

function createHandlers(pool: SearchPool): Handlers {
  let selector: Selector | null = null;
  const opened = (): Selector => {
    if (!selector) throw new Refusal('no-data', 'No candidates are open. Open a file first.');
    return selector;
  };
  return {
    open({ file, ...options }) {
      const dataset = readDataset(file === 'sample' ? sampleFile() : file, options);
      const summary = summarise(dataset, file === 'sample');
      selector?.close();
      selector = new Selector(dataset, summary, pool);
      return summary;
    },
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
