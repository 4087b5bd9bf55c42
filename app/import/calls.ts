/** The calls that open data, and what they say of it. */
import type { FileData, Mode, Notice } from '../protocol';
import type { ColumnProfile } from '../rules/rules';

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

export interface ImportCalls {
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
}
