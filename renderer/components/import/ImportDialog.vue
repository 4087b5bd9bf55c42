<script setup lang="ts">
import { CircleAlert, FolderOpen, Network } from '@lucide/vue';
import { computed } from 'vue';
import { listSome, ROLE_NAMES } from '../../../app/wording/phrases';
import { undecidedRoles, type Draft } from '../../stores/draft';
import { useImportStore } from '../../stores/import';
import BaseButton from '../base/BaseButton.vue';
import BaseDialog from '../base/BaseDialog.vue';
import MessageBlock from '../base/MessageBlock.vue';
import NoticeList from '../dataset/NoticeList.vue';
import FileColumns from './FileColumns.vue';
import ReadProgress from './ReadProgress.vue';

const parts = ['candidates', 'pedigree'] as const;
const partNames = { candidates: 'Candidates', pedigree: 'Pedigree' };

const { draft } = defineProps<{ draft: Draft }>();

const importer = useImportStore();
const held = computed(() => draft[importer.part]);

/** A missing sheet or column is asked for by its own selector. */
const doubts = computed(() => {
  const { doubt } = importer;
  if (!doubt || doubt.code === 'choose-sheet') return [];
  if (doubt.code === 'bad-columns') {
    if ((doubt.source ?? 'candidates') !== importer.part) return [];
    return doubt.problems.filter(({ code }) => code !== 'missing-column');
  }
  return doubt.problems.length > 0 ? doubt.problems : [doubt];
});

const nextStep = computed(() => {
  const part = parts.find((one) => undecidedRoles(draft, one).length > 0);
  if (!part) return null;
  const roles = listSome(undecidedRoles(draft, part).map((role) => ROLE_NAMES[role]));
  const wanted = draft[part]?.preview.headings.length ? roles : 'sheet';
  return `Choose the ${wanted}${part === importer.part ? '' : ` under ${partNames[part]}`}.`;
});
</script>

<template>
  <BaseDialog title="Which column is which?" size="wide" @close="importer.close()">
    <div class="parts">
      <button
        v-for="part in parts"
        :key="part"
        type="button"
        class="part truncate"
        :aria-pressed="part === importer.part"
        @click="importer.part = part"
      >
        {{ partNames[part] }} <span class="muted">{{ draft[part]?.file.name ?? 'optional' }}</span>
      </button>
      <BaseButton
        v-if="importer.part === 'pedigree' && held"
        class="remove"
        variant="quiet"
        :disabled="Boolean(importer.progress)"
        @click="importer.removePedigree()"
        >Remove pedigree file</BaseButton
      >
    </div>
    <div class="choices" :inert="importer.progress?.replaces">
      <NoticeList role="alert" :notices="doubts" />
      <FileColumns v-if="held" :key="importer.part" :draft="draft" :part="importer.part" :held="held" />
      <MessageBlock v-else title="Is the pedigree in a file of its own?">
        <template #icon><Network aria-hidden="true" /></template>
        Add a file of trees and their parents. It is joined to the candidates by id, and any disagreements are
        listed.
        <template #actions>
          <BaseButton :icon="FolderOpen" @click="importer.choosePedigree()"
            >Choose a pedigree file</BaseButton
          >
        </template>
      </MessageBlock>
    </div>
    <template #actions>
      <div class="state" role="status">
        <ReadProgress v-if="importer.progress" :progress="importer.progress" />
        <template v-else-if="nextStep"><CircleAlert aria-hidden="true" />{{ nextStep }}</template>
      </div>
    </template>
    <template #confirm>
      <BaseButton
        variant="primary"
        :disabled="Boolean(nextStep || importer.progress)"
        @click="importer.submit()"
        >Open</BaseButton
      >
    </template>
  </BaseDialog>
</template>

<style scoped>
.parts {
  display: flex;
  align-items: center;
  gap: var(--space-5);
  border-bottom: 1px solid var(--line);
}
.part {
  margin-bottom: -1px;
  padding: var(--space-2) 0;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  font-weight: var(--bold);
  outline-offset: -2px;
  cursor: pointer;
}
.part[aria-pressed='true'] {
  border-color: var(--accent);
  color: var(--accent);
}
.part span {
  margin-left: var(--space-1);
  font-size: var(--text-sm);
  font-weight: normal;
}
.remove {
  margin-left: auto;
}
/* Of one height for every file and sheet, so that the controls above stay under the pointer. */
.choices {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  min-height: 20rem;
}
.state {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
  color: var(--text-muted);
  font-size: var(--text-sm);
}
</style>
