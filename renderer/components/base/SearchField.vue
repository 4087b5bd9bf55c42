<script setup lang="ts">
import { Search } from '@lucide/vue';

defineProps<{ label: string }>();
const query = defineModel<string>({ required: true });
</script>

<template>
  <div class="search">
    <Search class="icon" aria-hidden="true" />
    <input
      v-model="query"
      type="search"
      class="text-input"
      :aria-label="label"
      :placeholder="label"
      spellcheck="false"
    />
  </div>
</template>

<style scoped>
.search {
  position: relative;
  display: flex;
  align-items: center;
  font-size: var(--text-sm);
}
.icon {
  position: absolute;
  left: var(--space-2);
  color: var(--text-muted);
  pointer-events: none;
}
input {
  width: 15rem;
  padding-left: 1.875rem;
}
</style>
