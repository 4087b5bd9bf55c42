import type { Tolerance, ToleranceRequest } from '../tolerance/shapes';
import type { Ancestor } from './ancestry';
import type { Contributions } from './contributions';
import type { Distribution } from './distribution';
import type { Chosen } from './shares';
import type { Relationships } from './relationships';
import type { Page, PageRequest } from './table/candidate-table';

/** A tree that the open data does not have fails a call as `unknown-id`. */
export interface ViewCalls {
  candidatePage(request: PageRequest): Page;
  distribution(answer: Chosen): Distribution;
  contributions(request: Chosen & Pick<Contributions, 'by'>): Contributions;
  relationships(answer: Chosen): Relationships;
  ancestry(id: string): Ancestor;
  tolerance(request: ToleranceRequest): Tolerance;
}
