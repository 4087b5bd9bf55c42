<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { useShellStore } from '../../stores/shell';

/** As many as fit the empty window. The File menu has more. */
const mostShown = 3;

const shell = useShellStore();
</script>

<template>
  <nav v-if="shell.recent.length > 0" aria-label="Recent projects">
    <h2 class="caption">Recent projects</h2>
    <button
      v-for="project in shell.recent.slice(0, mostShown)"
      :key="project.place"
      type="button"
      :title="project.folder"
      @click="shell.openRecent(project)"
    >
      <FileText aria-hidden="true" />
      <span class="name truncate">{{ project.name }}</span>
      <span class="folder caption truncate">{{ project.folder }}</span>
    </button>
  </nav>
</template>

<style scoped>
nav {
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--line);
  text-align: left;
}
h2 {
  padding: 0 var(--space-3) var(--space-1);
  font-weight: var(--bold);
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  height: 1.875rem;
  padding: 0 var(--space-3);
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--accent);
  font-size: var(--text-sm);
  cursor: pointer;
}
button:hover {
  background: var(--surface-hover);
}
.name {
  font-weight: var(--medium);
}
.folder {
  flex: 1 0 30%;
  text-align: right;
}
</style>
