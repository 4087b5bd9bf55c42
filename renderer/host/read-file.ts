import { toFailure } from '../../app/failure';
import { tooLarge } from '../../app/import/table/too-large';
import { MOST_FILE_BYTES } from '../../app/limits';
import type { FileData, Result } from '../../app/protocol';

/** The contents of a file that was dropped or picked. */
export async function readFile(file: File): Promise<Result<FileData>> {
  if (file.size > MOST_FILE_BYTES) return { ok: false, failure: toFailure(tooLarge(file.name)) };
  try {
    return { ok: true, value: { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } };
  } catch {
    return unreadable(
      `${file.name} could not be read. Check that it is a file, not a folder, and that it has not been moved.`,
    );
  }
}

export function unreadable(message: string): Result<never> {
  return { ok: false, failure: { code: 'unreadable-file', message, problems: [] } };
}
