import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { RestoredWork, StoredWork } from '../../app/project/calls';
import type { CallEvent, DatasetSummary, OpenRequest, Result } from '../../app/protocol';
import type { ChosenFile } from '../../app/window-host';
import { useServices } from '../host/services';

export interface FromProject {
  readonly file: ChosenFile;
  readonly stored: StoredWork;
}

/** The open candidates. Only a successful open changes them. */
export const useDatasetStore = defineStore('dataset', () => {
  const { session } = useServices();
  const summary = shallowRef<DatasetSummary | null>(null);
  /** What gave the summary, kept so that the same files can be read in another way. */
  const request = shallowRef<OpenRequest | null>(null);
  /** The project that the last open came from, if any, with its checked work. */
  const origin = shallowRef<{ readonly file: ChosenFile; readonly work: Result<RestoredWork> } | null>(null);
  /** Counts successful opens, so that views can start afresh with each. */
  const opens = shallowRef(0);
  const statusNumberApplies = computed(() => summary.value?.statusNumberApplies ?? true);
  let lastHeld = 0;

  async function open(
    asked: OpenRequest,
    onEvent: (event: CallEvent) => void,
    project?: FromProject,
  ): Promise<Result<unknown>> {
    const result = await session.call('open', asked, onEvent);
    if (!result.ok) return result;
    // Even when overtaken, or cancelled too late: the session holds this file now.
    const turn = ++lastHeld;
    const restored = project
      ? { file: project.file, work: await session.call('restoreWork', project.stored) }
      : null;
    if (turn !== lastHeld) return result;
    origin.value = restored;
    request.value = asked;
    summary.value = result.value;
    opens.value++;
    return result;
  }

  return { summary, statusNumberApplies, request, origin, opens, open };
});
