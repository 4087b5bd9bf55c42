/** Sentences that the window and the terminal share. */
import type { Answer, ColumnRole, Mode } from '../protocol';
import { countOf, formatGap } from './numbers';

/** How good an answer is, in a breeder's words. */
export function describeQuality({ status, gain, gap, coancestryBound }: Omit<Answer, 'selected'>): string {
  const forGain = coancestryBound === null;
  switch (status) {
    case 'optimal':
      return forGain ? 'Proven best' : 'Proven most diverse';
    case 'feasible':
      // Near the most diverse selection there may be no gain of which a part could be missing.
      if (forGain && gain !== null && gain <= 0) return 'Not proven best';
      return forGain
        ? `At most ${formatGap(gap ?? 1)} of the gain is missing`
        : `Coancestry could be at most ${formatGap(gap ?? 1)} lower`;
    case 'infeasible':
      return 'No selection is possible';
    case 'unknown':
      return 'No selection found';
  }
}

/** A size in what the mode counts: "50 trees", "2,800 ramets". */
export function countInMode(size: number, mode: Mode): string {
  return countOf(size, mode === 'equal' ? 'tree' : 'ramet');
}

export const ROLE_NAMES: Readonly<Record<ColumnRole, string>> = {
  id: 'tree id',
  female: 'female parent',
  male: 'male parent',
  ebv: 'EBV',
  min: 'Min',
  max: 'Max',
};

const LONGEST_QUOTATION = 60;

/** A user's text inside a message: quoted, on one line, and cut short if it is long. */
export function quote(text: string): string {
  return `"${printable(text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text)}"`;
}

/** Control characters would break a line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** "a, b, c and 4 more". */
export function listSome(items: readonly string[], most = 5, total = items.length): string {
  const shown = items.slice(0, most);
  const last = total > shown.length ? `${total - shown.length} more` : shown.pop();
  return shown.length === 0 ? (last ?? '') : `${shown.join(', ')} and ${last}`;
}
