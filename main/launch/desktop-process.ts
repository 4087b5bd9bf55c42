/** Starts the desktop application from the command line. Importing `electron` here would start a download. */
import { spawn, type SpawnOptions } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { hasDisplay } from './screen';

export type DesktopOutcome = { readonly exitCode: number } | { readonly unavailable: string };

const DOWNLOAD_LIMIT_MS = 10 * 60_000;
/** A failure this early means that Electron cannot run here: a missing library, or no sandbox. */
const START_UP_MS = 10_000;

function electronFolder(packageRoot: string): string | undefined {
  try {
    return dirname(createRequire(join(packageRoot, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's binary, if it has been downloaded. */
export function findElectron(packageRoot: string): string | undefined {
  const folder = electronFolder(packageRoot);
  if (!folder || !existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

function runToEnd(command: string, args: string[], options: SpawnOptions): Promise<boolean> {
  return new Promise((finish) => {
    spawn(command, args, options)
      .on('error', () => finish(false))
      .on('exit', (code) => finish(code === 0));
  });
}

async function downloadElectron(folder: string, signal: AbortSignal): Promise<void> {
  if (process.stderr.isTTY) console.error('Downloading Electron, which is needed only once...');
  const options: SpawnOptions = { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS, signal };
  await runToEnd(process.execPath, [join(folder, 'install.js')], options);
}

/** Runs the desktop application until it is closed or the signal ends it, or says why it cannot run. */
export async function runDesktop(
  packageRoot: string,
  file: string | undefined,
  signal: AbortSignal,
): Promise<DesktopOutcome> {
  if (!hasDisplay()) return { unavailable: 'There is no display' };
  const folder = electronFolder(packageRoot);
  if (!folder) return { unavailable: 'Electron is not installed' };
  if (!findElectron(packageRoot)) await downloadElectron(folder, signal);
  if (signal.aborted) return { exitCode: 0 };
  const binary = findElectron(packageRoot);
  if (!binary) return { unavailable: 'Electron could not be downloaded' };

  // Some editors set this in their terminals, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const args = file === undefined ? [packageRoot] : [packageRoot, file];
  const succeeded = await runToEnd(binary, args, { stdio: 'inherit', env, signal });
  if (succeeded || signal.aborted) return { exitCode: 0 };
  return performance.now() - started < START_UP_MS
    ? { unavailable: 'Electron could not start' }
    : { exitCode: 1 };
}
