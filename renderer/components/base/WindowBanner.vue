<script setup lang="ts">
/** A line across the top of the window, with its buttons in the slot. */
import type { Component } from 'vue';

defineProps<{ icon: Component; lead: string; detail: string; warning?: boolean }>();
</script>

<template>
  <section :class="{ warning }" :role="warning ? 'alert' : undefined">
    <component :is="icon" class="lead" aria-hidden="true" />
    <strong class="lead">{{ lead }}</strong>
    <p class="truncate" :title="detail">{{ detail }}</p>
    <slot />
  </section>
</template>

<style scoped>
section {
  --tone: var(--accent);

  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--line);
  background: var(--accent-soft);
  font-size: var(--text-sm);
}
.warning {
  --tone: var(--warning);

  background: var(--warning-soft);
}
.lead {
  flex: none;
  color: var(--tone);
  font-weight: var(--bold);
}
p {
  flex: 1;
}
</style>
