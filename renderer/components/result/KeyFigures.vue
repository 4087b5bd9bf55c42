<script setup lang="ts">
import { computed } from 'vue';
import type { DatasetSummary } from '../../../app/protocol';
import { formatCoancestry, formatEbv, formatGain, formatStatusNumber } from '../../../app/wording/numbers';
import { useGoalStore } from '../../stores/goal';
import { useSearchStore } from '../../stores/search';
import { otherView } from '../goal/limit-scale';

const { summary } = defineProps<{ summary: DatasetSummary }>();

const absent = '–';
const goal = useGoalStore();
const search = useSearchStore();

function written(value: number | null | undefined, format: (value: number) => string): string {
  return typeof value === 'number' ? format(value) : absent;
}

const figures = computed(() => {
  // Old figures stay, faded, only while new ones are on their way.
  const { answer, settings } = (search.current || !search.failure ? search.shown : null) ?? {};
  const { coancestry: limit, meanEbv: floor } = settings ?? {};
  const top = goal.reach?.topCoancestry;
  const scale = summary.ebvScale;
  const asEbv = (value: number): string => formatEbv(value, scale);
  return [
    {
      name: 'Mean EBV',
      value: written(answer?.meanEbv, asEbv),
      note:
        floor === undefined
          ? `${written(goal.reach?.topMeanEbv, asEbv)} with no limit`
          : `at least ${asEbv(floor)} asked`,
    },
    {
      name: 'Gain',
      value: written(answer?.gain, (gain) => formatGain(gain, scale)),
      note: `over the candidates’ ${asEbv(summary.meanEbv)}`,
    },
    {
      name: 'Status number',
      value: written(answer?.statusNumber, formatStatusNumber),
      note:
        floor === undefined
          ? `at least ${written(limit && otherView(limit), formatStatusNumber)} asked`
          : `${written(top && otherView(top), formatStatusNumber)} at the most gain`,
    },
    {
      name: 'Group coancestry',
      value: written(answer?.coancestry, formatCoancestry),
      note:
        floor === undefined
          ? `at most ${written(limit, formatCoancestry)} asked`
          : `${written(top, formatCoancestry)} at the most gain`,
    },
  ];
});
</script>

<template>
  <dl>
    <div v-for="{ name, value, note } in figures" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd class="value tabular truncate" :class="{ absent: value === absent }">{{ value }}</dd>
      <dd class="caption">{{ note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  padding: var(--space-4) 0;
}
div {
  padding: 0 var(--space-5);
}
div + div {
  border-left: 1px solid var(--line);
}
dt {
  font-size: var(--text-sm);
  font-weight: var(--medium);
}
.value {
  font-size: clamp(1.25rem, 2.2vw, var(--text-xl));
  font-weight: var(--bold);
  line-height: 1.3;
  letter-spacing: -0.025em;
}
.absent {
  color: var(--line-strong);
}
</style>
