/** Everything that a window or the command line may ask of a session. All of it is plain data. */
import type { Mode } from '../solver/selection/problem';
import type { Method, Statistics } from '../solver/thesis/method';
import type { ExportCalls } from './export/calls';
import type { MatingCalls } from './mating/calls';
import type { ProjectCalls } from './project/calls';
import type { ColumnProfile, Rules, RuleUse, TraitMean } from './rules/rules';
import type { StudyCalls, StudyProgress } from './study/calls';
import type { ViewCalls } from './views/calls';

export { ORDERINGS, THESIS_ENGINES } from '../solver/thesis/method';
export type { ColumnProfile, Method, Mode, Rules, RuleUse, TraitMean };

export const MODES = ['equal', 'ramets', 'shares'] as const satisfies readonly Mode[];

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

export type ColumnRole = 'id' | 'female' | 'male' | 'ebv' | 'min' | 'max';

/** The heading taken for each role. */
export type ColumnHeadings = Partial<Record<ColumnRole, string>>;

/** For each role a heading, a position counted from 1, or null for none. A role left out is found by heading. */
export type ColumnChoice = Partial<Record<ColumnRole, string | number | null>>;

/** A file, and how to read it. */
export interface Source {
  readonly file: FileData;
  readonly sheet?: string;
  readonly columns?: ColumnChoice;
}

export const GENOMIC_KINDS = ['relationship', 'kinship', 'snps'] as const;
export type GenomicKind = (typeof GENOMIC_KINDS)[number];

/** A matrix, square or as rows of id, id and value, or a table of SNP calls. Kinship is half of relationship. */
export interface GenomicSource extends Omit<Source, 'columns'> {
  readonly kind: GenomicKind;
  /** The weight of the pedigree's relationships, from 0 to 1. */
  readonly blend?: number;
}

/** A column, by its heading, and what one unit of it adds to an index. The weight is never 0. */
export interface IndexTerm {
  readonly column: string;
  readonly weight: number;
}

export interface OpenRequest extends Omit<Source, 'file'> {
  readonly file: FileData | 'sample';
  /** Ids and parents, joined by id. The candidates' file then needs no parents of its own. */
  readonly pedigree?: Source;
  /** Relationships that take the place of the pedigree's, matched by id. */
  readonly genomic?: GenomicSource;
  /** Makes this weighted sum of columns the EBV. No column then has that role, whatever `columns` says. */
  readonly index?: readonly IndexTerm[];
  /** Drops the links that `Failure.repair` lists, with a `dropped-link` notice for each. */
  readonly repairLoops?: boolean;
  /** Marks a project's copy of the sample, which stays as it was saved. */
  readonly simulated?: boolean;
  /** Reads ids and parents alone, for the matrix. No tree is then a candidate, and `meanEbv` is NaN. */
  readonly pedigreeOnly?: boolean;
}

/** The top of a file, for asking which sheet to read and which column is which. */
export interface Preview {
  /** Empty for a text file. */
  readonly sheets: readonly string[];
  /** Null for a text file, and for a workbook whose sheet is yet to be chosen, which then has no headings or rows. */
  readonly sheet: string | null;
  readonly format: string;
  /** If false, the headings are made up from the positions. */
  readonly hasHeadings: boolean;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The position, counted from 1, of each role that the headings leave in no doubt. */
  readonly guessed: Partial<Record<ColumnRole, number>>;
}

/** How a file was read. */
export interface Reading {
  readonly name: string;
  /** As in "semicolon-separated, Windows-1252". */
  readonly format: string;
  readonly sheet: string | null;
  readonly columns: ColumnHeadings;
}

/** How genomic relationships were read, and what was done to them. */
export interface GenomicReading extends Omit<Reading, 'columns'> {
  readonly kind: GenomicKind;
  /** The file's SHA-256. */
  readonly checksum: string;
  readonly layout: 'square' | 'rows' | 'snps';
  /** Trees in the file, and the candidates among them. */
  readonly trees: number;
  readonly matched: number;
  /** Markers that vary, and the fraction of calls missing. Null for a matrix. */
  readonly markers: number | null;
  readonly missingCalls: number | null;
  readonly blend: number;
  /** Added to the diagonal to make the matrix positive definite; 0 if only rounding was at stake. */
  readonly ridge: number;
}

/** The sizes that Min and Max allow in one mode. `most` may be Infinity. */
export interface SizeRange {
  readonly fewest: number;
  readonly most: number;
  readonly suggested: number | null;
}

export interface DatasetSummary extends Reading {
  readonly pedigree: Reading | null;
  readonly genomic: GenomicReading | null;
  /** False where centred markers put coancestry near zero, so that only coancestry is to be shown. */
  readonly statusNumberApplies: boolean;
  /** Given if the EBV is an index, with its headings as the file writes them. */
  readonly index?: readonly IndexTerm[];
  readonly simulated: boolean;
  readonly trees: number;
  readonly candidates: number;
  /** Trees that are ancestors only for want of an EBV, parents without rows among them. */
  readonly withoutEbv: number;
  readonly families: number;
  readonly founders: number;
  readonly generations: number;
  readonly meanEbv: number;
  /** The magnitude of the differences between EBVs, which sets how many decimals they are shown with. */
  readonly ebvScale: number;
  readonly meanInbreeding: number;
  /** The group coancestry of all the candidates contributing equally. */
  readonly coancestry: number;
  /** Headings of the user's other columns, in the order of `SelectedTree.other`. */
  readonly otherColumns: readonly string[];
  readonly sizes: Readonly<Record<Mode, SizeRange>>;
  readonly notices: readonly Notice[];
}

