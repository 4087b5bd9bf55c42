<script setup lang="ts">
/** A view with a column of its own options on the left. */
defineProps<{ label: string }>();
</script>

<template>
  <div class="layout">
    <div class="options" role="group" :aria-label="label"><slot name="options" /></div>
    <slot />
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / 17rem minmax(0, 1fr);
}
.options {
  --control-height: 1.75rem;
  --number-width: 6rem;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-2);
  padding: var(--space-3);
  overflow-y: auto;
  border-right: 1px solid var(--line);
}
</style>
