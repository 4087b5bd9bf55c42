import { Ban, Network, Pin } from '@lucide/vue';
import type { Component } from 'vue';
import { usePinsStore } from '../../stores/pins';
import { useViewsStore } from '../../stores/views';

export interface TreeAction {
  readonly key: string;
  readonly icon?: Component;
  readonly text?: string;
  readonly hint: string;
  /** The state that the action turns on and off. */
  readonly toggles?: 'pinned' | 'barred';
  label(id: string): string;
  offered(selected: boolean): boolean;
  run(id: string): void;
}

/** What can be done with a row, by button or by key. */
export function useTreeActions(): readonly TreeAction[] {
  const pins = usePinsStore();
  const views = useViewsStore();
  const always = (): boolean => true;
  return [
    {
      key: 'W',
      text: 'Why not?',
      hint: 'Why not this one?',
      label: (id) => `Why not ${id}?`,
      offered: (selected) => !selected,
      run: (id) => void pins.askWhyNot(id),
    },
    {
      key: 'P',
      icon: Pin,
      hint: 'Pin: always select this tree',
      toggles: 'pinned',
      label: (id) => `Pin ${id}`,
      offered: always,
      run: (id) => (pins.stateOf(id) === 'pinned' ? pins.release(id) : pins.pin(id)),
    },
    {
      key: 'B',
      icon: Ban,
      hint: 'Bar: never select this tree',
      toggles: 'barred',
      label: (id) => `Bar ${id}`,
      offered: always,
      run: (id) => (pins.stateOf(id) === 'barred' ? pins.release(id) : pins.bar(id)),
    },
    {
      key: 'A',
      icon: Network,
      hint: 'Show its ancestry',
      label: (id) => `Ancestry of ${id}`,
      offered: always,
      run: views.showAncestry,
    },
  ];
}
