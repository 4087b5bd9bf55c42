<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string; note?: string }>();
</script>

<template>
  <details>
    <summary>
      <h2>{{ title }}</h2>
      <span class="caption">{{ note }}</span>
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
  gap: var(--space-2);
  padding: 0.625rem var(--space-5);
  outline-offset: -2px;
  cursor: pointer;
}
h2 {
  flex: 1;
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
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
  padding: 0 var(--space-5) var(--space-4);
}
</style>
