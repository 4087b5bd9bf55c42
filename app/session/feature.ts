/** How a group of calls joins the session: a check for each argument, and a handler for each call. */
import type * as z from 'zod/mini';
import type { Dataset } from '../dataset';
import type { Argument, CallEvent, CallName, DatasetSummary, Returned } from '../protocol';
import type { SearchPool } from '../search/pool';

export type Emit = (event: CallEvent) => void;

export type Schemas<Names extends CallName> = { [Name in Names]: z.ZodMiniType<Argument<Name>> };

export type Handlers<Names extends CallName> = {
  [Name in Names]: (argument: Argument<Name>, emit: Emit) => Returned<Name> | Promise<Returned<Name>>;
};

export interface OpenData {
  readonly dataset: Dataset;
  readonly summary: DatasetSummary;
}

export interface Feature<Names extends CallName> {
  readonly schemas: Schemas<Names>;
  /** `opened` gives the open data, and refuses the call if there is none. */
  handlers(opened: () => OpenData, pool: SearchPool): Handlers<Names>;
}
