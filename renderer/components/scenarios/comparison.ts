import type { Answer, Scenario, SelectedTree, Settings } from '../../../app/protocol';
import { describeRules } from '../../../app/rules/wording';
import * as write from '../../../app/wording/numbers';
import { countInMode, describeQuality } from '../../../app/wording/phrases';

export interface Changes {
  readonly entering: readonly SelectedTree[];
  readonly leaving: readonly SelectedTree[];
  /** Trees of both whose contribution differs, as they were and as they become. */
  readonly altered: readonly (readonly [SelectedTree, SelectedTree])[];
  readonly staying: number;
}

export interface FigureRow {
  readonly name: string;
  readonly cells: readonly [string, string];
  readonly difference: string;
}

/** Below the last digit that a share is written with. */
const LEAST_CHANGE_OF_SHARE = 1e-5;
const MODE_NAMES = { equal: 'Breeding population', ramets: 'Seed orchard', shares: 'Continuous shares' };

export function changesBetween(from: Scenario, to: Scenario): Changes {
  const before = new Map(from.answer.selected.map((tree) => [tree.id, tree]));
  const after = new Set(to.answer.selected.map((tree) => tree.id));
  const both = to.answer.selected.flatMap((tree) => {
    const was = before.get(tree.id);
    return was ? [[was, tree] as const] : [];
  });
  const counted = from.settings.mode === to.settings.mode && to.settings.mode !== 'shares';
  return {
    entering: to.answer.selected.filter((tree) => !before.has(tree.id)),
    leaving: from.answer.selected.filter((tree) => !after.has(tree.id)),
    altered: both.filter(([a, b]) =>
      counted ? a.count !== b.count : Math.abs(a.share - b.share) > LEAST_CHANGE_OF_SHARE,
    ),
    staying: both.length,
  };
}

export function describePlan({ mode, size }: Settings): string {
  return size === null ? MODE_NAMES[mode] : `${MODE_NAMES[mode]}, ${countInMode(size, mode)}`;
}

function describeLimit({ coancestry, meanEbv }: Settings, ebvScale: number, inStatusNumber: boolean): string {
  if (coancestry === undefined) return `Mean EBV ≥ ${write.formatEbv(meanEbv, ebvScale)}`;
  return inStatusNumber
    ? `Status number ≥ ${write.formatStatusNumber(0.5 / coancestry)}`
    : `Coancestry ≤ ${write.formatCoancestry(coancestry)}`;
}

function describePins({ rules }: Settings): string {
  const [pins, bars] = [rules?.include?.length, rules?.exclude?.length];
  return [pins && `${pins} pinned`, bars && `${bars} barred`].filter(Boolean).join(', ') || 'None';
}

function listOtherRules({ rules, mode }: Settings): string {
  const others = describeRules({ ...rules, include: [], exclude: [] }, mode);
  return others.map(({ text }) => text).join('\n');
}

export function settingRows(
  from: Scenario,
  to: Scenario,
  ebvScale: number,
  inStatusNumber = true,
): FigureRow[] {
  const row = (name: string, say: (settings: Settings) => string): FigureRow => ({
    name,
    cells: [say(from.settings), say(to.settings)],
    difference: '',
  });
  return [
    row('Goal', describePlan),
    row('Limit', (settings) => describeLimit(settings, ebvScale, inStatusNumber)),
    row('Pins and bars', describePins),
    ...(listOtherRules(from.settings) || listOtherRules(to.settings)
      ? [row('Rules', (settings) => listOtherRules(settings) || 'None')]
      : []),
  ];
}

export function figureRows(from: Answer, to: Answer, ebvScale: number, inStatusNumber = true): FigureRow[] {
  function row(
    name: string,
    read: (answer: Answer) => number | null,
    format: (value: number) => string,
  ): FigureRow {
    const [a, b] = [read(from), read(to)];
    const cells = [a === null ? '–' : format(a), b === null ? '–' : format(b)] as const;
    if (a === null || b === null) return { name, cells, difference: '' };
    const decimals = cells[0].split('.')[1]?.length ?? 0;
    const size = Math.abs(b - a).toFixed(decimals);
    return { name, cells, difference: Number(size) === 0 ? size : `${b > a ? '+' : '-'}${size}` };
  }
  return [
    row(
      'Mean EBV',
      (answer) => answer.meanEbv,
      (value) => write.formatEbv(value, ebvScale),
    ),
    row(
      'Gain',
      (answer) => answer.gain,
      (value) => write.formatGain(value, ebvScale),
    ),
    ...(inStatusNumber
      ? [row('Status number', (answer) => answer.statusNumber, write.formatStatusNumber)]
      : []),
    row('Group coancestry', (answer) => answer.coancestry, write.formatCoancestry),
    ...(from.traits ?? []).map(({ column, scale }) =>
      row(
        `Mean ${column}`,
        ({ traits }) => traits?.find((trait) => trait.column === column)?.mean ?? null,
        (value) => write.formatEbv(value, scale),
      ),
    ),
    row('Trees used', (answer) => answer.selected.length, write.formatCount),
    { name: 'Quality', cells: [describeQuality(from), describeQuality(to)], difference: '' },
  ];
}
