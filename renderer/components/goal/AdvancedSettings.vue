<script setup lang="ts">
import { useGoalStore } from '../../stores/goal';
import DisclosureSection from '../base/DisclosureSection.vue';
import NumberField from '../base/NumberField.vue';
import EngineSettings from './EngineSettings.vue';

const goal = useGoalStore();
</script>

<template>
  <DisclosureSection title="Advanced" :note="goal.method?.engine">
    <NumberField
      v-model="goal.timeLimitSeconds"
      label="Time limit"
      hint="seconds per search"
      :rule="{ min: 0.1, max: 86_400 }"
    />
    <NumberField
      v-model="goal.seed"
      label="Seed"
      hint="for random choices"
      :rule="{ min: 0, max: 2 ** 31 - 1, whole: true }"
    />
    <EngineSettings />
  </DisclosureSection>
</template>
