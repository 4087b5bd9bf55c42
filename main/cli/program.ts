/** The commands, their flags and their help. */
import { Command, Option } from 'commander';
import { COLUMN_ROLES } from '../../app/import/columns/headings';
import { MOST_MATRIX_TREES } from '../../app/limits';
import { MODES } from '../../app/protocol';
import { formatCount } from '../../app/wording/numbers';
import { description, version } from '../../package.json';
import { openWindow } from '../launch/open-window';
import * as parsers from './arguments';
import { check } from './check';
import { engineOptions } from './engine-flags';
import { frontier } from './frontier';
import { indexOption } from './index-flag';
import { genomicOptions } from './genomic-flags';
import { mate } from './mate';
import { MATE_HELP, mateFlagsOf, mateOptions } from './mate-flags';
import { matrix } from './matrix';
import { flagsOf } from './project';
import { ruleOptions } from './rule-flags';
import { select } from './select';
import { study } from './study';
import { STUDY_HELP, studyOptions } from './study-flags';
import { tolerance } from './tolerance';
import { TOLERANCE_HELP, toleranceOptions } from './tolerance-flags';

const FILE = 'a CSV, text or xlsx file of trees, a .plustree project, or "sample" for a simulated one';

const OVERVIEW = `
FILE has a row for each tree, under the headings Individual, Female, Male, EBV
and, if you wish, Min and Max. Write "sample" to try simulated data:

  plustree select sample --size 50 --status-number 25

Exit codes: 0 a result, 1 a fault in Plustree, 2 bad input or usage,
3 proven impossible, 4 nothing found in time.`;

const SELECT_HELP = `
Modes:
  equal   a breeding population: N different trees, each once
  ramets  a seed orchard: N ramets, each clone between its Min and Max
  shares  continuous contributions; with --size, between Min/N and Max/N

Give exactly one limit. --status-number, --coancestry and --inbreeding-rate ask
for the highest mean EBV: status number = 0.5 / coancestry, and a rate gives the
coancestry t0 + rate x (1 - t0), where t0 is the candidates' own (see check).
--mean-ebv asks the reverse: the most diverse selection that reaches it.

The search ends at a proof, at --gap or at the time limit. Ctrl-C ends it early
and still gives the best selection so far.

Examples:
  plustree select sample --size 50 --status-number 25
  plustree select trees.csv --size 30 --coancestry 0.025 --out chosen.csv
  plustree select sample --mode ramets --size 500 --mean-ebv 30
  plustree select sample --mode shares --inbreeding-rate 1`;

const FRONTIER_HELP = `
The points are evenly spaced in status number (with centred markers, coancestry),
from the most diverse selection found to the plain top N. The time limit is for
them all. Ctrl-C ends the search early and still gives the points so far.

Examples:
  plustree frontier sample --size 50
  plustree frontier trees.csv --size 30 --points 40 --out frontier.svg`;

