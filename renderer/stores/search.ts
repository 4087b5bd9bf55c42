import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Answer, Failure, Settings } from '../../app/protocol';
import { useServices } from '../host/services';
import { useDatasetStore } from './dataset';
import { useGoalStore } from './goal';

/** A dragged slider changes the question far more often than a search can start. */
const startDelayMs = 40;

export interface Run {
  readonly startedAt: number;
  readonly limitSeconds: number;
}

/** Keeps a search running for the newest question, and knows whether what is shown answers it. */
export const useSearchStore = defineStore('search', () => {
  const { session } = useServices();
  const dataset = useDatasetStore();
  const goal = useGoalStore();
  /** The latest answer with its question. It stays on screen, faded, until the next arrives. */
  const shown = shallowRef<{ readonly answer: Answer; readonly settings: Settings } | null>(null);
  const run = shallowRef<Run | null>(null);
  const stopped = shallowRef(false);
  const searchFailure = shallowRef<Failure | null>(null);
  let lastLimitSeconds = 0;
  let delayedStart: ReturnType<typeof setTimeout> | undefined;

  /** The answer to the question now in the controls, if there is one yet. */
  const current = computed(() => (shown.value?.settings === goal.settings ? shown.value.answer : null));

  /** Without a limit of the breeder's own, there is no question until the reach is known. */
  const failure = computed(() => (goal.settings ? searchFailure.value : goal.reachFailure));
  const busy = computed(() => run.value !== null || (!current.value && !failure.value));

  async function search(limitSeconds: number): Promise<void> {
    const settings = goal.settings;
    if (!settings) return;
    const thisRun = { startedAt: performance.now(), limitSeconds };
    const isNewest = (): boolean => run.value === thisRun && settings === goal.settings;
    const take = (answer: Answer): void => {
      if (isNewest() && !isStepBack(answer, current.value)) shown.value = { answer, settings };
    };
    run.value = thisRun;
    lastLimitSeconds = limitSeconds;
    stopped.value = false;
    searchFailure.value = null;

    const result = await session.call('select', { ...settings, timeLimitSeconds: limitSeconds }, (event) => {
      if (event.kind === 'answer') take(event.answer);
    });
    if (!isNewest()) return;
    if (result.ok) take(result.value);
    else searchFailure.value = result.failure;
    run.value = null;
  }

  function start(): void {
    clearTimeout(delayedStart);
    delayedStart = undefined;
    void search(goal.timeLimitSeconds);
  }

  function retry(): void {
    if (!goal.reach) void goal.findReach();
    start();
  }

  function stop(): void {
    stopped.value = true;
    void session.call('stop', null);
  }

  /** The same seed and time would only retrace the last search, so each further one gets twice as long. */
  function keepSearching(): void {
    void search(stopped.value ? lastLimitSeconds : 2 * lastLimitSeconds);
  }

  watch(
    () => dataset.summary,
    () => (shown.value = null),
    { flush: 'sync' },
  );

  watch(
    () => goal.settings,
    (settings) => {
      if (run.value && !settings) stop();
      run.value = null;
      searchFailure.value = null;
      if (settings) delayedStart ??= setTimeout(start, startDelayMs);
    },
    { immediate: true },
  );

  return { shown, current, run, busy, stopped, failure, retry, stop, keepSearching };
});

/** A further search of the same question starts lower than the last one ended. */
function isStepBack(next: Answer, held: Answer | null): boolean {
  if (!held || held.meanEbv === null || next.status === 'optimal') return false;
  const lost = merit(held) - merit(next);
  return lost > 0 || (lost === 0 && (next.gap ?? 1) > (held.gap ?? 1));
}

/** The figure that the answer's search was raising. */
function merit({ meanEbv, statusNumber, coancestryBound }: Answer): number {
  return (coancestryBound === null ? meanEbv : statusNumber) ?? -Infinity;
}
