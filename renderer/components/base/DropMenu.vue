<script setup lang="ts">
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';

const { align = 'end' } = defineProps<{ align?: 'start' | 'end' }>();
/** The menu has gone. Unless the event is prevented, its button takes the focus back. */
defineEmits<{ closed: [event: Event] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot name="trigger" /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="drop-menu panel"
        :align="align"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="$emit('closed', $event)"
      >
        <slot />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped, as the menu is moved to the end of the page. -->
<style>
.drop-menu.panel {
  z-index: 20;
  min-width: 10rem;
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: var(--space-1);
  overflow-y: auto;
  outline: none;
  box-shadow: var(--shadow-high);
  font-size: var(--text-sm);
}
</style>
