<script setup lang="ts">
import { useProjectStore } from '../../stores/project';
import type { Leaving } from '../../stores/project-guard';
import BaseButton from '../base/BaseButton.vue';
import BaseDialog from '../base/BaseDialog.vue';

defineEmits<{ answer: [choice: Leaving] }>();

const project = useProjectStore();
</script>

<template>
  <BaseDialog
    role="alertdialog"
    :title="`Save your work on ${project.name}?`"
    @close="$emit('answer', 'cancel')"
  >
    <p>The data are about to be replaced. What you have not saved will be lost.</p>
    <template #actions>
      <BaseButton class="apart" @click="$emit('answer', 'discard')">Don’t save</BaseButton>
    </template>
    <template #confirm>
      <BaseButton variant="primary" @click="$emit('answer', 'save')">Save</BaseButton>
    </template>
  </BaseDialog>
</template>

<style scoped>
.apart {
  margin-right: auto;
}
</style>
