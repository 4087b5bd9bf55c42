<script setup lang="ts">
/** Fills the place of something that is missing, saying why and what can be done. */
import { TriangleAlert } from '@lucide/vue';
import type { Component } from 'vue';

/** Without an icon of its own, it is a warning. */
defineProps<{ title: string; icon?: Component }>();
</script>

<template>
  <div class="message">
    <div class="symbol" :class="{ warning: !icon }">
      <component :is="icon ?? TriangleAlert" aria-hidden="true" />
    </div>
    <h2>{{ title }}</h2>
    <slot />
    <div v-if="$slots.actions" class="actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.message {
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  max-width: 36rem;
  margin: auto;
  padding: var(--space-6);
  color: var(--text-muted);
  text-align: center;
  text-wrap: pretty;
  overflow-wrap: anywhere;
}
.symbol {
  display: grid;
  place-items: center;
  width: 3rem;
  height: 3rem;
  margin-bottom: var(--space-1);
  border-radius: 50%;
  background: var(--surface-hover);
  font-size: 1.25rem;
}
.warning {
  background: var(--warning-soft);
  color: var(--warning);
}
h2 {
  color: var(--text);
  font-size: var(--text-lg);
}
.actions {
  display: flex;
  gap: var(--space-2);
  margin-top: var(--space-3);
  color: var(--text);
}
@media (max-height: 820px) {
  .message {
    padding: var(--space-3);
  }
  .symbol {
    width: 2.25rem;
    height: 2.25rem;
    margin-bottom: 0;
    font-size: 1rem;
  }
}
</style>
