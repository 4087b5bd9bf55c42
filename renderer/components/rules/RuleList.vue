<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { useGoalStore } from '../../stores/goal';
import { useRulesStore } from '../../stores/rules';
import BaseButton from '../base/BaseButton.vue';
import DropMenu from '../base/DropMenu.vue';
import DropMenuGroup from '../base/DropMenuGroup.vue';
import DropMenuItem from '../base/DropMenuItem.vue';
import { nameOf, offersFor } from './offers';
import RuleRow from './RuleRow.vue';

const goal = useGoalStore();
const rules = useRulesStore();
const adder = useTemplateRef('adder');
const offers = computed(() =>
  goal.plan
    ? offersFor(
        goal.plan,
        rules.columns,
        rules.states.map(({ rule }) => rule),
      )
    : [],
);

/** The button that had the keyboard's focus goes with its rule. */
function remove(place: number): void {
  rules.remove(place);
  adder.value?.querySelector('button')?.focus();
}
</script>

<template>
  <div v-if="rules.states.length > 0">
    <RuleRow
      v-for="(state, place) in rules.states"
      :key="state.id"
      :state="state"
      @change="rules.change(place, $event)"
      @remove="remove(place)"
    />
  </div>
  <div ref="adder" class="adder">
    <DropMenu align="start">
      <template #trigger
        ><BaseButton :icon="Plus" :disabled="offers.length === 0">Add rule</BaseButton></template
      >
      <DropMenuGroup v-for="offer in offers" :key="offer.label" :label="offer.label">
        <DropMenuItem v-for="(rule, place) in offer.rules" :key="place" @select="rules.add(rule)">
          {{ nameOf(rule) }}
        </DropMenuItem>
      </DropMenuGroup>
    </DropMenu>
  </div>
</template>

<style scoped>
.adder {
  display: grid;
}
</style>
