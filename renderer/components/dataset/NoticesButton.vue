<script setup lang="ts">
import { Info } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { Notice } from '../../../app/protocol';
import { countOf } from '../../../app/wording/numbers';
import BaseButton from '../base/BaseButton.vue';
import BaseDialog from '../base/BaseDialog.vue';
import NoticeList from './NoticeList.vue';

defineProps<{ notices: readonly Notice[] }>();

const open = shallowRef(false);
</script>

<template>
  <BaseButton class="notices" variant="quiet" :icon="Info" aria-haspopup="dialog" @click="open = true">{{
    countOf(notices.length, 'notice')
  }}</BaseButton>
  <Teleport v-if="open" to="body">
    <BaseDialog title="Noticed in this file" @close="open = false">
      <NoticeList :notices="notices" />
    </BaseDialog>
  </Teleport>
</template>

<style scoped>
.notices {
  color: var(--warning);
}
</style>
