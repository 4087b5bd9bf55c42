<script setup lang="ts">
import { AIMS, MOST_CROSSES } from '../../../app/mating/calls';
import { AIM_NAMES } from '../../../app/mating/wording';
import { useMatingStore } from '../../stores/mating';
import NumberField from '../base/NumberField.vue';
import SelectField from '../base/SelectField.vue';

const aims = AIMS.map((value) => ({ value, name: AIM_NAMES[value] }));
const allowances = { allowSelfs: 'Allow selfs', allowRepeats: 'Allow repeats' } as const;

const mating = useMatingStore();
</script>

<template>
  <div class="options" role="group" aria-label="Crossing options">
    <NumberField
      v-model="mating.crosses"
      label="Number of crosses"
      when-empty="No plan"
      :rule="{ min: 1, max: MOST_CROSSES, whole: true }"
      @clear="mating.crosses = null"
    />
    <SelectField
      inline
      label="Aim"
      :choices="aims"
      :chosen="mating.choices.aim"
      @choose="mating.choose({ aim: $event })"
    />
    <NumberField
      :model-value="mating.choices.maxCrossCoancestry ?? null"
      label="Mates’ coancestry"
      hint="at most"
      when-empty="No limit"
      :rule="{ min: -1, max: 1 }"
      @update:model-value="mating.choose({ maxCrossCoancestry: $event })"
      @clear="mating.choose({ maxCrossCoancestry: undefined })"
    />
    <div class="allowances">
      <label v-for="(name, field) in allowances" :key="field">
        <input
          type="checkbox"
          :checked="mating.choices[field]"
          @change="mating.choose({ [field]: !mating.choices[field] })"
        />
        {{ name }}
      </label>
    </div>
  </div>
</template>

<style scoped>
.options {
  --control-height: 1.75rem;
  display: grid;
  align-content: start;
  gap: var(--space-2);
  padding: var(--space-3);
  border-right: 1px solid var(--line);
  overflow-y: auto;
}
.allowances,
label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
.allowances {
  justify-content: space-between;
  font-size: var(--text-sm);
  font-weight: var(--medium);
}
input {
  accent-color: var(--accent);
}
</style>
