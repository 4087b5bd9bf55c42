<script setup lang="ts">
import { useGoalStore } from '../../stores/goal';
import NumberField from '../base/NumberField.vue';
import { otherView } from './limit-scale';
import LimitSlider from './LimitSlider.vue';

defineProps<{ candidates: number }>();

const goal = useGoalStore();
const coancestryRule = { min: 0.000001, max: 1 };
const statusNumberRule = { min: otherView(coancestryRule.max), max: otherView(coancestryRule.min) };
</script>

<template>
  <section>
    <div>
      <h2>Breeding population</h2>
      <p class="caption">Different trees, each contributing equally</p>
    </div>
    <NumberField
      label="Trees"
      hint="to select"
      :rule="{ min: 1, max: candidates, whole: true }"
      :model-value="goal.size"
      @update:model-value="goal.setSize"
    />
  </section>
  <section>
    <div>
      <h2>Diversity to keep</h2>
      <p class="caption">One limit: status number = 0.5 / coancestry</p>
    </div>
    <NumberField
      label="Status number"
      hint="at least"
      :rule="statusNumberRule"
      :model-value="goal.coancestry && otherView(goal.coancestry)"
      @update:model-value="goal.setCoancestry(otherView($event))"
    />
    <LimitSlider />
    <NumberField
      label="Group coancestry"
      hint="at most"
      :rule="coancestryRule"
      :model-value="goal.coancestry"
      @update:model-value="goal.setCoancestry"
    />
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: var(--space-3);
  padding: var(--space-4) var(--space-5);
  border-bottom: 1px solid var(--line);
}
</style>
