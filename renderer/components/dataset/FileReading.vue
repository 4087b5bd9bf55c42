<script setup lang="ts">
/** Which column of one file was taken for what. */
import type { Reading } from '../../../app/protocol';
import { ROLES, type Part } from '../../stores/draft';
import { roleLabel } from './role-labels';

defineProps<{ part: Part; reading: Reading }>();
</script>

<template>
  <section :aria-label="`Columns of ${reading.name}`">
    <div class="file">
      <h3 class="truncate">{{ part === 'pedigree' ? 'Pedigree' : 'Candidates' }}: {{ reading.name }}</h3>
      <span class="caption truncate"
        >{{ reading.format }}<template v-if="reading.sheet">, sheet {{ reading.sheet }}</template></span
      >
    </div>
    <dl>
      <div v-for="role in ROLES[part]" :key="role">
        <dt class="caption">{{ roleLabel(role) }}</dt>
        <dd :class="{ muted: !reading.columns[role] }">{{ reading.columns[role] ?? 'None' }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
section {
  margin-top: var(--space-1);
  font-size: var(--text-sm);
}
.file {
  display: flex;
  align-items: baseline;
  gap: var(--space-3);
  margin-bottom: var(--space-2);
}
dl {
  display: grid;
  grid-template-columns: repeat(6, minmax(0, 1fr));
  gap: var(--space-3);
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}
</style>
