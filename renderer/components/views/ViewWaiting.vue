<script setup lang="ts">
/** Stands in for a view that has no data yet, or could get none. */
import { TriangleAlert } from '@lucide/vue';
import type { Failure } from '../../../app/protocol';
import BaseSpinner from '../base/BaseSpinner.vue';
import MessageBlock from '../base/MessageBlock.vue';

defineProps<{ failure: Failure | null }>();
</script>

<template>
  <MessageBlock v-if="failure" title="This view could not be made" tone="warning">
    <template #icon><TriangleAlert aria-hidden="true" /></template>
    <p>{{ failure.message }}</p>
  </MessageBlock>
  <p v-else class="waiting muted"><BaseSpinner /> Preparing…</p>
</template>

<style scoped>
.waiting {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin: auto;
}
</style>
