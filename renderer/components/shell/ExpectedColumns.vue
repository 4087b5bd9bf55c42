<script setup lang="ts">
import { Download } from '@lucide/vue';
import { useServices } from '../../host/services';
import { useFeedbackStore } from '../../stores/feedback';
import BaseButton from '../base/BaseButton.vue';

const headings = ['Individual', 'Female', 'Male', 'EBV', 'Max'];
const examples = [
  ['P-014', '0', '0', '8.2', '0'],
  ['T-2031', 'P-014', 'P-027', '14.6', '1'],
];

const { host, session } = useServices();
const feedback = useFeedbackStore();

async function saveTemplate(): Promise<void> {
  const file = await session.call('template', null);
  const saved = file.ok ? await host.saveFile(file.value) : file;
  if (!saved.ok) feedback.fail('The template could not be saved', saved.failure);
  else if (saved.value !== null) feedback.confirm(`Saved ${saved.value}`);
}
</script>

<template>
  <section>
    <div class="heading">
      <h2>Expected columns, one row per tree</h2>
      <BaseButton variant="quiet" :icon="Download" @click="saveTemplate">Save a template</BaseButton>
    </div>
    <table>
      <thead>
        <tr>
          <th v-for="heading in headings" :key="heading" scope="col">{{ heading }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in examples" :key="row[0]">
          <td v-for="(cell, place) in row" :key="place">{{ cell }}</td>
        </tr>
      </tbody>
    </table>
    <p class="caption">
      Other headings and any order will do. An unknown parent is 0 or blank. Max is optional: 0 marks an
      ancestor that cannot be chosen.
    </p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: var(--space-2);
  font-size: var(--text-sm);
  text-align: left;
}
.heading {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-top: calc(-1 * var(--space-2));
}
button {
  margin-right: calc(-1 * var(--space-2));
  color: var(--accent);
}
table {
  width: 100%;
  table-layout: fixed;
  border-collapse: collapse;
  background: var(--surface);
}
th,
td {
  padding: var(--space-1) var(--space-3);
  border: 1px solid var(--line);
}
th {
  font-weight: var(--medium);
}
td {
  color: var(--text-muted);
}
tr > :nth-child(n + 4) {
  text-align: right;
}
</style>
