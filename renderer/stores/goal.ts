import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Failure, Mode, Reach, Settings } from '../../app/protocol';
import { useServices } from '../host/services';
import { useDatasetStore } from './dataset';

const mode: Mode = 'equal';

/** What the breeder asks for. The limit follows the suggestion for each size until they set their own. */
export const useGoalStore = defineStore('goal', () => {
  const { session } = useServices();
  const dataset = useDatasetStore();
  const size = shallowRef(1);
  const chosenCoancestry = shallowRef<number | null>(null);
  const timeLimitSeconds = shallowRef(10);
  const seed = shallowRef(1);
  /** For the present data and size; null while it is being found. */
  const reach = shallowRef<Reach | null>(null);
  const reachFailure = shallowRef<Failure | null>(null);
  let lastAsked = 0;

  const coancestry = computed(() => chosenCoancestry.value ?? reach.value?.suggestedCoancestry ?? null);

  /** A new object whenever the question changes, the data included; null until the question is whole. */
  const settings = computed<Settings | null>(() => {
    if (!dataset.summary || coancestry.value === null) return null;
    return {
      mode,
      size: size.value,
      coancestry: coancestry.value,
      timeLimitSeconds: timeLimitSeconds.value,
      gap: 0,
      seed: seed.value,
    };
  });

  async function findReach(): Promise<void> {
    const turn = ++lastAsked;
    reach.value = null;
    reachFailure.value = null;
    const result = await session.call('reach', { mode, size: size.value });
    if (turn !== lastAsked) return;
    if (result.ok) reach.value = result.value;
    else reachFailure.value = result.failure;
  }

  function setSize(value: number): void {
    if (value === size.value) return;
    size.value = value;
    void findReach();
  }

  function setCoancestry(value: number): void {
    chosenCoancestry.value = value;
  }

  watch(
    () => dataset.summary,
    (summary) => {
      if (!summary) return;
      chosenCoancestry.value = null;
      size.value = summary.suggestedSize;
      void findReach();
    },
    { immediate: true, flush: 'sync' },
  );

  return {
    size: computed(() => size.value),
    coancestry,
    timeLimitSeconds,
    seed,
    reach,
    reachFailure,
    settings,
    findReach,
    setSize,
    setCoancestry,
  };
});
