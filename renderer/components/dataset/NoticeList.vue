<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue';
import type { Notice } from '../../../app/protocol';
import { isWarning } from './warnings';

/** A message names its first few lines itself. */
const linesInMessage = 3;
const icons = { problem: CircleAlert, warning: TriangleAlert, remark: Info };

const { refused } = defineProps<{ notices: readonly Notice[]; refused?: boolean }>();

function toneOf(notice: Notice): keyof typeof icons {
  if (refused) return 'problem';
  return isWarning(notice) ? 'warning' : 'remark';
}
</script>

<template>
  <ul v-if="notices.length > 0">
    <li v-for="(notice, place) in notices" :key="place" :class="toneOf(notice)">
      <component
        :is="icons[toneOf(notice)]"
        class="icon"
        role="img"
        aria-hidden="false"
        :aria-label="toneOf(notice)"
      />
      <div>
        <p>{{ notice.message }}</p>
        <details v-if="notice.lines && notice.lines.length > linesInMessage" class="caption">
          <summary>Lines {{ notice.lines.slice(0, linesInMessage).join(', ') }} and more</summary>
          {{ notice.lines.join(', ') }}
        </details>
      </div>
    </li>
  </ul>
</template>

<style scoped>
ul {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-size: var(--text-sm);
}
li {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
}
li + li {
  border-top: 1px solid var(--line);
}
summary {
  width: fit-content;
  margin-top: var(--space-1);
  cursor: pointer;
}
.icon {
  margin-top: 0.15em;
  color: var(--text-muted);
}
.warning {
  background: var(--warning-soft);
}
.warning .icon {
  color: var(--warning);
}
.problem .icon {
  color: var(--danger);
}
</style>
