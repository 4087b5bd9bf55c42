import type { CrossingOptions } from '../mating/calls';
import type { Answer, FileData, Notice, OpenRequest, Reading, Scenario, Settings } from '../protocol';
import type { StoredWork } from './format/manifest';

export type { StoredWork };

/** What a breeder has made of the data. */
export interface Work {
  readonly settings: Settings | null;
  /** To those settings. */
  readonly answer: Answer | null;
  readonly scenarios: readonly Scenario[];
  /** Given if a crossing plan has been asked for. */
  readonly crossing?: CrossingOptions;
}

export interface RestoredWork extends Work {
  /** One for each saved result that failed its check and was set aside. */
  readonly notices: readonly Notice[];
}

type Resolved = Pick<Reading, 'sheet' | 'columns'>;

export interface PackRequest {
  readonly request: OpenRequest;
  /** The sheets and columns that the request came to. */
  readonly reading: Resolved & {
    readonly pedigree: Resolved | null;
    readonly genomic?: Pick<Resolved, 'sheet'> | null;
  };
  /** From `digestData`. Without it, the results are set aside when the project is opened. */
  readonly dataDigest: string | null;
  readonly work: Work;
  /** Leaves the data uncompressed, for a copy that is written often. */
  readonly quick?: boolean;
}

export interface Unpacked {
  readonly request: OpenRequest;
  readonly stored: StoredWork;
}

export interface ProjectCalls {
  /** Identifies the open data: the trees, their other columns and their relationships. */
  digestData(request: null): string;
  /** Needs no open data, so that work can still be saved after the session has been lost. */
  packProject(request: PackRequest): Uint8Array;
  /** Leaves the open data alone. Its request goes to `open`, and its stored work then to `restoreWork`. */
  unpackProject(file: FileData): Unpacked;
  /** Checks each stored result against the open data. */
  restoreWork(stored: StoredWork): RestoredWork;
}
