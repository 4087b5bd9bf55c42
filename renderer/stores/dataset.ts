import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { CallEvent, DatasetSummary, OpenRequest, Result } from '../../app/protocol';
import { useServices } from '../host/services';

/** The open candidates. Only a successful open changes them. */
export const useDatasetStore = defineStore('dataset', () => {
  const { session } = useServices();
  const summary = shallowRef<DatasetSummary | null>(null);
  /** What gave the summary, kept so that the same files can be read in another way. */
  const request = shallowRef<OpenRequest | null>(null);
  /** Counts successful opens, so that views can start afresh with each. */
  const opens = shallowRef(0);

  async function open(asked: OpenRequest, onEvent: (event: CallEvent) => void): Promise<Result<unknown>> {
    const result = await session.call('open', asked, onEvent);
    // Even when overtaken, or cancelled too late: the session holds this file now.
    if (result.ok) {
      request.value = asked;
      summary.value = result.value;
      opens.value++;
    }
    return result;
  }

  return { summary, request, opens, open };
});
