import { expect, test } from 'vitest';
import { scratchFolder } from './harness';

const { json, plustree, read, write } = scratchFolder();

function trial(count) {
  const rows = Array.from(
    { length: count },
    (_, k) => `T${k},F${k % 4},M${k % 4},${100 - 9 * (k % 4) + k / 7}`,
  );
  return ['Individual,Female,Male,EBV', ...rows].join('\n');
}
write('trees.csv', trial(16));
write('many.csv', trial(301));
const ASK = 'select trees.csv --size 5 --status-number 3.4 --exclude T12 --time-limit 60';

test('each engine proves what auto does, and gives its statistics', async () => {
  const auto = (await json(`${ASK} --engine auto`)).body;
  expect([auto.status, auto.statistics]).toEqual(['optimal', null]);
  for (const engine of [
    'mip --dominance',
    'cp-default',
    'cp-ellipsoid --ordering debs',
    'cp-both --cost-constraint',
  ]) {
    const { status, meanEbv, statistics } = (await json(`${ASK} --engine ${engine}`)).body;
    expect(status, engine).toBe('optimal');
    expect(meanEbv, engine).toBeCloseTo(auto.meanEbv, 9);
    expect(statistics.rootBound, engine).toBeGreaterThan(meanEbv - 1e-6);
    expect(statistics.rootDualGap, engine).toBeCloseTo(statistics.rootBound / meanEbv - 1, 6);
    if (engine === 'cp-default') expect(statistics.choicePoints).toBeGreaterThan(0);
  }
});

test('the text and the report name the method', async () => {
  const { stdout } = await plustree(
    `${ASK} --engine cp-both --ordering last-0 --dominance --out report.html`,
  );
  const method = 'cp-both, ordering last-0, sibling dominance';
  expect(stdout).toContain(method);
  expect(stdout).toMatch(/Choice points +\d/);
  expect(read('report.html')).toContain(method);
});

test.each([
  [`${ASK} --dominance`, 'usage', 'auto does not take --dominance'],
  [`${ASK} --engine mip --ordering debs`, 'usage', 'mip does not take --ordering'],
  [`${ASK} --engine mip --cost-constraint`, 'usage', 'mip does not take --cost-constraint'],
  [`${ASK} --engine mip --mode ramets`, 'engine-unsupported', 'breeding population'],
  [`${ASK} --engine mip --max-per-family 2`, 'engine-unsupported', 'no rules'],
  ['select trees.csv --size 5 --mean-ebv 90 --engine mip', 'engine-unsupported', 'limit on mean EBV'],
  ['select many.csv --size 5 --status-number 3 --engine cp-both', 'engine-unsupported', 'at most 300'],
])('refuses %s', async (line, failure, words) => {
  const { code, body } = await json(line);
  expect([code, body.error.code]).toEqual([2, failure]);
  expect(body.error.message).toContain(words);
});
