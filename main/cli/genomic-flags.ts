/** The flags that put genomic relationships in place of the pedigree's. */
import { InvalidArgumentError, Option } from 'commander';
import { Refusal, unwrap } from '../../app/failure';
import { parseDecimal } from '../../app/import/values/cells';
import type { GenomicSource } from '../../app/protocol';
import { readFileData } from '../files/read';

export interface GenomicFlags {
  readonly relationshipMatrix?: string;
  readonly kinshipMatrix?: string;
  readonly snps?: string;
  readonly genomicSheet?: string;
  readonly blend?: number;
}

export function genomicOptions(): Option[] {
  return [
    new Option(
      '--relationship-matrix <FILE>',
      "relationships in place of the pedigree's: square with ids, or rows of id, id and value",
    ).conflicts(['kinshipMatrix', 'snps']),
    new Option('--kinship-matrix <FILE>', 'the same for kinships, which are half as large').conflicts('snps'),
    new Option('--snps <FILE>', "calls of 0, 1 or 2, a row for each tree, for VanRaden's matrix"),
    new Option('--genomic-sheet <NAME>', 'as --sheet, for the matrix or the SNPs'),
    new Option('--blend <WEIGHT>', "the pedigree's weight in genomic relationships").argParser(parseWeight),
  ];
}

function parseWeight(text: string): number {
  const weight = parseDecimal(text);
  if (weight >= 0 && weight <= 1) return weight;
  throw new InvalidArgumentError('Give a weight from 0 to 1, such as 0.05.');
}

export function genomicPath({ relationshipMatrix, kinshipMatrix, snps }: GenomicFlags): string | undefined {
  return relationshipMatrix ?? kinshipMatrix ?? snps;
}

export function hasGenomicFlag(flags: GenomicFlags): boolean {
  return (genomicPath(flags) ?? flags.genomicSheet ?? flags.blend) !== undefined;
}

export async function genomicSource(flags: GenomicFlags): Promise<GenomicSource | undefined> {
  if (!hasGenomicFlag(flags)) return undefined;
  const path = genomicPath(flags);
  if (path === undefined) {
    throw new Refusal(
      'usage',
      '--blend and --genomic-sheet need --relationship-matrix, --kinship-matrix or --snps.',
    );
  }
  const kind = path === flags.snps ? 'snps' : path === flags.kinshipMatrix ? 'kinship' : 'relationship';
  return { file: unwrap(await readFileData(path)), kind, sheet: flags.genomicSheet, blend: flags.blend };
}
