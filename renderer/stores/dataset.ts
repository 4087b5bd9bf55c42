import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { DatasetSummary, FileData, Result } from '../../app/protocol';
import { useServices } from '../host/services';
import { useFeedbackStore } from './feedback';

type Source = Result<FileData | 'sample' | null>;

/** The open candidates. Only a successful open changes them. */
export const useDatasetStore = defineStore('dataset', () => {
  const { host, session } = useServices();
  const feedback = useFeedbackStore();
  const summary = shallowRef<DatasetSummary | null>(null);
  /** Counts successful opens, so that views can start afresh with each. */
  const opens = shallowRef(0);
  /** The name of what is being read. */
  const opening = shallowRef<string | null>(null);
  let lastAsked = 0;
  let lastSent = 0;

  async function open(pending: Source | Promise<Source>): Promise<void> {
    const turn = ++lastAsked;
    const source = await pending;
    if (turn < lastSent) return;
    if (!source.ok) return feedback.fail('The file could not be opened', source.failure);
    if (source.value === null) return;

    const file = source.value;
    const name = file === 'sample' ? 'the sample' : file.name;
    lastSent = turn;
    opening.value = name;
    feedback.dismiss();
    const result = await session.call('open', { file });
    // Even when overtaken: the session holds this file now, and keeps it if the later one fails.
    if (result.ok) {
      summary.value = result.value;
      opens.value++;
    }
    if (turn !== lastSent) return;
    opening.value = null;
    if (!result.ok) feedback.fail(`Could not open ${name}`, result.failure);
  }

  function choose(): Promise<void> {
    return open(host.chooseFile());
  }

  function openSample(): Promise<void> {
    return open({ ok: true, value: 'sample' });
  }

  host.onFileToOpen((file) => void open(file));

  return { summary, opens, opening, open, choose, openSample };
});
