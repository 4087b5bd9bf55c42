<script setup lang="ts">
/** Stands where the table would: why there are no trees, and the nearest request that has some. */
import { TreePine, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { formatHighestStatusNumber } from '../../../app/wording/numbers';
import { useGoalStore } from '../../stores/goal';
import { useSearchStore } from '../../stores/search';
import BaseButton from '../base/BaseButton.vue';
import MessageBlock from '../base/MessageBlock.vue';

const goal = useGoalStore();
const search = useSearchStore();

const nearest = computed(() => {
  const lowest = Math.min(
    search.current?.lowestCoancestry ?? Infinity,
    goal.reach?.lowestCoancestry ?? Infinity,
  );
  return Number.isFinite(lowest) && lowest > (goal.coancestry ?? Infinity) ? lowest : null;
});

const obstacle = computed(() => {
  if (search.current?.status === 'infeasible') return 'This request is impossible';
  if (!search.busy) return 'No selection was found';
  return goal.reach && goal.reach.lowestCoancestry > (goal.coancestry ?? Infinity)
    ? 'This limit may be out of reach'
    : null;
});
</script>

<template>
  <MessageBlock v-if="search.failure" title="No selection could be made" tone="warning">
    <template #icon><TriangleAlert aria-hidden="true" /></template>
    <p>{{ search.failure.message }}</p>
    <template #actions><BaseButton @click="search.retry()">Try again</BaseButton></template>
  </MessageBlock>
  <MessageBlock v-else-if="search.current && obstacle" :title="obstacle" tone="warning">
    <template #icon><TriangleAlert aria-hidden="true" /></template>
    <p v-if="search.current.status === 'unknown' && search.busy">
      It asks for more diversity than any selection found so far. The search goes on.
    </p>
    <p v-for="(notice, place) in search.current.notices" :key="place">{{ notice.message }}</p>
    <template v-if="nearest !== null" #actions>
      <BaseButton variant="primary" @click="goal.setCoancestry(nearest)"
        >Use the nearest found: status number {{ formatHighestStatusNumber(nearest) }}</BaseButton
      >
    </template>
  </MessageBlock>
  <MessageBlock v-else title="Choosing trees…">
    <template #icon><TreePine aria-hidden="true" /></template>
    <p>The first selection appears here as soon as it is found.</p>
  </MessageBlock>
</template>
