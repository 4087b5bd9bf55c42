import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { useImportStore } from './import';
import { useProjectStore } from './project';

export type Leaving = 'save' | 'discard' | 'cancel';

/** Asks before unsaved work is closed or replaced. */
export const useProjectGuardStore = defineStore('project-guard', () => {
  const project = useProjectStore();
  /** Set while the question is on screen. */
  const answer = shallowRef<((choice: Leaving) => void) | null>(null);

  async function mayLeave(): Promise<boolean> {
    answer.value?.('cancel');
    if (!project.edited) return true;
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
