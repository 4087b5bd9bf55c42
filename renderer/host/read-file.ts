import type { FileData, Result } from '../../app/protocol';

/** The contents of a file that was dropped or picked. */
export async function readFile(file: File): Promise<Result<FileData>> {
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
