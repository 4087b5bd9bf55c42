<script setup lang="ts">
import { watchEffect } from 'vue';
import AppHeader from './components/shell/AppHeader.vue';
import DropTarget from './components/shell/DropTarget.vue';
import FeedbackLayer from './components/shell/FeedbackLayer.vue';
import WelcomeScreen from './components/shell/WelcomeScreen.vue';
import WorkbenchScreen from './components/shell/WorkbenchScreen.vue';
import { useDatasetStore } from './stores/dataset';

const dataset = useDatasetStore();

watchEffect(() => {
  document.title = dataset.summary ? `${dataset.summary.name} – Plustree` : 'Plustree';
});
</script>

<template>
  <div v-if="dataset.summary" class="window">
    <AppHeader :summary="dataset.summary" />
    <WorkbenchScreen :key="dataset.opens" :summary="dataset.summary" />
  </div>
  <WelcomeScreen v-else />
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
</style>
