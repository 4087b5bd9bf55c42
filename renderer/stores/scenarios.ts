import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Scenario } from '../../app/protocol';
import { useDatasetStore } from './dataset';
import { useGoalStore } from './goal';
import { useSearchStore } from './search';

/** Settings kept with their results. A name is unique, as the command line finds a scenario by it. */
export const useScenariosStore = defineStore('scenarios', () => {
  const dataset = useDatasetStore();
  const goal = useGoalStore();
  const search = useSearchStore();
  const scenarios = shallowRef<readonly Scenario[]>([]);

  const canKeep = computed(() => Boolean(search.current?.selected.length));
  const suggestedName = computed(() => {
    let number = scenarios.value.length + 1;
    while (objectionTo(`Scenario ${number}`)) number++;
    return `Scenario ${number}`;
  });

  /** Why a name cannot be given, to the scenario `renamed` or to a new one. */
  function objectionTo(name: string, renamed?: Scenario): string | null {
    const wanted = name.trim().toLowerCase();
    if (wanted === '') return 'Enter a name.';
    const taken = scenarios.value.some((other) => other !== renamed && other.name.toLowerCase() === wanted);
    return taken ? 'Another scenario has this name. Choose a different one.' : null;
  }

  function replaceAll(list: readonly Scenario[]): void {
    scenarios.value = list;
  }

  function keep(name: string): void {
    const [answer, settings] = [search.current, goal.settings];
    if (!answer || !settings || !canKeep.value || objectionTo(name)) return;
    replaceAll([...scenarios.value, { name: name.trim(), settings, answer }]);
  }

  function rename(scenario: Scenario, name: string): void {
    if (objectionTo(name, scenario) || name.trim() === scenario.name) return;
    replaceAll(
      scenarios.value.map((other) => (other === scenario ? { ...other, name: name.trim() } : other)),
    );
  }

  // A result holds only for the data that it was found in.
  watch(
    () => dataset.summary,
    () => replaceAll([]),
    { flush: 'sync' },
  );

  return {
    scenarios,
    canKeep,
    suggestedName,
    objectionTo,
    replaceAll,
    keep,
    rename,
    remove: (scenario: Scenario): void => replaceAll(scenarios.value.filter((other) => other !== scenario)),
    restore: ({ settings, answer }: Scenario): void => search.adopt(settings, answer),
  };
});
