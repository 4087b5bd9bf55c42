import type { Failure } from '../../app/protocol';
import { printJson, printNote } from './terminal';

export const EXIT = { result: 0, fault: 1, badInput: 2, infeasible: 3, nothingFound: 4 } as const;

/** Failures that no change to the input would mend. */
const FAULTS = ['internal', 'search-failed', 'session-lost'];

const HINTS: Readonly<Record<string, string>> = {
  usage: 'Add --help to see how the command is used.',
  'bad-columns': 'Or say which column is which with --column ROLE=HEADER, as in --column ebv=Height.',
};

/** Prints a failure and gives its exit code. */
export function reportFailure(failure: Failure, json: boolean): number {
  if (json) printJson({ error: failure });
  printNote(`Error: ${failure.message}`);
  for (const problem of failure.problems) printNote(`  - ${problem.message}`);
  if (failure.code in HINTS) printNote(HINTS[failure.code]);
  return FAULTS.includes(failure.code) ? EXIT.fault : EXIT.badInput;
}
