<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string }>();
</script>

<template>
  <details>
    <summary>
      <h2>{{ title }}</h2>
      <ChevronRight class="chevron" aria-hidden="true" />
    </summary>
    <div class="body"><slot /></div>
  </details>
</template>

<style scoped>
details {
  border-bottom: 1px solid var(--line);
}
summary {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: var(--space-3) var(--space-5);
  outline-offset: -2px;
  cursor: pointer;
}
summary:hover h2 {
  color: var(--accent);
}
.chevron {
  color: var(--text-muted);
  transition: rotate 120ms;
}
[open] .chevron {
  rotate: 90deg;
}
.body {
  display: grid;
  gap: var(--space-3);
  padding: 0 var(--space-5) var(--space-4);
}
</style>
