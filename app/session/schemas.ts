/** A window is not trusted to send what its types promise, so each request is checked on arrival. */
import * as z from 'zod/mini';
import { Refusal } from '../failure';
import { MOST_FRONTIER_POINTS } from '../limits';
import { matingFeature } from '../mating/feature';
import type { Argument, CallName } from '../protocol';
import { exportFeature } from '../export/feature';
import { projectFeature } from '../project/feature';
import { studyFeature } from '../study/feature';
import { viewFeature } from '../views/feature';
import type { Schemas } from './feature';
import { effort, openRequest, plan, settings } from './shapes';

const topic = z.enum(['why-not', 'rules-cost']);

const ARGUMENTS: Schemas<CallName> = {
  open: openRequest,
  cancelOpen: z.null(),
  preview: z.pick(openRequest, { file: true, sheet: true }),
  template: z.null(),
  columns: z.null(),
  reach: z.object(plan),
  select: settings,
  stop: z.null(),
  frontier: z.object({
    ...plan,
    ...effort,
    points: z.int().check(z.gte(2), z.lte(MOST_FRONTIER_POINTS)),
    withTrees: z.optional(z.boolean()),
  }),
  stopFrontier: z.null(),
  restFrontier: z.null(),
  whatIf: z.intersection(settings, z.object({ topic: z.optional(topic) })),
  stopWhatIf: z.nullable(topic),
  ...exportFeature.schemas,
  ...matingFeature.schemas,
  ...projectFeature.schemas,
  ...studyFeature.schemas,
  ...viewFeature.schemas,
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
