<script setup lang="ts">
/** A component of its own, so that a row's buttons are drawn again only when its tree changes. */
import { usePinsStore } from '../../stores/pins';
import { useViewsStore } from '../../stores/views';
import { useTreeActions } from './tree-actions';

defineProps<{ name: string; active: boolean; selected: boolean; marksSelected?: boolean }>();

const pins = usePinsStore();
const views = useViewsStore();
const actions = useTreeActions();
</script>

<template>
  <div class="controls">
    <span v-if="marksSelected && selected" class="badge" :class="{ outdated: views.outdated }">Selected</span>
    <button
      v-for="action in actions.filter(({ offered }) => offered(selected))"
      :key="action.key"
      type="button"
      :class="action.toggles"
      :tabindex="active ? 0 : -1"
      :aria-label="action.label(name)"
      :aria-pressed="action.toggles && pins.stateOf(name) === action.toggles"
      :aria-keyshortcuts="action.key"
      :title="`${action.hint} (${action.key})`"
      @click="action.run(name)"
    >
      <component :is="action.icon" v-if="action.icon" aria-hidden="true" />
      <span v-else class="text">{{ action.text }}</span>
    </button>
  </div>
</template>

<style scoped>
.controls {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 2px;
  height: 100%;
  padding-right: var(--space-3);
}
.badge {
  margin-right: var(--space-1);
  padding: 0 var(--space-2);
  border-radius: 1rem;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: var(--text-xs);
  font-weight: var(--medium);
}
button {
  display: grid;
  place-items: center;
  min-width: 1.75rem;
  height: 24px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  outline-offset: 0;
  cursor: pointer;
}
.text {
  padding: 0 var(--space-2);
  font-size: var(--text-xs);
}
button:hover {
  background: var(--line);
  color: var(--text);
}
.pinned[aria-pressed='true'] {
  background: var(--accent);
  color: var(--on-accent);
}
.barred[aria-pressed='true'] {
  background: var(--danger);
  color: var(--surface);
}
</style>
