<script setup lang="ts">
import type { Component } from 'vue';

const { variant = 'plain', icon = undefined } = defineProps<{
  variant?: 'primary' | 'plain' | 'quiet';
  icon?: Component;
  large?: boolean;
}>();
</script>

<template>
  <button type="button" class="button" :class="[variant, { large }]">
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  height: var(--control-height);
  padding: 0 var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: var(--text-sm);
  font-weight: var(--medium);
  white-space: nowrap;
  cursor: pointer;
}
.button:hover:enabled {
  background: var(--surface-hover);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}
.primary:hover:enabled {
  background: var(--accent-hover);
}
.quiet {
  padding: 0 var(--space-2);
  border-color: transparent;
  background: none;
}
.large {
  height: 2.5rem;
  padding: 0 var(--space-5);
  font-size: var(--text-md);
}
</style>
