<script setup lang="ts">
import { DropdownMenuItem } from 'reka-ui';

defineProps<{ disabled?: boolean; hint?: string }>();
defineEmits<{ select: [] }>();
</script>

<template>
  <DropdownMenuItem class="item" :disabled="disabled" @select="$emit('select')">
    <slot />
    <span v-if="hint" class="caption">{{ hint }}</span>
  </DropdownMenuItem>
</template>

<style scoped>
.item {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-5);
  min-height: 1.875rem;
  padding: 0 var(--space-3);
  border-radius: var(--radius);
  outline: none;
  cursor: pointer;
}
.item[data-highlighted] {
  background: var(--accent-soft);
}
.item[data-disabled] {
  color: var(--text-muted);
  opacity: 0.7;
  cursor: default;
}
</style>
