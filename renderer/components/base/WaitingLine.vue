<script setup lang="ts">
import BaseSpinner from './BaseSpinner.vue';
</script>

<template>
  <p class="waiting muted"><BaseSpinner /><slot /></p>
</template>

<style scoped>
.waiting {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin: auto;
}
</style>