/** The coancestries worth asking for at one size. */
export interface Reach {
  /** Of the most diverse selection found; asking for it succeeds. */
  readonly lowestCoancestry: number;
  /** Of the best selection with no limit: the plain top N, or the best found under the rules. */
  readonly topCoancestry: number;
  readonly topMeanEbv: number;
  readonly suggestedCoancestry: number;
}

/** What is to be made up. Only `shares` may go without a size. */
export interface Plan {
  readonly mode: Mode;
  readonly size: number | null;
  readonly rules?: Rules;
}

/** The highest mean EBV within a coancestry, or the lowest coancestry that reaches a mean EBV. */
export type Limit =
  | { readonly coancestry: number; readonly meanEbv?: undefined }
  | { readonly meanEbv: number; readonly coancestry?: undefined };

export interface Effort {
  readonly timeLimitSeconds: number;
  /** A fraction; 0 asks for a proof. */
  readonly gap: number;
  readonly seed: number;
}

/** A `method` has `select` run one of the thesis's engines. Every other search ignores it. */
export type Settings = Plan & Limit & Effort & { readonly method?: Method };

export interface SearchStatistics extends Statistics {
  /** (root bound − best mean EBV) / |best mean EBV|; null without either, or at a mean EBV of 0. */
  readonly rootDualGap: number | null;
}

export interface SelectedTree {
  readonly id: string;
  readonly female: string | null;
  readonly male: string | null;
  /** Share times size, so null without a size. */
  readonly count: number | null;
  readonly share: number;
  readonly ebv: number;
  readonly inbreeding: number;
  readonly other: readonly string[];
}

/** The state of a search, final or not. Null stands for what does not exist. */
export interface Answer {
  readonly status: 'optimal' | 'feasible' | 'infeasible' | 'unknown';
  readonly meanEbv: number | null;
  readonly gain: number | null;
  /** Under a limit on coancestry: no selection has a higher mean EBV. */
  readonly bound: number | null;
  /** Under a limit on mean EBV: no selection has a lower coancestry. */
  readonly coancestryBound: number | null;
  readonly gap: number | null;
  readonly coancestry: number | null;
  /** Null too where `statusNumberApplies` is false. */
  readonly statusNumber: number | null;
  /** Highest EBV first, then by id. */
  readonly selected: readonly SelectedTree[];
  /** With a selection: each column of numbers, and each rule other than pins and bars. */
  readonly traits?: readonly TraitMean[];
  readonly rules?: readonly RuleUse[];
  /** The keys, as in `describeRules`, of rules that are proven not to hold together. A notice names them. */
  readonly conflict?: readonly string[];
  /** Where no selection met the limit, the nearest limit of its kind that one does meet. */
  readonly lowestCoancestry: number | null;
  readonly highestMeanEbv: number | null;
  /** Only from the thesis's engines. */
  readonly statistics?: SearchStatistics;
  /** About this search; an impossible request gives its cause here. */
  readonly notices: readonly Notice[];
  readonly seconds: number;
}

/** The best selection found under one limit on coancestry, without its trees. */
export interface FrontierPoint extends Omit<Answer, 'selected'> {
  readonly limit: number;
  /** Only in the result of a request `withTrees`. */
  readonly selected?: readonly SelectedTree[];
}

/** The time limit is for the whole frontier, and the gap for each point. */
export interface FrontierRequest extends Plan, Effort {
  /** From 2 to `MOST_FRONTIER_POINTS`. One comes back if the top N is itself the most diverse. */
  readonly points: number;
  readonly withTrees?: boolean;
}

/** Side searches on different topics run side by side. */
export type WhatIfTopic = 'why-not' | 'rules-cost';

/** What diversity costs for one plan. Tightest limit first; mean EBV and bound never fall along it. */
export interface Frontier {
  readonly points: readonly FrontierPoint[];
}

/** Settings kept under a name, with their result. */
export interface Scenario {
  readonly name: string;
  readonly settings: Settings;
  readonly answer: Answer;
}

/** Each call, with its argument and its result. */
export interface Calls extends ExportCalls, MatingCalls, ProjectCalls, StudyCalls, ViewCalls {
  /**
   * Replaces the open data and ends any search. A failure leaves both as they were. Streams `progress`
   * events. The failures `bad-columns` and `choose-sheet` ask for a choice, which `preview` helps to make.
   */
  open(request: OpenRequest): DatasetSummary;
  /** Makes a running `open` or `preview` fail as `cancelled`. A newer `open` does the same. */
  cancelOpen(request: null): null;
  /** Leaves the open data alone. */
  preview(request: Pick<OpenRequest, 'file' | 'sheet'>): Preview;
  /** A small file to fill in. */
  template(request: null): FileData;
  /** The user's other columns, for writing rules on them. */
  columns(request: null): readonly ColumnProfile[];
  /** Streams an early `reach` event, with the same suggestion as the result but perhaps a narrower range. */
  reach(request: Plan): Reach;
  /** Streams `answer` events, and ends the search before it, which then returns its best so far. */
  select(settings: Settings): Answer;
  /** Ends the running search, which returns its best so far. */
  stop(request: null): null;
  /** Streams `frontier` events, coarse to fine, and ends the one before it, which returns what it has. */
  frontier(request: FrontierRequest): Frontier;
  /** Ends the running frontier, which returns what it has. */
  stopFrontier(request: null): null;
  /** As `select`, but it leaves that search alone and ends only the `whatIf` before it on the same topic. */
  whatIf(settings: Settings & { readonly topic?: WhatIfTopic }): Answer;
  /** Ends the side search on one topic, or with null all of them. */
  stopWhatIf(topic: WhatIfTopic | null): null;
}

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

export type { WindowHost } from './window-host';
