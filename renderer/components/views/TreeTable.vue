<script setup lang="ts">
/** A table of trees, with what can be done to each. */
import { computed } from 'vue';
import type { Sorting } from '../../../app/views/table/rows';
import { usePinsStore } from '../../stores/pins';
import { useViewsStore } from '../../stores/views';
import VirtualTable from '../base/VirtualTable.vue';
import { useTreeActions, type TreeAction } from './tree-actions';
import type { TableRows } from './use-rows';

defineProps<{
  label: string;
  rows: TableRows;
  query: string;
  outdated: boolean;
  /** Says which rows are selected. */
  marksSelected?: boolean;
}>();
const sorting = defineModel<Sorting>('sorting', { required: true });
defineEmits<{ range: [first: number, end: number] }>();

const pins = usePinsStore();
const views = useViewsStore();
const actions = useTreeActions();
const selected = computed(() => new Set(views.chosen.selected.map(({ id }) => id)));
const actionsFor = (id: string): TreeAction[] =>
  actions.filter(({ offered }) => offered(selected.value.has(id)));

function onKey(event: KeyboardEvent, id: string): void {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  actionsFor(id)
    .find(({ key }) => key === event.key.toUpperCase())
    ?.run(id);
}
</script>

<template>
  <div class="trees">
    <VirtualTable
      v-model:sorting="sorting"
      v-bind="rows"
      :label="label"
      :query="query"
      :actions-width="marksSelected ? '12rem' : '7rem'"
      :class="{ outdated }"
      :aria-busy="outdated"
      @range="(first, end) => $emit('range', first, end)"
      @row-key="onKey"
    >
      <template #actions="{ rowName: name, active }">
        <div class="controls">
          <span v-if="marksSelected && selected.has(name)" class="badge" :class="{ outdated: views.outdated }"
            >Selected</span
          >
          <button
            v-for="action in actionsFor(name)"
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
    </VirtualTable>
    <p v-if="query.trim()" class="found caption" :class="{ none: rows.count === 0 }" role="status">
      <slot />
    </p>
  </div>
</template>

<style scoped>
.trees {
  display: flex;
  flex-direction: column;
}
.trees > :first-child {
  flex: 1 1 0;
}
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
.found {
  padding: var(--space-1) var(--space-5);
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
.none {
  position: absolute;
  inset: 50% 0 auto;
  border: 0;
  font-size: var(--text-md);
  text-align: center;
}
</style>
