<script setup lang="ts">
import type { DatasetSummary } from '../../../app/protocol';
import { useSearchStore } from '../../stores/search';
import SelectedTrees from '../result/SelectedTrees.vue';

defineProps<{ summary: DatasetSummary }>();
const search = useSearchStore();
</script>

<template>
  <SelectedTrees
    v-if="search.shown?.answer.selected.length && (search.current || !search.failure)"
    :trees="search.shown.answer.selected"
    :plan="search.shown.settings"
    :summary="summary"
    :outdated="!search.current"
  />
  <slot v-else name="empty" />
</template>
