/** The rules other than pins and bars, as a list in which each can be changed or removed by itself. */
import type { Plan, Rules } from '../../app/protocol';
import type { Quota } from '../../app/rules/rules';
import { quotaKey, SIDES, traitKey, type Side } from '../../app/rules/wording';

export const CAPS = ['maxPerFamily', 'maxPerParent', 'maxPairCoancestry'] as const;
export const ORCHARD_LIMITS = ['minRamets', 'maxRamets', 'minClones', 'maxClones'] as const;
export type LimitName = (typeof CAPS)[number] | (typeof ORCHARD_LIMITS)[number];

export type Rule =
  | { readonly kind: LimitName; readonly limit: number }
  | { readonly kind: Side; readonly column: string; readonly limit: number }
  | ({ readonly kind: 'quota' } & Quota);

export function listRules(rules: Rules): Rule[] {
  const given = (names: readonly LimitName[]): Rule[] =>
    names.flatMap((kind) => (rules[kind] === undefined ? [] : [{ kind, limit: rules[kind] }]));
  return [
    ...given(CAPS),
    ...given(ORCHARD_LIMITS),
    ...(rules.quotas ?? []).map((quota): Rule => ({ kind: 'quota', ...quota })),
    ...(rules.traits ?? []).flatMap(({ column, ...limits }) =>
      SIDES.flatMap((kind) => (limits[kind] === undefined ? [] : [{ kind, column, limit: limits[kind] }])),
    ),
  ];
}

/** Nothing empty is kept, so that removing the last rule gives back the very question there was before. */
export function withList({ include, exclude }: Rules, list: readonly Rule[]): Rules {
  let rules: Rules = { ...(include && { include }), ...(exclude && { exclude }) };
  for (const rule of list) {
    if (rule.kind === 'quota') {
      const { column, value, least, most } = rule;
      const quota = {
        column,
        ...(value !== undefined && { value }),
        ...(least !== undefined && { least }),
        ...(most !== undefined && { most }),
      };
      rules = { ...rules, quotas: [...(rules.quotas ?? []), quota] };
    } else if ('column' in rule) {
      rules = {
        ...rules,
        traits: [...(rules.traits ?? []), { column: rule.column, [rule.kind]: rule.limit }],
      };
    } else rules = { ...rules, [rule.kind]: rule.limit };
  }
  return rules;
}

/** As in `describeRules`. */
export function keyOf(rule: Rule): string {
  if (rule.kind === 'quota') return quotaKey(rule);
  return 'column' in rule ? traitKey(rule.column, rule.kind, rule.limit) : rule.kind;
}

/** What the plan lacks for a kind of rule, which the session would then refuse. Null if it can take it. */
export function needOf(kind: Rule['kind'], { mode, size }: Plan): string | null {
  if (mode === 'ramets' || kind === 'floor' || kind === 'ceiling') return null;
  const isForOrchards = ORCHARD_LIMITS.some((name) => name === kind);
  if (isForOrchards && (mode === 'equal' || kind !== 'maxRamets')) return 'Needs a seed orchard';
  if (mode === 'equal') return null;
  if (kind === 'maxPairCoancestry') return 'Needs a breeding population or a seed orchard';
  return size === null ? 'Needs a number of ramets' : null;
}
