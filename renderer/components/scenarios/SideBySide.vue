<script setup lang="ts">
/** Two selections: their figures, and who enters and leaves on going from the first to the second. */
import { computed } from 'vue';
import type { Scenario, SelectedTree } from '../../../app/protocol';
import { countOf, formatCount, formatEbv, formatShare } from '../../../app/wording/numbers';
import { useDatasetStore } from '../../stores/dataset';
import { changesBetween, figureRows, settingRows } from './comparison';

const { from, to, ebvScale, withSettings } = defineProps<{
  from: Scenario;
  to: Scenario;
  ebvScale: number;
  withSettings?: boolean;
}>();

const dataset = useDatasetStore();
const rows = computed(() => [
  ...(withSettings ? settingRows(from, to, ebvScale, dataset.statusNumberApplies) : []),
  ...figureRows(from.answer, to.answer, ebvScale, dataset.statusNumberApplies),
]);
const changes = computed(() => changesBetween(from, to));

function amount(tree: SelectedTree, { settings }: Scenario): string {
  return settings.mode === 'ramets' ? countOf(tree.count ?? 0, 'ramet') : formatShare(tree.share);
}

function entry(tree: SelectedTree, side: Scenario): { id: string; note: string } {
  const ebv = `EBV ${formatEbv(tree.ebv, ebvScale)}`;
  return { id: tree.id, note: side.settings.mode === 'equal' ? ebv : `${amount(tree, side)}, ${ebv}` };
}

const lists = computed(() => {
  const { entering, leaving, altered } = changes.value;
  const changed = altered.map(([a, b]) => ({ id: a.id, note: `${amount(a, from)} → ${amount(b, to)}` }));
  return [
    { name: 'Entering', entries: entering.map((tree) => entry(tree, to)) },
    { name: 'Leaving', entries: leaving.map((tree) => entry(tree, from)) },
    ...(changed.length > 0 ? [{ name: 'Changing in amount', entries: changed }] : []),
  ];
});
</script>

<template>
  <table class="tabular">
    <thead>
      <tr>
        <td class="narrow" />
        <th scope="col" class="truncate" :title="from.name">{{ from.name }}</th>
        <th scope="col" class="truncate" :title="to.name">{{ to.name }}</th>
        <th scope="col" class="narrow">Difference</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, cells, difference } in rows" :key="name">
        <th scope="row" class="muted truncate" :title="name">{{ name }}</th>
        <td>{{ cells[0] }}</td>
        <td>{{ cells[1] }}</td>
        <td class="difference">{{ difference }}</td>
      </tr>
    </tbody>
  </table>
  <div class="lists">
    <section v-for="{ name, entries } in lists" :key="name">
      <h3>
        {{ name }} <span class="muted">{{ formatCount(entries.length) }}</span>
      </h3>
      <ul v-if="entries.length > 0" tabindex="0" :aria-label="name">
        <li v-for="{ id, note } in entries" :key="id">
          <span class="truncate" :title="id">{{ id }}</span> <span class="muted tabular">{{ note }}</span>
        </li>
      </ul>
      <p v-else class="none muted">None</p>
    </section>
  </div>
  <p class="caption">{{ countOf(changes.staying, 'tree is', 'trees are') }} in both.</p>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: var(--text-sm);
  table-layout: fixed;
}
th,
td {
  padding: 0.1875rem 0 0.1875rem var(--space-2);
  border-bottom: 1px solid var(--line);
  text-align: right;
}
td {
  white-space: pre-line;
}
.narrow {
  width: 8.5rem;
}
th.narrow {
  width: 5.5rem;
}
thead th {
  font-weight: var(--bold);
}
tbody th {
  padding-left: 0;
  font-weight: inherit;
  text-align: left;
  white-space: nowrap;
}
.difference {
  font-weight: var(--medium);
}
.lists {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-3);
  font-size: var(--text-sm);
}
h3 span {
  margin-left: var(--space-1);
  font-weight: normal;
}
ul,
.none {
  max-height: max(7rem, 100vh - 38rem);
  margin-top: var(--space-1);
  padding: var(--space-1) var(--space-2);
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  scrollbar-width: thin;
}
li {
  display: flex;
  justify-content: space-between;
  gap: var(--space-2);
  white-space: nowrap;
}
</style>
