<script setup lang="ts">
import type { DatasetSummary } from '../../../app/protocol';
import LimitControls from './LimitControls.vue';
import PlanControls from './PlanControls.vue';

defineProps<{ summary: DatasetSummary }>();
</script>

<template>
  <PlanControls class="group" />
  <LimitControls class="group" :summary="summary" />
</template>

<style scoped>
.group {
  display: grid;
  gap: var(--space-3);
  padding: var(--space-4) var(--space-5);
  border-bottom: 1px solid var(--line);
}
</style>
