<script setup lang="ts">
/** Stands above the result until the breeder has seen why the file may have been misread. */
import { TriangleAlert } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { isWarning } from '../../../app/import/severity';
import type { Notice } from '../../../app/protocol';
import { countOf } from '../../../app/wording/numbers';
import BaseButton from '../base/BaseButton.vue';

const { notices } = defineProps<{ notices: readonly Notice[] }>();
const emit = defineEmits<{ review: [] }>();

const warnings = computed(() => notices.filter(isWarning));
const seen = shallowRef(false);

function review(): void {
  seen.value = true;
  emit('review');
}
</script>

<template>
  <section v-if="warnings.length > 0 && !seen" role="alert" aria-label="Warnings">
    <TriangleAlert class="warns" aria-hidden="true" />
    <strong class="warns">Check the data before you rely on this selection.</strong>
    <p class="truncate">{{ warnings[0].message }}</p>
    <BaseButton aria-haspopup="dialog" @click="review"
      >Review {{ countOf(warnings.length, 'warning') }}</BaseButton
    >
  </section>
</template>

<style scoped>
section {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--line);
  background: var(--warning-soft);
  font-size: var(--text-sm);
}
.warns {
  flex: none;
  color: var(--warning);
  font-weight: var(--bold);
}
p {
  flex: 1;
}
</style>
