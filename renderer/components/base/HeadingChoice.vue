<script setup lang="ts" generic="Value extends string">
/** A section's heading that is also the choice of what the section is about. */
import { ChevronDown } from '@lucide/vue';
import { useId } from 'vue';

defineProps<{ label: string; choices: Readonly<Record<Value, { name: string; caption: string }>> }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <div class="choice">
      <select v-model="chosen" class="text-input" :aria-label="label" :aria-describedby="id">
        <option v-for="value in Object.keys(choices) as Value[]" :key="value" :value="value">
          {{ choices[value].name }}
        </option>
      </select>
      <ChevronDown class="select-arrow" aria-hidden="true" />
    </div>
    <p :id="id" class="caption">{{ choices[chosen].caption }}</p>
  </div>
</template>

<style scoped>
.choice {
  display: grid;
  align-items: center;
  margin-bottom: var(--space-1);
}
.choice > * {
  grid-area: 1 / 1;
}
select {
  color: inherit;
  font: inherit;
  font-weight: var(--bold);
  appearance: none;
  cursor: pointer;
}
</style>
