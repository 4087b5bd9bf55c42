/** The README and the pages of docs/, and the program that they describe. */
import { readdirSync, readFileSync } from 'node:fs';
import { createProgram } from '../../../main/cli/program';

export const ROOT = new URL('../../../', import.meta.url);

const names = readdirSync(new URL('docs', ROOT)).filter((name) => name.endsWith('.md'));

export const PAGES = Object.fromEntries(
  ['README.md', ...names.map((name) => `docs/${name}`)].map((path) => [
    path,
    readFileSync(new URL(path, ROOT), 'utf8').replaceAll('\r\n', '\n'),
  ]),
);

/** What stands between single backticks. */
export const codeSpans = (text) =>
  Array.from(text.replace(/```[^]*?```/g, '').matchAll(/`([^`]+)`/g), ([, span]) => span);

/** The real program, with commands that parse their words and then do nothing. */
export function idleProgram(print = (text) => void text) {
  const program = createProgram(null, null);
  for (const command of [program, ...program.commands]) command.configureOutput({ writeOut: print });
  for (const command of program.commands) command.action(() => {});
  return program;
}
