<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { DatasetSummary, Plan, SelectedTree } from '../../../app/protocol';
import { formatCount } from '../../../app/wording/numbers';
import SearchField from '../base/SearchField.vue';
import { searchRows, type Sorting } from '../base/table-rows';
import VirtualTable from '../base/VirtualTable.vue';
import { treeColumns } from './tree-columns';

const props = defineProps<{
  trees: readonly SelectedTree[];
  plan: Plan;
  summary: DatasetSummary;
  outdated: boolean;
}>();

const query = shallowRef('');
const sorting = shallowRef<Sorting>({ key: 'ebv', descending: true });
const columns = computed(() => treeColumns(props.trees, props.plan, props.summary));
const noun = computed(() => (props.plan.mode === 'ramets' ? 'clone' : 'tree'));
const rows = computed(() => searchRows(props.trees, columns.value, query.value));
</script>

<template>
  <section>
    <header>
      <h2>Selected {{ noun }}s</h2>
      <span class="count tabular" :class="{ outdated }">
        <template v-if="rows.length < trees.length">{{ formatCount(rows.length) }} of </template
        >{{ formatCount(trees.length) }}
      </span>
      <SearchField v-model="query" class="find" :label="`Find a ${noun} or parent`" />
    </header>
    <VirtualTable
      v-model:sorting="sorting"
      :label="`Selected ${noun}s`"
      :rows="rows"
      :columns="columns"
      :class="{ outdated }"
      :aria-busy="outdated"
    />
    <p v-if="rows.length === 0" class="none muted" role="status">
      No selected {{ noun }} matches “{{ query }}”.
    </p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
}
header {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--line);
}
.count {
  padding: 0 var(--space-2);
  border-radius: 1rem;
  background: var(--surface-hover);
  color: var(--text-muted);
  font-size: var(--text-xs);
  font-weight: var(--medium);
  line-height: 1.7;
}
.find {
  margin-left: auto;
}
.none {
  margin: auto;
  padding: var(--space-5);
  overflow-wrap: anywhere;
}
</style>
