<script setup lang="ts">
import { History, TriangleAlert } from '@lucide/vue';
import { useProjectRecoveryStore } from '../../stores/project-recovery';
import BaseButton from '../base/BaseButton.vue';
import WindowBanner from '../base/WindowBanner.vue';

const recovery = useProjectRecoveryStore();
const moment = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
</script>

<template>
  <WindowBanner
    v-if="recovery.offer"
    aria-label="Unsaved work"
    :icon="History"
    lead="Plustree closed with unsaved work."
    :detail="`${recovery.offer.file.name}, as it was on ${moment.format(recovery.offer.keptAt)}`"
  >
    <BaseButton @click="recovery.discard()">Discard</BaseButton>
    <BaseButton variant="primary" @click="recovery.recover()">Recover</BaseButton>
  </WindowBanner>
  <WindowBanner
    v-if="recovery.failure"
    warning
    :icon="TriangleAlert"
    lead="Save your work: no copy can be kept against a crash."
    :detail="recovery.failure.message"
  />
</template>
