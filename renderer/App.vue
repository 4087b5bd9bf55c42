<script setup lang="ts">
import { shallowRef } from 'vue';
import SummaryDialog from './components/dataset/SummaryDialog.vue';
import WarningBanner from './components/dataset/WarningBanner.vue';
import ImportDialog from './components/import/ImportDialog.vue';
import RefusalDialog from './components/import/RefusalDialog.vue';
import RecoveryBanner from './components/project/RecoveryBanner.vue';
import UnsavedDialog from './components/project/UnsavedDialog.vue';
import AppHeader from './components/shell/AppHeader.vue';
import DropTarget from './components/shell/DropTarget.vue';
import FeedbackLayer from './components/shell/FeedbackLayer.vue';
import WelcomeScreen from './components/shell/WelcomeScreen.vue';
import WorkbenchScreen from './components/shell/WorkbenchScreen.vue';
import { useDatasetStore } from './stores/dataset';
import { useImportStore } from './stores/import';
import { useShellStore } from './stores/shell';
import { useProjectGuardStore } from './stores/project-guard';

const dataset = useDatasetStore();
const importer = useImportStore();
const guard = useProjectGuardStore();
const reviewing = shallowRef(false);

useShellStore();
</script>

<template>
  <div v-if="dataset.summary" class="window">
    <div>
      <AppHeader :summary="dataset.summary" @review="reviewing = true" />
      <RecoveryBanner />
      <WarningBanner :key="dataset.opens" :notices="dataset.summary.notices" @review="reviewing = true" />
    </div>
    <WorkbenchScreen :key="dataset.opens" :summary="dataset.summary" />
    <SummaryDialog v-if="reviewing" :summary="dataset.summary" @close="reviewing = false" />
  </div>
  <div v-else class="empty">
    <RecoveryBanner />
    <WelcomeScreen />
  </div>
  <RefusalDialog v-if="importer.refused" :refused="importer.refused" />
  <ImportDialog v-else-if="importer.draft" :draft="importer.draft" />
  <UnsavedDialog v-if="guard.question" :question="guard.question" />
  <DropTarget />
  <FeedbackLayer />
</template>

<style scoped>
.window {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-width: 54rem;
  height: 100vh;
  min-height: 30rem;
}
.empty {
  display: flex;
  flex-direction: column;
  min-height: 100vh;
}
</style>
