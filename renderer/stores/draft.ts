/** The choices in the import dialog, which change nothing until they are opened. */
import type {
  ColumnChoice,
  ColumnRole,
  FileData,
  OpenRequest,
  Preview,
  Reading,
  Source,
} from '../../app/protocol';

export type Part = 'candidates' | 'pedigree';

/** For each role a position counted from 1, or null for none. A role left out is not decided yet. */
export type Positions = Partial<Record<ColumnRole, number | null>>;

export interface DraftFile {
  readonly file: FileData;
  readonly preview: Preview;
  readonly positions: Positions;
}

export interface Draft {
  readonly candidates: DraftFile;
  readonly pedigree: DraftFile | null;
}

export const ROLES: Readonly<Record<Part, readonly ColumnRole[]>> = {
  candidates: ['id', 'female', 'male', 'ebv', 'min', 'max'],
  pedigree: ['id', 'female', 'male'],
};

/** Starts from the choices made before, else from how the file was read, else from its headings. */
export function draftFile(part: Part, source: Source, preview: Preview, reading?: Reading | null): DraftFile {
  const known: ColumnChoice = source.columns ?? reading?.columns ?? preview.guessed;
  const positions: Positions = {};
  for (const role of ROLES[part]) {
    const choice = known[role];
    positions[role] = typeof choice === 'string' ? preview.headings.indexOf(choice) + 1 || undefined : choice;
  }
  return { file: source.file, preview, positions };
}

/** A column has one role, so the role that had it is undecided again. */
export function assign(positions: Positions, role: ColumnRole, position: number | null): Positions {
  const others = Object.entries(positions).filter(([, held]) => held === null || held !== position);
  return { ...Object.fromEntries(others), [role]: position };
}

/** Parents are never taken to be absent unasked, unless a pedigree file supplies them. */
export function positionOf(draft: Draft, part: Part, role: ColumnRole): number | null | undefined {
  const position = draft[part]?.positions[role];
  if (position !== undefined || role === 'id' || role === 'ebv') return position;
  return role === 'min' || role === 'max' || (part === 'candidates' && draft.pedigree) ? null : undefined;
}

export function undecidedRoles(draft: Draft, part: Part): ColumnRole[] {
  return draft[part] ? ROLES[part].filter((role) => positionOf(draft, part, role) === undefined) : [];
}

/** Parents that were left to the pedigree file are undecided again. */
export function withoutPedigree({ candidates }: Draft): Draft {
  const { female, male } = candidates.positions;
  const positions = { ...candidates.positions, female: female ?? undefined, male: male ?? undefined };
  return { candidates: { ...candidates, positions }, pedigree: null };
}

/**
 * An optional role that was left alone is left to the reader, which says if some column may hold it.
 * Once the breeder has been `warned` of that, leaving it alone means none.
 */
export function requestOf(draft: Draft, warned: boolean): OpenRequest {
  const sourceOf = (part: Part, { file, preview, positions }: DraftFile): Source => {
    const decided = ROLES[part].filter((role) => warned || positions[role] !== undefined);
    const columns = Object.fromEntries(decided.map((role) => [role, positions[role] ?? null]));
    return { file, sheet: preview.sheet ?? undefined, columns };
  };
  return {
    ...sourceOf('candidates', draft.candidates),
    pedigree: draft.pedigree ? sourceOf('pedigree', draft.pedigree) : undefined,
  };
}
