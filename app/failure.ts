import type { Failure, Notice, Result } from './protocol';

/** A request or a file that cannot be accepted. It is thrown within a thread, and crosses as a `Failure`. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly problems: readonly Notice[] = [],
    readonly details: Pick<Failure, 'source' | 'repair' | 'conflict'> = {},
  ) {
    super(message);
  }
}

export function failed(code: string, message: string): Result<never> {
  return { ok: false, failure: { code, message, problems: [] } };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof Refusal)
    return { code: error.code, message: error.message, problems: error.problems, ...error.details };
  return { code: 'internal', message: `Plustree met a fault of its own: ${messageOf(error)}`, problems: [] };
}

/** The value of a result, or its failure thrown as a `Refusal`. */
export function unwrap<Value>(result: Result<Value>): Value {
  if (result.ok) return result.value;
  const { code, message, problems, ...details } = result.failure;
  throw new Refusal(code, message, problems, details);
}
