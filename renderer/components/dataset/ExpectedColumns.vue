<script setup lang="ts">
const headings = ['Individual', 'Female', 'Male', 'EBV', 'Max'];
const examples = [
  ['P-014', '0', '0', '8.2', '0'],
  ['T-2031', 'P-014', 'P-027', '14.6', '1'],
];
</script>

<template>
  <section>
    <h2>Expected columns, one row per tree</h2>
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
      An unknown parent is 0 or blank. Max is optional: 0 marks an ancestor that cannot be chosen.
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
