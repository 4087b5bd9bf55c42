<script setup lang="ts">
import type { DatasetSummary } from '../../../app/protocol';
import { useSearchStore } from '../../stores/search';
import NoticeList from '../dataset/NoticeList.vue';
import KeyFigures from './KeyFigures.vue';
import NoSelection from './NoSelection.vue';
import SearchQuality from './SearchQuality.vue';
import SelectedTrees from './SelectedTrees.vue';

defineProps<{ summary: DatasetSummary }>();

const search = useSearchStore();
</script>

<template>
  <main>
    <section class="panel" aria-label="Result">
      <KeyFigures :summary="summary" :class="{ outdated: !search.current }" :aria-busy="!search.current" />
      <SearchQuality :ebv-scale="summary.ebvScale" />
    </section>
    <NoticeList v-if="search.current?.selected.length" :notices="search.current.notices" />
    <div class="panel detail">
      <SelectedTrees
        v-if="search.shown?.answer.selected.length && (search.current || !search.failure)"
        :trees="search.shown.answer.selected"
        :plan="search.shown.settings"
        :summary="summary"
        :outdated="!search.current"
      />
      <NoSelection v-else :ebv-scale="summary.ebvScale" />
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: var(--space-4);
  padding: var(--space-4) var(--space-5) var(--space-5);
  overflow-y: auto;
}
.detail {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 18rem;
  overflow: hidden;
}
</style>
