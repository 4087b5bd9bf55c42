import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Dataset } from '../dataset';

/**
 * A bound is true only of the trees that it was proven on, and this tells whether they are the same. Saved
 * projects hold it, so its recipe, in docs/project-format.md, can never change.
 */
export function digestData({ ids, candidates, relationships }: Dataset): string {
  const { pedigree, ebv, min, max } = candidates;
  const hash = sha256.create().update(new TextEncoder().encode(JSON.stringify(ids)));
  for (const values of [pedigree.female, pedigree.male, ebv, min, max])
    hash.update(new Uint8Array(Float64Array.from(values).buffer));
  if (relationships?.genomic) {
    const { buffer, byteOffset, byteLength } = relationships.genomic.values;
    hash.update(new Uint8Array(buffer, byteOffset, byteLength));
  }
  return bytesToHex(hash.digest());
}
