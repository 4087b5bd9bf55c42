import type { ColumnRole } from '../../../app/protocol';
import { ROLE_NAMES } from '../../../app/wording/phrases';

export function roleLabel(role: ColumnRole): string {
  return ROLE_NAMES[role].replace(/^./, (first) => first.toUpperCase());
}
