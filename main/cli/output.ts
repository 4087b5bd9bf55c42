/** The `--out` flag. */
import { stat } from 'node:fs/promises';
import { Refusal, unwrap } from '../../app/failure';
import type { FileData } from '../../app/protocol';
import { checkWritable, writeFileAtomically } from '../files/write';
import { genomicPath, type GenomicFlags } from './genomic-flags';

export const STANDARD_OUTPUT = '-';

/** Refuses, before any work is done, an output that could not be written or would destroy the input. */
export async function checkOutput(
  input: string,
  { out, json, pedigree, ...genomic }: GenomicFlags & { out?: string; json?: boolean; pedigree?: string },
): Promise<void> {
  if (out === undefined) return;
  if (out === '') throw new Refusal('usage', '--out needs the name of a file.');
  if (out === STANDARD_OUTPUT) {
    if (json) throw new Refusal('usage', '--json and --out - would both print. Give --out a file.');
    return;
  }
  for (const path of [input === 'sample' ? undefined : input, pedigree, genomicPath(genomic)]) {
    if (path === undefined || !(await isSameFile(path, out))) continue;
    throw new Refusal(
      'cannot-write',
      `--out would overwrite ${path}, the file being read. Choose another name.`,
    );
  }
  unwrap(await checkWritable(out));
}

export async function writeOutput(out: string, { bytes }: FileData): Promise<void> {
  if (out === STANDARD_OUTPUT) process.stdout.write(bytes);
  else unwrap(await writeFileAtomically(out, bytes));
}

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => null)));
  return a !== null && b !== null && a.isFile() && a.dev === b.dev && a.ino === b.ino;
}
