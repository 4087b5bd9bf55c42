<script setup lang="ts">
import { CircleAlert, Info } from '@lucide/vue';
import type { Notice } from '../../../app/protocol';

/** A message names its first few lines itself. */
const linesInMessage = 3;

defineProps<{ notices: readonly Notice[]; tone?: 'danger' }>();
</script>

<template>
  <ul v-if="notices.length > 0">
    <li v-for="(notice, place) in notices" :key="place" :class="tone">
      <component :is="tone ? CircleAlert : Info" class="icon" aria-hidden="true" />
      <div>
        <p>{{ notice.message }}</p>
        <p v-if="notice.lines && notice.lines.length > linesInMessage" class="caption">
          Lines {{ notice.lines.join(', ') }}
        </p>
      </div>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: var(--space-2);
}
li {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-size: var(--text-sm);
}
.icon {
  margin-top: 0.15em;
  color: var(--warning);
}
.danger {
  border-color: transparent;
  background: var(--danger-soft);
}
.danger .icon {
  color: var(--danger);
}
</style>
