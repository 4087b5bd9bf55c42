/** Public data kept beside the checkout. Tests that need it use `skipIf(!hasShared)`, so a skip is visible. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const directory = fileURLToPath(new URL('../../shared', import.meta.url));

export function sharedFile(relative: string): string {
  return join(directory, relative);
}

export const hasShared: boolean = existsSync(sharedFile('data/opsel'));

if (!hasShared) console.warn('There is no ../shared folder, so the tests on its public data are skipped.');
