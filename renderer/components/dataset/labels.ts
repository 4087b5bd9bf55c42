import type { ColumnRole, GenomicKind } from '../../../app/protocol';
import { ROLE_NAMES } from '../../../app/wording/phrases';

export const KIND_LABELS: Readonly<Record<GenomicKind, string>> = {
  relationship: 'Relationships',
  kinship: 'Kinships',
  snps: 'SNP calls',
};

export function roleLabel(role: ColumnRole): string {
  return ROLE_NAMES[role].replace(/^./, (first) => first.toUpperCase());
}
