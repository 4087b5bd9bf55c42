import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from './harness';

const { folder, json, plustree, read, write } = scratchFolder();

const TREES = 'Id,Female,Male,EBV\n=1+1,0,0,3.5\n007,0,0,2.5\n<b>,0,0,1\n';
const SELECT = 'select trees.csv --size 2 --coancestry 0.25';
write('trees.csv', TREES);

test('a workbook can be selected from again', async () => {
  expect((await plustree(`${SELECT} --out chosen.XLSX`)).code).toBe(0);
  expect(read('chosen.XLSX')).toMatch(/^PK/);
  const { body } = await json('select chosen.XLSX --size 2 --coancestry 0.25');
  expect(body.selected.map(({ id }) => id)).toEqual(['=1+1', '007']);
});

test('one search fills several files', async () => {
  await plustree(`${SELECT} --out both.csv --out both.html --out tmp.X7k2 --decimal-comma`);
  expect(read('both.csv')).toMatch(/^id;/);
  expect(read('both.html')).toContain('What diversity costs');
  expect(read('tmp.X7k2')).toBe(read('both.csv'));
});

test('--decimal-comma gives semicolons', async () => {
  expect((await plustree(`${SELECT} --out - --decimal-comma`)).stdout).toContain('\n007;;;2,5;1;0,5;0\n');
});

test('a report has the checksum of the file, and its frontier', async () => {
  const { code } = await plustree('select trees.csv --mode shares --coancestry 0.25 --out report.html');
  expect(code).toBe(0);
  expect(read('report.html')).toContain(createHash('sha256').update(TREES).digest('hex'));
  expect(read('report.html')).toContain('What diversity costs');
});

test.each([
  [`${SELECT} --out no.xlsx --decimal-comma`, /--decimal-comma is for CSV/],
  [`${SELECT} --decimal-comma`, /--decimal-comma is for CSV/],
  [`${SELECT} --out no.pdf`, /ends in \.csv, \.xlsx or \.html\. For a PDF/],
  ['matrix trees.csv --out no.xlsx', /ends in \.csv\./],
  [`${SELECT} --out no/report.html`, /Cannot write no.report\.html: /],
])('refuses %s', async (line, reason) => {
  expect(await plustree(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(reason) });
  expect(readdirSync(folder)).not.toContain('no.xlsx');
});

test('an export that fails leaves the earlier file whole', async () => {
  write('wordy.csv', `Id,Female,Male,EBV,Note\nA,0,0,1,${'x'.repeat(40_000)}\nB,0,0,2,y\n`);
  write('earlier.xlsx', 'earlier');
  const { code, stderr } = await plustree('select wordy.csv --size 2 --coancestry 0.25 --out earlier.xlsx');
  expect([code, read('earlier.xlsx')]).toEqual([2, 'earlier']);
  expect(stderr).toContain('Export as CSV instead');
});
