import { InvalidArgumentError, Option } from 'commander';
import { COMPARISONS, MOST_DRAWN, MOST_INSTANCES, THESIS_ENGINES } from '../../app/study/calls';
import type { InstanceSet, StudyRequest } from '../../app/study/calls';
import { numberParser, parseSeconds, parseSeed } from './arguments';

export const STUDY_HELP = `
Draws small instances from FILE as Filipova (2018) did, and runs the thesis's
models on each, one at a time. Ctrl-C ends the study and gives the runs so far.

Comparisons, and what they run unless --sets or --engines says otherwise:
  engines    all four, on 50:10,75:20,100:50,120:50,150:50,175:50
  orderings  six orderings of cp-ellipsoid, on 75:20
  proposals  cp-default with and without dominance and the cost constraint,
             on the same sets as engines

Examples:
  plustree study sample --instances 2 --time-limit 1
  plustree study trees.csv --compare proposals --sets 50:10,75:20`;

export function studyOptions(): Option[] {
  const parseInstances = numberParser(
    `a whole number from 1 to ${MOST_INSTANCES}`,
    (n) => Number.isInteger(n) && n >= 1 && n <= MOST_INSTANCES,
  );
  return [
    new Option('--compare <WHAT>', 'what to compare').choices(COMPARISONS).default('engines'),
    new Option('--sets <Z:N,...>', 'for each set, trees to draw and trees to select').argParser(parseSets),
    new Option('--engines <NAME,...>', `any of ${THESIS_ENGINES.join(', ')}`).argParser(parseEngines),
    new Option('--instances <K>', 'how many to draw for each set').argParser(parseInstances).default(10),
    new Option('--time-limit <SECONDS>', 'how long each run may take').argParser(parseSeconds).default(10),
    new Option('--seed <K>', 'the seed of the draws').argParser(parseSeed).default(1),
  ];
}

function parseSets(text: string, earlier: readonly InstanceSet[] = []): InstanceSet[] {
  const sets = text.split(',').map((pair) => {
    const [, trees, size] = (/^(\d+):(\d+)$/.exec(pair.trim()) ?? []).map(Number);
    if (size >= 1 && size < trees && trees <= MOST_DRAWN) return { trees, size };
    throw new InvalidArgumentError(
      `Give pairs Z:N such as 50:10,75:20, with N from 1 to below Z, and Z at most ${MOST_DRAWN}.`,
    );
  });
  return [...earlier, ...sets];
}

function parseEngines(text: string, earlier: StudyRequest['engines'] = []): StudyRequest['engines'] {
  const engines = text.split(',').map((name) => {
    const engine = THESIS_ENGINES.find((known) => known === name.trim());
    if (engine) return engine;
    throw new InvalidArgumentError(`Give any of ${THESIS_ENGINES.join(', ')}, with commas between.`);
  });
  return [...earlier, ...engines];
}
