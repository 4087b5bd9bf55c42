<script setup lang="ts">
defineProps<{ label: string; checked?: boolean }>();
defineEmits<{ toggle: [checked: boolean] }>();
</script>

<template>
  <label><input type="checkbox" :checked="checked" @change="$emit('toggle', !checked)" />{{ label }}</label>
</template>

<style scoped>
label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}
input {
  accent-color: var(--accent);
}
</style>
