import { expect, it } from 'vitest';
import { TRIAL } from '../../app/harness';
import { scratchFolder } from './harness';

const { json, plustree, read, write } = scratchFolder();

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

write('four.csv', 'Tree,Dam,Sire,EBV\nA,0,0,9\nB,0,0,8\nC,0,0,2\nD,0,0,1\n');
// A with C, and B with D, each make up the mean exactly, and so have a coancestry of zero.
write('snps.csv', 'Tree,m1,m2,m3\nA,2,2,2\nB,2,2,0\nC,0,0,0\nD,0,0,2\n');
const FILES = 'four.csv --snps snps.csv --size 2';

it('a coancestry of zero has no status number, in JSON, text or a report', async () => {
  const { body } = await json(`select ${FILES} --coancestry 0.001`);
  expect(body).toMatchObject({ status: 'optimal', meanEbv: 5.5, statusNumber: null });
  const { stdout, stderr } = await plustree(`select ${FILES} --coancestry 0.001 --out report.html`);
  expect(stdout).toMatch(/Coancestry +0\.000 /);
  for (const text of [stdout + stderr, read('report.html')]) {
    expect(text).toContain('status number means nothing');
    expect(text).not.toMatch(/Infinity|NaN|status number of/);
  }
});

it('the frontier is then spaced in coancestry', async () => {
  const { body } = await json(`frontier ${FILES} --points 3`);
  // A and B differ from the mean by (1, 1, 0) on average: half of 2 over VanRaden's 1.5.
  expect(body.points.map(({ limit }) => limit)).toEqual([0, 1 / 3, 2 / 3].map((x) => expect.closeTo(x, 4)));
});

it('a status number is then refused as a limit', async () => {
  const { code, body } = await json(`select ${FILES} --status-number 2`);
  expect([code, body.error.message]).toEqual([2, expect.stringContaining('Give --coancestry T')]);
});
