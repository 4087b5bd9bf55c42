<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Scenario } from '../../../app/protocol';
import { useGoalStore } from '../../stores/goal';
import { useScenariosStore } from '../../stores/scenarios';
import { useSearchStore } from '../../stores/search';
import BaseDialog from '../base/BaseDialog.vue';
import SelectField from '../base/SelectField.vue';
import SideBySide from './SideBySide.vue';

defineProps<{ ebvScale: number }>();

const goal = useGoalStore();
const search = useSearchStore();
const kept = useScenariosStore();

const sides = computed((): readonly Scenario[] => {
  const [answer, settings] = [search.current, goal.settings];
  if (!answer?.selected.length || !settings) return kept.scenarios;
  return [...kept.scenarios, { name: 'Present selection', settings, answer }];
});
const choices = computed(() => sides.value.map(({ name }, value) => ({ name, value })));
const from = shallowRef(Math.max(0, kept.scenarios.length - 2));
const to = shallowRef(from.value + 1);
</script>

<template>
  <BaseDialog title="Compare scenarios" size="medium">
    <div class="choices">
      <SelectField label="From" :choices="choices" :chosen="sides[from] && from" @choose="from = $event" />
      <SelectField label="To" :choices="choices" :chosen="sides[to] && to" @choose="to = $event" />
    </div>
    <SideBySide
      v-if="sides[from] && sides[to]"
      :from="sides[from]"
      :to="sides[to]"
      :ebv-scale="ebvScale"
      with-settings
    />
    <p v-else class="muted">Choose two selections to compare.</p>
  </BaseDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3);
}
</style>
