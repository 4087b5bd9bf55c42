import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useImportStore, type Consent } from './import';
import { useProjectStore } from './project';

export type Leaving = 'save' | 'discard' | 'cancel';

/** Asks before unsaved work is closed or replaced. */
export const useProjectGuardStore = defineStore('project-guard', () => {
  const project = useProjectStore();
  /** Set while the question is on screen. */
  const answer = shallowRef<((choice: Leaving) => void) | null>(null);

  async function mayLeave(change: Parameters<Consent>[0]): Promise<boolean> {
    answer.value?.('cancel');
    // A new reading of the same file keeps the settings, and loses only the scenarios.
    if (!project.edited || (change === 'new-reading' && project.work.scenarios.length === 0)) return true;
    const choice = await new Promise<Leaving>((settle) => {
      answer.value = (chosen) => {
        answer.value = null;
        settle(chosen);
      };
    });
    return choice === 'save' ? project.save() : choice === 'discard';
  }

  function objectToClosing(event: BeforeUnloadEvent): void {
    if (project.edited) event.preventDefault();
  }

  /** For a closing that has saved, which a search that is still improving must not hold up again. */
  function allowClosing(): void {
    window.removeEventListener('beforeunload', objectToClosing);
  }

  useImportStore().askFirst(mayLeave);
  window.addEventListener('beforeunload', objectToClosing);

  return { answer, allowClosing };
});
