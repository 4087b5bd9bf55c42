import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { useServices } from '../host/services';
import { useFeedbackStore } from './feedback';
import { useImportStore } from './import';
import { useSearchStore } from './search';

export const useExportStore = defineStore('export', () => {
  const { host, session } = useServices();
  const importer = useImportStore();
  const feedback = useFeedbackStore();
  const search = useSearchStore();
  const saving = shallowRef(false);

  /** Not while a file is being read, as the session may already hold other data than the window shows. */
  const available = computed(() => !importer.progress && Boolean(search.current?.selected.length));

  async function exportCsv(): Promise<void> {
    const answer = search.current;
    if (!answer || !available.value || saving.value) return;
    saving.value = true;
    const file = await session.call('exportSelection', { answer });
    const saved = file.ok ? await host.saveFile(file.value) : file;
    saving.value = false;
    if (!saved.ok) feedback.fail('The selection could not be exported', saved.failure);
    else if (saved.value !== null) feedback.confirm(`Exported ${saved.value}`);
  }

  return { available, exportCsv };
});
