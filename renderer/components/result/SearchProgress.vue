<script setup lang="ts">
import { computed, onUnmounted, shallowRef } from 'vue';
import type { Run } from '../../stores/search';

const { run } = defineProps<{ run: Run }>();

const now = shallowRef(performance.now());
const clock = setInterval(() => (now.value = performance.now()), 100);
onUnmounted(() => clearInterval(clock));

const seconds = computed(() => Math.min(run.limitSeconds, Math.max(0, now.value - run.startedAt) / 1000));
</script>

<template>
  <div class="progress caption tabular">
    <span>{{ Math.floor(seconds) }} of {{ run.limitSeconds }} s</span>
    <progress aria-label="Search time used" :value="seconds" :max="run.limitSeconds" />
  </div>
</template>

<style scoped>
.progress {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  white-space: nowrap;
}
</style>
