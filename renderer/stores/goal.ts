import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Failure, Limit, Mode, Reach, Settings } from '../../app/protocol';
import { formatHighestMeanEbv } from '../../app/wording/numbers';
import { useServices } from '../host/services';
import { useDatasetStore } from './dataset';

/** `diversity` and `rate` are two views of one limit on coancestry; `meanEbv` asks the reverse question. */
export type LimitView = 'diversity' | 'rate' | 'meanEbv';

const suggestedPartOfGain = 0.8;

/** What the breeder asks for. The limit follows the suggestion for each size until they set their own. */
export const useGoalStore = defineStore('goal', () => {
  const { session } = useServices();
  const dataset = useDatasetStore();
  const mode = shallowRef<Mode>('equal');
  /** Each mode keeps its own, as trees and ramets are counted in different numbers. */
  const chosenSizes = shallowRef<Partial<Record<Mode, number | null>>>({});
  const limitView = shallowRef<LimitView>('diversity');
  const chosenMeanEbv = shallowRef<number | null>(null);
  const chosenCoancestry = shallowRef<number | null>(null);
  const timeLimitSeconds = shallowRef(10);
  const seed = shallowRef(1);
  /** For the present data, mode and size; null while it is being found. */
  const reach = shallowRef<Reach | null>(null);
  const reachFailure = shallowRef<Failure | null>(null);
  let lastAsked = 0;

  const sizes = computed(() => dataset.summary?.sizes[mode.value]);
  const size = computed(() => chosenSizes.value[mode.value] ?? sizes.value?.suggested ?? null);
  /** Where Min and Max rule the size out, the nearest that they allow. */
  const nearestSize = computed(() => {
    if (size.value === null || !sizes.value) return null;
    const nearest = Math.max(sizes.value.fewest, Math.min(sizes.value.most, size.value));
    return nearest === size.value ? null : nearest;
  });

  const coancestry = computed(() => chosenCoancestry.value ?? reach.value?.suggestedCoancestry ?? null);
  const meanEbv = computed(() => {
    const { summary } = dataset;
    if (chosenMeanEbv.value !== null || !summary || !reach.value) return chosenMeanEbv.value;
    const top = reach.value.topMeanEbv;
    const suggested = Math.min(top, summary.meanEbv + suggestedPartOfGain * (top - summary.meanEbv));
    return Number(formatHighestMeanEbv(suggested, 100 * summary.ebvScale));
  });
  const reversed = computed(() => limitView.value === 'meanEbv');
  const limit = computed<Limit | null>(() => {
    if (reversed.value) return meanEbv.value === null ? null : { meanEbv: meanEbv.value };
    return coancestry.value === null ? null : { coancestry: coancestry.value };
  });

  /** A new object whenever the question changes, the data included; null until the question is whole. */
  const settings = computed<Settings | null>(() => {
    if (!dataset.summary || !limit.value) return null;
    return {
      mode: mode.value,
      size: size.value,
      ...limit.value,
      timeLimitSeconds: timeLimitSeconds.value,
      gap: 0,
      seed: seed.value,
    };
  });

  async function findReach(): Promise<void> {
    const turn = ++lastAsked;
    reach.value = null;
    reachFailure.value = null;
    const result = await session.call('reach', { mode: mode.value, size: size.value });
    if (turn !== lastAsked) return;
    if (result.ok) reach.value = result.value;
    else reachFailure.value = result.failure;
  }

  function setMode(value: Mode): void {
    if (value === mode.value) return;
    mode.value = value;
    void findReach();
  }

  function setSize(value: number | null): void {
    if (value === size.value) return;
    chosenSizes.value = { ...chosenSizes.value, [mode.value]: value };
    void findReach();
  }

  function setMeanEbv(value: number): void {
    chosenMeanEbv.value = value;
  }

  function setCoancestry(value: number): void {
    chosenCoancestry.value = value;
  }

  watch(
    () => dataset.request?.file,
    () => {
      chosenCoancestry.value = null;
      chosenSizes.value = {};
    },
    { flush: 'sync' },
  );

  watch(
    () => dataset.summary,
    (summary) => {
      if (!summary) return;
      // A mean EBV may not suit another column, but the rest outlasts a new reading of the same file.
      chosenMeanEbv.value = null;
      void findReach();
    },
    { immediate: true, flush: 'sync' },
  );

  return {
    mode: computed(() => mode.value),
    size,
    nearestSize,
    limitView,
    coancestry,
    meanEbv,
    timeLimitSeconds,
    seed,
    reach,
    reachFailure,
    settings,
    findReach,
    setMode,
    setSize,
    setMeanEbv,
    setCoancestry,
  };
});