export function createProgram(setExitCode: (code: number) => void): Command {
  const program = new Command('plustree')
    .description(description)
    .version(version)
    .addHelpText('after', OVERVIEW)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  const readingCommand = (name: string, purpose: string, ...options: Option[]): Command => {
    const command = program.command(name).description(purpose).argument('<FILE>', FILE);
    for (const option of [...options, ...genomicOptions()]) command.addOption(option);
    return command
      .option(
        '--column <ROLE=HEADER>',
        `the column to take for a role (${COLUMN_ROLES.join(', ')}); a position if the file has no headings, or "none"; may be repeated`,
        parsers.parseColumn,
      )
      .addOption(indexOption())
      .option('--sheet <NAME>', 'the sheet of a workbook to read')
      .option('--pedigree <FILE>', 'a file of ids and parents, joined by id')
      .option(
        '--pedigree-column <ROLE=HEADER>',
        'as --column, for the pedigree file',
        parsers.parsePedigreeColumn,
      )
      .option('--pedigree-sheet <NAME>', 'as --sheet, for the pedigree file')
      .option('--repair-loops', 'break each loop in the pedigree, and list the links dropped')
      .option('--json', 'print one JSON object');
  };

  readingCommand(
    'select',
    'choose the trees with the highest mean EBV under a limit',
    ...selectOptions(),
    ...engineOptions(),
  )
    .addHelpText('after', SELECT_HELP)
    .action(async (file, _flags, command) => setExitCode(await select(file, flagsOf(command))));

  readingCommand(
    'frontier',
    'show what diversity costs, from the most diverse selection to the top N',
    ...planOptions(),
    new Option('--points <K>', 'how many limits to try').argParser(parsers.parsePoints).default(20),
    ...effortOptions(),
    new Option('--out <FILE>', 'write the points as .csv or a chart as .svg; - prints the CSV'),
  )
    .addHelpText('after', FRONTIER_HELP)
    .action(async (file, _flags, command) => setExitCode(await frontier(file, flagsOf(command))));

  readingCommand('mate', 'plan crosses among the selected trees', ...mateOptions(selectOptions()))
    .addHelpText('after', MATE_HELP)
    .action(async (file, _flags, command) =>
      setExitCode(await mate(file, mateFlagsOf(command, selectOptions()))),
    );

  readingCommand('study', "compare the thesis's models on instances drawn from a file", ...studyOptions())
    .addHelpText('after', STUDY_HELP)
    .action(async (file, flags) => setExitCode(await study(file, flags)));

  readingCommand(
    'tolerance',
    'map how many ramets a seed orchard can lose',
    ...toleranceOptions(selectOptions()),
  )
    .addHelpText('after', TOLERANCE_HELP)
    .action(async (file, _flags, command) =>
      setExitCode(await tolerance(file, mateFlagsOf(command, selectOptions()))),
    );

  readingCommand('check', 'say what a file holds, or what is wrong with it').action(check);

  readingCommand(
    'matrix',
    `write the additive relationship matrix, for at most ${formatCount(MOST_MATRIX_TREES)} trees`,
    new Option('--out <FILE>', 'the CSV to write; - prints it').makeOptionMandatory(),
  ).action(matrix);

  program
    .command('open')
    .description('open the window')
    .argument('[FILE]', FILE)
    .option('--browser', 'serve the window to a browser on this computer')
    .option('--port <P>', 'the port to serve it on', parsers.parsePort)
    .action(async (file: string | undefined, flags: { browser?: boolean; port?: number }) =>
      setExitCode(await openWindow({ file, browser: flags.browser ?? false, port: flags.port })),
    );
  return program;
}

function selectOptions(): Option[] {
  const limits = [
    new Option('--status-number <NS>', 'the lowest status number allowed').argParser(
      parsers.parseStatusNumber,
    ),
    new Option('--coancestry <T>', 'the highest group coancestry allowed').argParser(parsers.parseCoancestry),
    new Option('--inbreeding-rate <PERCENT>', 'the highest rate of inbreeding allowed').argParser(
      parsers.parseRate,
    ),
    new Option('--mean-ebv <VALUE>', 'the lowest mean EBV allowed').argParser(parsers.parseMeanEbv),
  ];
  const names = limits.map((limit) => limit.attributeName());
  return [
    ...planOptions(),
    ...limits.map((limit) => limit.conflicts(names.filter((name) => name !== limit.attributeName()))),
    ...effortOptions(),
    new Option('--out <FILE>', 'write the chosen trees as .csv or .xlsx, or a report as .html; - prints CSV'),
    new Option('--decimal-comma', 'write CSV with semicolons and decimal commas'),
  ];
}

function planOptions(): Option[] {
  return [
    new Option('--scenario <NAME>', 'with a project, the scenario to run; other flags override it'),
    new Option('--mode <MODE>', 'what to choose').choices(MODES).default('equal'),
    new Option('--size <N>', 'how many trees or ramets; optional for shares').argParser(parsers.parseSize),
    ...ruleOptions(),
  ];
}

function effortOptions(): Option[] {
  return [
    new Option('--time-limit <SECONDS>', 'how long to search, reading aside')
      .argParser(parsers.parseSeconds)
      .default(10),
    new Option('--gap <PERCENT>', 'stop once the answer is proven this near the best')
      .argParser(parsers.parseGap)
      .default(0),
    new Option('--seed <K>', 'the seed of the random search').argParser(parsers.parseSeed).default(1),
  ];
}
