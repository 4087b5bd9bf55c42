<script setup lang="ts">
import { computed } from 'vue';
import type { DatasetSummary, Plan, SelectedTree } from '../../../app/protocol';
import type { Sorting } from '../../../app/views/table/rows';
import { selectedColumns } from '../../../app/views/table/tree-columns';
import { formatCount } from '../../../app/wording/numbers';
import TreeTable from './TreeTable.vue';
import { useRows } from './use-rows';

const props = defineProps<{
  trees: readonly SelectedTree[];
  plan: Plan;
  summary: DatasetSummary;
  query: string;
  outdated: boolean;
}>();
const sorting = defineModel<Sorting>('sorting', { required: true });

const noun = computed(() => (props.plan.mode === 'ramets' ? 'clone' : 'tree'));
const rows = useRows(
  () => props.trees,
  () => selectedColumns(props.trees, props.plan, props.summary),
  sorting,
  () => props.query,
);
</script>

<template>
  <h2 class="visually-hidden">Selected {{ noun }}s</h2>
  <TreeTable
    v-model:sorting="sorting"
    :label="`Selected ${noun}s`"
    :rows="rows"
    :query="query"
    :outdated="outdated"
  >
    <template v-if="rows.count === 0">No selected {{ noun }} matches “{{ query }}”.</template>
    <template v-else>Found {{ formatCount(rows.count) }} of {{ formatCount(trees.length) }}</template>
  </TreeTable>
</template>
