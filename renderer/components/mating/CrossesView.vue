<script setup lang="ts">
/** A plan is shown only while it answers the selection and the options beside it. */
import { GitMerge, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { MOST_CROSSES } from '../../../app/mating/calls';
import { countOf } from '../../../app/wording/numbers';
import { useMatingStore } from '../../stores/mating';
import { useViewsStore } from '../../stores/views';
import BaseButton from '../base/BaseButton.vue';
import BaseSpinner from '../base/BaseSpinner.vue';
import MessageBlock from '../base/MessageBlock.vue';
import CrossingOptions from './CrossingOptions.vue';
import CrossingTable from './CrossingTable.vue';

defineProps<{ ebvScale: number }>();

const mating = useMatingStore();
const views = useViewsStore();
const suggested = computed(() => Math.min(views.chosen.selected.length, MOST_CROSSES));
const impossible = computed(() => mating.plan?.status === 'infeasible');
const cause = computed(() => mating.failure ?? mating.plan?.notices[0]);
</script>

<template>
  <div class="crosses">
    <CrossingOptions />
    <CrossingTable v-if="mating.plan?.crosses.length" :plan="mating.plan" :ebv-scale="ebvScale" />
    <MessageBlock v-else-if="!mating.options" title="Who is crossed with whom?">
      <template #icon><GitMerge aria-hidden="true" /></template>
      <p>Each selected tree is a parent in proportion to its contribution.</p>
      <template #actions>
        <BaseButton @click="mating.crosses = suggested"
          >Plan {{ countOf(suggested, 'cross', 'crosses') }}</BaseButton
        >
      </template>
    </MessageBlock>
    <MessageBlock
      v-else-if="cause"
      :title="impossible ? 'No plan is possible' : 'No plan was made'"
      tone="warning"
    >
      <template #icon><TriangleAlert aria-hidden="true" /></template>
      <p role="status">{{ cause.message }}</p>
      <template v-if="!impossible" #actions>
        <BaseButton @click="mating.replan()">Plan again</BaseButton>
      </template>
    </MessageBlock>
    <p v-else class="waiting muted">
      <BaseSpinner />
      {{ mating.planning ? 'Planning…' : 'The crosses are planned when the search ends.' }}
      <BaseButton v-if="mating.planning" @click="mating.stop()">Stop planning</BaseButton>
    </p>
  </div>
</template>

<style scoped>
.crosses {
  display: grid;
  grid-template: minmax(0, 1fr) / 17rem minmax(0, 1fr);
}
.waiting {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin: auto;
}
</style>
