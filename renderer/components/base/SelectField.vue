<script setup lang="ts" generic="Value extends string | number | null">
/** A labelled choice, which stands out for as long as it has not been made. */
import { ChevronDown } from '@lucide/vue';
import { useId } from 'vue';

defineProps<{
  label: string;
  choices: readonly { value: Value; name: string }[];
  chosen: Value | undefined;
  /** The label stands beside the choice, which is `--select-width` wide. */
  inline?: boolean;
}>();
defineEmits<{ choose: [value: Value] }>();
const id = useId();
</script>

<template>
  <div class="field" :class="{ inline }">
    <label :for="id">{{ label }}</label>
    <select
      :id="id"
      :value="choices.findIndex(({ value }) => value === chosen)"
      class="text-input truncate"
      :class="{ muted: chosen === null }"
      :aria-invalid="chosen === undefined"
      @change="$emit('choose', choices[Number(($event.target as HTMLSelectElement).value)].value)"
    >
      <option :value="-1" disabled hidden>Choose…</option>
      <option v-for="({ name }, place) in choices" :key="place" :value="place">{{ name }}</option>
    </select>
    <ChevronDown class="select-arrow" aria-hidden="true" />
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1);
  font-size: var(--text-sm);
}
label {
  font-weight: var(--medium);
}
select,
.select-arrow {
  grid-area: 2 / 1;
}
.inline {
  grid-template-columns: 1fr var(--select-width, 9.5rem);
}
.inline > :not(label) {
  grid-area: 1 / 2;
}
select {
  padding-right: var(--space-6);
  font: inherit;
  appearance: none;
  cursor: pointer;
}
select:not(.muted),
option {
  color: var(--text);
}
[aria-invalid='true'] {
  border-color: var(--warning);
  background: var(--warning-soft);
}
</style>
