<script setup lang="ts">
import { DropdownMenuGroup, DropdownMenuLabel } from 'reka-ui';

defineProps<{ label: string }>();
</script>

<template>
  <DropdownMenuGroup class="group">
    <DropdownMenuLabel class="label caption">{{ label }}</DropdownMenuLabel>
    <slot />
  </DropdownMenuGroup>
</template>

<style scoped>
.group:not(:first-child) {
  margin-top: var(--space-1);
  padding-top: var(--space-1);
  border-top: 1px solid var(--line);
}
.label {
  padding: var(--space-1) var(--space-3);
  font-weight: var(--bold);
}
</style>
