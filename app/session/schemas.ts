/** A window is not trusted to send what its types promise, so each request is checked on arrival. */
import * as z from 'zod/mini';
import { Refusal } from '../failure';
import { COLUMN_ROLES } from '../import/columns/headings';
import { MOST_SECONDS, MOST_SIZE } from '../limits';
import { MODES, type Argument, type CallName } from '../protocol';

const figure = z.nullable(z.number());
const plan = { mode: z.enum(MODES), size: z.nullable(z.int().check(z.positive(), z.lte(MOST_SIZE))) };
const effort = {
  timeLimitSeconds: z.number().check(z.positive(), z.lte(MOST_SECONDS)),
  gap: z.number().check(z.gte(0), z.lte(1)),
  seed: z.int(),
};
const absent = z.optional(z.undefined());

const file = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });
const sheet = z.optional(z.string());
const column = z.union([z.string(), z.int().check(z.positive()), z.null()]);
const columns = z.optional(z.partialRecord(z.enum(COLUMN_ROLES), z.optional(column)));

const answer = z.object({
  status: z.enum(['optimal', 'feasible', 'infeasible', 'unknown']),
  meanEbv: figure,
  gain: figure,
  bound: figure,
  coancestryBound: figure,
  gap: figure,
  coancestry: figure,
  statusNumber: figure,
  selected: z.array(
    z.object({
      id: z.string(),
      female: z.nullable(z.string()),
      male: z.nullable(z.string()),
      count: figure,
      share: z.number(),
      ebv: z.number(),
      inbreeding: z.number(),
      other: z.array(z.string()),
    }),
  ),
  lowestCoancestry: figure,
  highestMeanEbv: figure,
  notices: z.array(z.object({ code: z.string(), message: z.string() })),
  seconds: z.number(),
});

const ARGUMENTS: { [Name in CallName]: z.ZodMiniType<Argument<Name>> } = {
  open: z.object({
    file: z.union([z.literal('sample'), file]),
    sheet,
    columns,
    pedigree: z.optional(z.object({ file, sheet, columns })),
    repairLoops: z.optional(z.boolean()),
    pedigreeOnly: z.optional(z.boolean()),
  }),
  cancelOpen: z.null(),
  preview: z.object({ file, sheet }),
  template: z.null(),
  reach: z.object(plan),
  select: z.union([
    z.object({ ...plan, ...effort, coancestry: z.number().check(z.positive()), meanEbv: absent }),
    z.object({ ...plan, ...effort, meanEbv: z.number(), coancestry: absent }),
  ]),
  stop: z.null(),
  exportSelection: z.object({ answer }),
  exportMatrix: z.null(),
};

/** The least that a message needs in order to be answered at all. */
export const envelope = z.looseObject({ id: z.number() });

export function checkName(name: unknown): CallName {
  if (typeof name === 'string' && Object.hasOwn(ARGUMENTS, name)) return name as CallName;
  throw new Refusal('bad-request', 'The request names no known call.');
}

export function checkArgument<Name extends CallName>(name: Name, argument: unknown): Argument<Name> {
  const parsed = ARGUMENTS[name].safeParse(argument);
  if (parsed.success) return parsed.data;
  const fields = parsed.error.issues.map((issue) => issue.path.join('.') || 'argument');
  throw new Refusal('bad-request', `The request to ${name} has an invalid ${fields[0]}.`);
}
