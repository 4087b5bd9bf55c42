import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { failed, toFailure } from '../../app/failure';
import { tooLarge } from '../../app/import/table/too-large';
import { MOST_FILE_BYTES } from '../../app/limits';
import type { FileData, Result } from '../../app/protocol';
import { explainSystemError } from './system-error';

export async function readFileData(path: string): Promise<Result<FileData>> {
  const name = basename(path);
  try {
    if ((await stat(path)).size > MOST_FILE_BYTES) return { ok: false, failure: toFailure(tooLarge(name)) };
    // A copy, as a Buffer may be a view of shared memory, all of which would cross to the other thread.
    return { ok: true, value: { name, bytes: new Uint8Array(await readFile(path)) } };
  } catch (error) {
    return failed('cannot-read', `Cannot read ${path}: ${explainSystemError(error)}.`);
  }
}
