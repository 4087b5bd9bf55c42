<script setup lang="ts">
import { History, TriangleAlert } from '@lucide/vue';
import { useProjectRecoveryStore } from '../../stores/project-recovery';
import BaseButton from '../base/BaseButton.vue';

const recovery = useProjectRecoveryStore();
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
</script>

<template>
  <section v-if="recovery.offer" aria-label="Unsaved work">
    <History class="lead" aria-hidden="true" />
    <strong class="lead">Plustree closed with unsaved work.</strong>
    <p class="truncate">
      {{ recovery.offer.file.name }}, as it was on {{ moment.format(recovery.offer.keptAt) }}
    </p>
    <BaseButton @click="recovery.discard()">Discard</BaseButton>
    <BaseButton variant="primary" @click="recovery.recover()">Recover</BaseButton>
  </section>
  <section v-if="recovery.failure" class="warning" role="alert">
    <TriangleAlert class="lead" aria-hidden="true" />
    <strong class="lead">Save your work: no copy can be kept against a crash.</strong>
    <p class="truncate" :title="recovery.failure.message">{{ recovery.failure.message }}</p>
  </section>
</template>

<style scoped>
section {
  --tone: var(--accent);

  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-5);
  border-bottom: 1px solid var(--line);
  background: var(--accent-soft);
  font-size: var(--text-sm);
}
.warning {
  --tone: var(--warning);

  background: var(--warning-soft);
}
.lead {
  flex: none;
  color: var(--tone);
  font-weight: var(--bold);
}
p {
  flex: 1;
}
</style>
