<script setup lang="ts">
import { CircleCheck } from '@lucide/vue';
import { useDatasetStore } from '../../stores/dataset';
import { useFeedbackStore } from '../../stores/feedback';
import BaseDialog from '../base/BaseDialog.vue';
import BaseSpinner from '../base/BaseSpinner.vue';
import NoticeList from '../dataset/NoticeList.vue';

const dataset = useDatasetStore();
const feedback = useFeedbackStore();
</script>

<template>
  <div class="toasts" role="status">
    <p v-if="dataset.opening" class="panel toast">
      <BaseSpinner /><span class="truncate">Reading {{ dataset.opening }}…</span>
    </p>
    <p v-else-if="feedback.confirmation" class="panel toast">
      <CircleCheck class="done" aria-hidden="true" /><span class="truncate">{{ feedback.confirmation }}</span>
    </p>
  </div>
  <BaseDialog
    v-if="feedback.alert"
    role="alertdialog"
    :title="feedback.alert.title"
    @close="feedback.dismiss()"
  >
    <p>{{ feedback.alert.failure.message }}</p>
    <NoticeList :notices="feedback.alert.failure.problems" tone="danger" />
    <p v-if="dataset.summary" class="caption">Your work on {{ dataset.summary.name }} is unchanged.</p>
  </BaseDialog>
</template>

<style scoped>
.toasts {
  position: fixed;
  bottom: var(--space-6);
  left: 50%;
  z-index: 5;
  max-width: 80vw;
  translate: -50%;
}
.toast {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4);
  border-color: var(--line-strong);
  box-shadow: var(--shadow-high);
  font-weight: var(--medium);
}
.done {
  color: var(--accent);
}
</style>
