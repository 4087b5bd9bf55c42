<script setup lang="ts">
import { computed } from 'vue';
import { formatCoancestry, formatEbv, formatGain, formatStatusNumber } from '../../../app/wording/numbers';
import { useGoalStore } from '../../stores/goal';
import { useSearchStore } from '../../stores/search';
import { otherView } from '../goal/limit-scale';

const { candidatesMean } = defineProps<{ candidatesMean: number }>();

const absent = '–';
const goal = useGoalStore();
const search = useSearchStore();

function written(value: number | null | undefined, format: (value: number) => string): string {
  return typeof value === 'number' ? format(value) : absent;
}

const figures = computed(() => {
  const { answer, settings } = search.shown ?? {};
  const limit = settings?.coancestry;
  const scale = Math.max(Math.abs(answer?.meanEbv ?? goal.reach?.topMeanEbv ?? 0), Math.abs(candidatesMean));
  const asEbv = (value: number): string => formatEbv(value, scale);
  return [
    {
      name: 'Mean EBV',
      value: written(answer?.meanEbv, asEbv),
      note: `${written(goal.reach?.topMeanEbv, asEbv)} with no limit`,
    },
    {
      name: 'Gain',
      value: written(answer?.gain, (gain) => formatGain(gain, scale)),
      note: `over the candidates’ ${asEbv(candidatesMean)}`,
    },
    {
      name: 'Status number',
      value: written(answer?.statusNumber, formatStatusNumber),
      note: `at least ${written(limit && otherView(limit), formatStatusNumber)} asked`,
    },
    {
      name: 'Group coancestry',
      value: written(answer?.coancestry, formatCoancestry),
      note: `at most ${written(limit, formatCoancestry)} asked`,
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
