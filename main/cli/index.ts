/** The entry of the `plustree` command. */
import { CommanderError } from 'commander';
import { toFailure } from '../../app/failure';
import { EXIT, reportFailure } from './exit';
import { createProgram } from './program';

async function main(words: readonly string[]): Promise<number> {
  const json = words.includes('--json');
  let exitCode: number = EXIT.result;
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(words, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) return reportFailure(toFailure(error), json);
    if (error.exitCode === 0) return EXIT.result;
    const message =
      error.code === 'commander.help' ? 'Name a command.' : error.message.replace(/^error: /, '');
    return reportFailure({ code: 'usage', message, problems: [] }, json);
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
