<script setup lang="ts">
import { computed } from 'vue';
import type { DatasetSummary } from '../../../app/protocol';
import { formatCoancestry, formatInbreeding } from '../../../app/wording/numbers';
import { describeIndex } from '../../../app/wording/trait-index';
import DisclosureSection from '../base/DisclosureSection.vue';
import FactList from '../base/FactList.vue';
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
    <FactList :facts="Object.entries(facts)" />
  </DisclosureSection>
</template>
