/**
 * Everything that a window or the command line may ask of a session. All of it is plain data. Each group of calls
 * is described in the `calls.ts` of its folder.
 */
import type { ExportCalls } from './export/calls';
import type { ImportCalls } from './import/calls';
import type { MatingCalls } from './mating/calls';
import type { ProjectCalls } from './project/calls';
import type { Answer, Frontier, Reach, SelectionCalls } from './selection/calls';
import type { StudyCalls, StudyProgress } from './study/calls';
import type { ViewCalls } from './views/calls';

export { ORDERINGS, THESIS_ENGINES, type Method } from '../solver/thesis/method';
export type { Mode } from '../solver/selection/problem';
export * from './import/calls';
export type { ColumnProfile, Rules, TraitMean } from './rules/rules';
export * from './selection/calls';

/** A file's name, without its folder, and its contents. */
export interface FileData {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Something noticed, or something wrong. The message names the place and the fix. */
export interface Notice {
  readonly code: string;
  readonly message: string;
  /** Lines of the file that it concerns, counted from 1; at most the first hundred. */
  readonly lines?: readonly number[];
  /** Given when the lines are those of the pedigree file or the genomic file. */
  readonly file?: string;
}

/** Why a call failed. Errors cross threads as these records, never as exceptions. */
export interface Failure {
  readonly code: string;
  readonly message: string;
  readonly problems: readonly Notice[];
  /** The file of an `open` that failed before the two were joined, as under `bad-columns` and `choose-sheet`. */
  readonly source?: 'candidates' | 'pedigree' | 'genomic';
  /** Each link that `repairLoops` would drop. Given, under `bad-file`, when loops are the only problems. */
  readonly repair?: readonly Notice[];
  /** Under `rules-conflict`, as in `Answer`. */
  readonly conflict?: readonly string[];
}

export type Result<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

/** Each call, with its argument and its result. */
export interface Calls
  extends ImportCalls, SelectionCalls, ViewCalls, MatingCalls, StudyCalls, ExportCalls, ProjectCalls {}

export type CallName = keyof Calls;
export type Argument<Name extends CallName> = Parameters<Calls[Name]>[0];
export type Returned<Name extends CallName> = ReturnType<Calls[Name]>;

/** What a call reports while it runs. */
export type CallEvent =
  | { readonly kind: 'answer'; readonly answer: Answer }
  | { readonly kind: 'frontier'; readonly frontier: Frontier }
  | { readonly kind: 'reach'; readonly reach: Reach }
  | { readonly kind: 'study'; readonly progress: StudyProgress }
  | { readonly kind: 'progress'; readonly fraction: number };

export type Request = {
  [Name in CallName]: { readonly id: number; readonly name: Name; readonly argument: Argument<Name> };
}[CallName];

export type Reply =
  | { readonly id: number; readonly event: CallEvent }
  | { readonly id: number; readonly result: Result<unknown> };

/** One end of a line to another thread or process. */
export interface Channel<Sent, Received> {
  send(message: Sent): void;
  listen(listener: (message: Received) => void): void;
}
