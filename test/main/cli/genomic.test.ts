import { expect, it } from 'vitest';
import { TRIAL } from '../../app/harness';
import { hasShared, sharedFile } from '../../shared-data';
import { json, plustree, write } from './built-command';

it('reads back its own matrix, and refuses flags that do not go together', async () => {
  write('trees.csv', TRIAL);
  await plustree('matrix trees.csv --out a.csv');
  const { body } = await json('select trees.csv --relationship-matrix a.csv --size 2 --coancestry 0.26');
  expect(body).toMatchObject({ status: 'optimal', meanEbv: 7, coancestry: 0.25 });
  for (const [flags, code] of [
    ['--blend 0.1', 'usage'],
    ['--snps a.csv --kinship-matrix a.csv', 'usage'],
    ['--kinship-matrix a.csv --out a.csv', 'cannot-write'],
  ]) {
    expect((await json(`select trees.csv --size 2 --coancestry 0.3 ${flags}`)).body.error.code).toBe(code);
  }
});

it.skipIf(!hasShared)('selects loblolly pines on their SNPs', async () => {
  const [trees, snps] = ['debv', 'snp_first1000'].map((name) =>
    sharedFile(`data/loblolly/loblolly_${name}.csv`),
  );
  const { body } = await json('select --column ebv=DBH_Adj --size 30 --coancestry 0.02 --gap 5', {
    words: [trees, '--snps', snps],
  });
  expect(body.selected).toHaveLength(30);
  expect(body.coancestry).toBeLessThanOrEqual(0.02 + 1e-9);
  expect(body.gain).toBeGreaterThan(0);
  expect(body.notices.map(({ code }) => code)).toContain('centred-relationships');
});
