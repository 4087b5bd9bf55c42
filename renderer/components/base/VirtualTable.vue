<script setup lang="ts" generic="Row">
/** A sortable table that draws only the rows in view. The first column names the row. */
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef } from 'vue';
import { columnLength, sortRows, type Column, type Sorting } from './table-rows';

const rowHeight = 34;

const props = defineProps<{ label: string; rows: readonly Row[]; columns: readonly Column<Row>[] }>();
const sorting = defineModel<Sorting>('sorting', { required: true });
const scroller = useTemplateRef<HTMLElement>('scroller');

const sorted = computed(() => {
  const column = props.columns.find(({ key }) => key === sorting.value.key);
  return column ? sortRows(props.rows, column, sorting.value.descending) : props.rows;
});

/** Rows are laid out apart, so all are given the same tracks: room for the text, and an equal part of the rest. */
const tracks = computed(() =>
  props.columns.map((column) => `calc(${columnLength(props.rows, column)}ch + 2rem)`),
);

const virtualizer = useVirtualizer(
  computed(() => ({
    count: sorted.value.length,
    getScrollElement: (): HTMLElement | null => scroller.value,
    estimateSize: (): number => rowHeight,
    overscan: 8,
  })),
);

function sortBy({ key, number }: Column<Row>): void {
  const descending = key === sorting.value.key ? !sorting.value.descending : number !== undefined;
  sorting.value = { key, descending };
  scroller.value?.scrollTo({ top: 0 });
}

function sortState({ key }: Column<Row>): 'ascending' | 'descending' | undefined {
  if (key !== sorting.value.key) return undefined;
  return sorting.value.descending ? 'descending' : 'ascending';
}
</script>

<template>
  <div
    ref="scroller"
    class="table"
    role="table"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :style="{
      '--tracks': tracks.map((track) => `minmax(${track}, 1fr)`).join(' '),
      '--least-width': `calc(${tracks.join(' + ')})`,
      '--row-height': `${rowHeight}px`,
    }"
  >
    <div class="head" role="rowgroup">
      <div class="row" role="row" aria-rowindex="1">
        <div
          v-for="column in columns"
          :key="column.key"
          role="columnheader"
          :class="{ numeric: column.number }"
          :aria-sort="sortState(column)"
        >
          <button type="button" @click="sortBy(column)">
            <span class="truncate" :title="column.heading">{{ column.heading }}</span>
            <component
              :is="sorting.descending ? ArrowDown : ArrowUp"
              v-if="sortState(column)"
              aria-hidden="true"
            />
          </button>
        </div>
      </div>
    </div>
    <div class="body" role="rowgroup" :style="{ height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in virtualizer.getVirtualItems()"
        :key="index"
        class="row"
        role="row"
        :aria-rowindex="index + 2"
        :style="{ top: `${start}px` }"
      >
        <div
          v-for="(column, place) in columns"
          :key="column.key"
          class="cell truncate"
          :class="{ 'numeric tabular': column.number, muted: !column.text(sorted[index]) }"
          :role="place === 0 ? 'rowheader' : 'cell'"
          :title="column.text(sorted[index])"
        >
          {{ column.text(sorted[index]) || '–' }}
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  min-height: 0;
  overflow: auto;
  font-size: var(--text-sm);
  outline-offset: -2px;
}
.head,
.body {
  min-width: calc(var(--least-width) + 2 * var(--space-2));
}
.head {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface-sunken);
}
.body {
  position: relative;
}
.row {
  display: grid;
  grid-template-columns: var(--tracks);
  align-items: center;
  width: 100%;
  height: var(--row-height);
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--line);
}
.body .row {
  position: absolute;
}
.body .row:hover {
  background: var(--surface-hover);
}
.cell,
button {
  padding: 0 var(--space-3);
}
[role='rowheader'] {
  font-weight: var(--medium);
}
.numeric {
  text-align: right;
}
.numeric + :not(.numeric) {
  margin-left: var(--space-2);
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  width: 100%;
  height: calc(var(--row-height) - 1px);
  border: 0;
  background: none;
  color: var(--text-muted);
  font-size: var(--text-xs);
  font-weight: var(--bold);
  outline-offset: -2px;
  cursor: pointer;
}
.numeric button {
  flex-direction: row-reverse;
}
button:hover,
[aria-sort] button {
  color: var(--text);
}
</style>
