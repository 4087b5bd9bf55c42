<script setup lang="ts">
import { computed } from 'vue';
import type { DatasetSummary } from '../../../app/protocol';
import { formatCoancestry, formatInbreeding } from '../../../app/wording/numbers';
import { describeIndex } from '../../../app/wording/trait-index';
import DisclosureSection from '../base/DisclosureSection.vue';
import { countsOf } from './counts';

const { summary } = defineProps<{ summary: DatasetSummary }>();

const facts = computed(() => ({
  ...countsOf(summary),
  'Mean inbreeding': formatInbreeding(summary.meanInbreeding),
  'Group coancestry': formatCoancestry(summary.coancestry),
  ...(summary.index ? { Index: describeIndex(summary.index) } : { 'EBV column': summary.columns.ebv }),
  ...(summary.genomic && { Relationships: summary.genomic.name }),
}));
</script>

<template>
  <DisclosureSection title="Data">
    <dl>
      <template v-for="(value, name) in facts" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd class="tabular truncate" :title="value">{{ value }}</dd>
      </template>
    </dl>
  </DisclosureSection>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: var(--space-1) var(--space-3);
  font-size: var(--text-sm);
}
dd {
  text-align: right;
}
</style>
