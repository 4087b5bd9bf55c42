<script setup lang="ts">
import { BadgeCheck, CircleAlert, CircleCheck } from '@lucide/vue';
import { computed, type Component } from 'vue';
import type { Answer } from '../../../app/protocol';
import { formatBound, formatCoancestryBound } from '../../../app/wording/numbers';
import { describeQuality } from '../../../app/wording/phrases';
import { useGoalStore } from '../../stores/goal';
import { useSearchStore } from '../../stores/search';
import BaseButton from '../base/BaseButton.vue';
import BaseSpinner from '../base/BaseSpinner.vue';
import SearchProgress from './SearchProgress.vue';

interface Verdict {
  readonly icon: Component;
  readonly tone?: 'good' | 'warning';
  readonly headline: string;
  readonly detail: string;
}

const { ebvScale } = defineProps<{ ebvScale: number }>();

const goal = useGoalStore();
const search = useSearchStore();

const verdict = computed((): Verdict => {
  const answer = search.current;
  if (!answer?.selected.length) return verdictWithoutSelection();
  const headline = describeQuality(answer);
  if (answer.status === 'optimal') {
    const claim =
      answer.coancestryBound === null
        ? 'within the limit has a higher mean EBV'
        : 'that reaches this mean EBV has a lower coancestry';
    const detail = `No selection ${goal.size === null ? '' : 'of this size '}${claim}.`;
    return { icon: BadgeCheck, tone: 'good', headline, detail };
  }
  const ceiling = describeBound(answer);
  if (search.run) return { icon: BaseSpinner, headline, detail: `Still searching.${ceiling}` };
  if (search.failure) {
    return {
      icon: CircleAlert,
      tone: 'warning',
      headline,
      detail: `The search broke off. ${search.failure.message}`,
    };
  }
  return {
    icon: CircleCheck,
    tone: 'good',
    headline,
    detail: `Search ${search.stopped ? 'stopped' : 'ended'}.${ceiling}`,
  };
});

function describeBound({ bound, coancestryBound }: Answer): string {
  if (bound !== null) return ` The best possible mean EBV is at most ${formatBound(bound, ebvScale)}.`;
  return ` The lowest possible coancestry is at least ${formatCoancestryBound(coancestryBound ?? 0)}.`;
}

function verdictWithoutSelection(): Verdict {
  if (search.busy && search.current?.status !== 'infeasible')
    return {
      icon: BaseSpinner,
      headline: 'Searching…',
      detail: 'Looking for a selection that meets these settings.',
    };
  const detail =
    search.current?.status === 'infeasible' || goal.nearestSize !== null
      ? 'It is proven that none meets these settings.'
      : 'The search ended without one.';
  return { icon: CircleAlert, tone: 'warning', headline: 'No selection', detail };
}

const canContinue = computed(
  () => !search.busy && (search.current?.status === 'feasible' || search.current?.status === 'unknown'),
);
</script>

<template>
  <div class="quality">
    <span class="icon" :class="verdict.tone"><component :is="verdict.icon" aria-hidden="true" /></span>
    <div class="words" role="status" aria-label="Quality" :aria-busy="search.busy">
      <p class="headline">{{ verdict.headline }}</p>
      <p class="caption">{{ verdict.detail }}</p>
    </div>
    <SearchProgress v-if="search.run" :run="search.run" />
    <!-- One button for both, so that the keyboard's focus survives the change. -->
    <BaseButton
      v-if="search.run || canContinue"
      @click="search.run ? search.stop() : search.keepSearching()"
      >{{ search.run ? 'Stop' : 'Keep searching' }}</BaseButton
    >
  </div>
</template>

<style scoped>
.quality {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--line);
  border-radius: 0 0 var(--radius-panel) var(--radius-panel);
  background: var(--surface-sunken);
}
.icon {
  display: flex;
  font-size: 1.125rem;
}
.good {
  color: var(--accent);
}
.warning {
  color: var(--warning);
}
.words {
  flex: 1;
}
.headline {
  font-weight: var(--bold);
}
</style>
