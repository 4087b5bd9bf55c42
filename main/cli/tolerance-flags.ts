/** The flags and the help of `tolerance`. */
import { Option } from 'commander';
import { MARGIN } from '../../app/tolerance/make-map';
import { numberParser, parseMeanEbv } from './arguments';

export const TOLERANCE_HELP = `
The orchard comes from --selection, from a project's saved result, or from a
search with the flags of select. Two groups vary, by default the two largest
clones, and the rest stay as planned. The limit that the orchard was planned
under holds for the map too; any other allows ${100 * MARGIN}% more coancestry, or less gain,
than the plan has. An optimised orchard sits on its limit, so try relaxing it.

Examples:
  plustree tolerance sample --size 500 --status-number 20 --least-status-number 19.5
  plustree tolerance trees.csv --selection orchard.csv --clone 17 --family 42
  plustree tolerance orchard.plustree --least-mean-ebv 30 --out map.svg`;

const REPLACED = ['--mode', '--out', '--decimal-comma'];

export function toleranceOptions(selectOptions: readonly Option[]): Option[] {
  const collect = (id: string, earlier: readonly string[] = []): string[] => [...earlier, id];
  return [
    new Option('--clone <ID>', 'a clone to vary; may be repeated').argParser(collect),
    new Option('--family <ID>', 'vary the full-sib family of this clone; may be repeated').argParser(collect),
    new Option('--least-status-number <NS>', 'the status number to keep after losses').argParser(
      numberParser('a number of 0.5 or more, such as 20', (n) => n >= 0.5),
    ),
    new Option('--most-coancestry <T>', 'the same limit, as a group coancestry')
      .argParser(numberParser('a number above 0 and at most 1, such as 0.025', (n) => n > 0 && n <= 1))
      .conflicts('leastStatusNumber'),
    new Option('--least-mean-ebv <VALUE>', 'the mean EBV to keep after losses').argParser(parseMeanEbv),
    new Option('--selection <FILE>', 'the orchard: a table of ids and counts of ramets'),
    new Option('--out <FILE>', 'write the map as .svg'),
    new Option('--mode <MODE>', 'what to choose').choices(['ramets']).default('ramets'),
    ...selectOptions.filter(({ long = '' }) => !REPLACED.includes(long)),
  ];
}
