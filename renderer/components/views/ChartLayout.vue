<script setup lang="ts">
/** A chart, with its figures beside it if it has any. */
defineProps<{ outdated: boolean }>();
</script>

<template>
  <div class="layout" :class="{ outdated }" :aria-busy="outdated">
    <div class="figure"><slot /></div>
    <div v-if="$slots.side" class="side"><slot name="side" /></div>
  </div>
</template>

<style scoped>
.layout {
  display: flex;
}
.figure {
  flex: 1;
  min-width: 0;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-5);
}
.side {
  display: flex;
  flex-direction: column;
  width: min(48%, var(--side-width, 28rem));
  border-left: 1px solid var(--line);
}
.side > :deep([role='table']) {
  flex: 1 1 0;
}
</style>
