/** The inside of a session worker: it holds the open data, so that ending a search never loses it. */
import { exportFeature } from '../export/feature';
import { matingFeature } from '../mating/feature';
import { projectFeature } from '../project/feature';
import { studyFeature } from '../study/feature';
import { viewFeature } from '../views/feature';
import { Refusal, toFailure } from '../failure';
import type { CallName, Channel, Reply } from '../protocol';
import type { ReaderThread } from '../reading/jobs';
import { Reader } from '../reading/reader';
import { profileColumns } from '../rules/columns';
import { templateFile } from '../sample/template-file';
import type { SearchThread } from '../search/messages';
import { SearchPool } from '../search/pool';
import { Selector } from '../selection/selector';
import type { Emit, Handlers } from './feature';
import { checkArgument, checkName, envelope } from './schemas';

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
  handlers: Handlers<CallName>,
  name: Name,
  argument: unknown,
  emit: Emit,
): unknown {
  return handlers[name](checkArgument(name, argument), emit);
}

function createHandlers(pool: SearchPool, reader: Reader): Handlers<CallName> {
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
    columns: () => profileColumns(opened().dataset),
    reach: (plan, emit) => opened().reach(plan, (reach) => emit({ kind: 'reach', reach })),
    select: (settings, emit) => opened().select(settings, (answer) => emit({ kind: 'answer', answer })),
    stop() {
      selector?.stop();
      return null;
    },
    frontier: (request, emit) =>
      opened().frontier(request, (frontier) => emit({ kind: 'frontier', frontier })),
    restFrontier() {
      selector?.restFrontier();
      return null;
    },
    stopFrontier() {
      selector?.stopFrontier();
      return null;
    },
    whatIf: (settings, emit) => opened().whatIf(settings, (answer) => emit({ kind: 'answer', answer })),
    stopWhatIf(topic) {
      selector?.stopWhatIf(topic);
      return null;
    },
    ...exportFeature.handlers(opened, pool),
    ...matingFeature.handlers(opened, pool),
    ...projectFeature.handlers(opened, pool),
    ...studyFeature.handlers(opened, pool),
    ...viewFeature.handlers(opened, pool),
  };
}
