import { expect, test } from 'vitest';
import { scratchFolder } from './harness';

const { builtJson, json, plustree, read, write } = scratchFolder();

/** Four families of full sibs, from eight unrelated parents that are not candidates. */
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

write('twenty.csv', trial(20));
const SMALL = 'study twenty.csv --instances 2 --time-limit 60 --sets 18:4';

test('every engine proves the optimum of small instances, and a set too large is skipped', async () => {
  const { code, body } = await json(`${SMALL},50:10`);
  expect(code).toBe(0);
  expect(body.rows.map(({ engine }) => engine)).toEqual(['mip', 'cp-default', 'cp-ellipsoid', 'cp-both']);
  for (const row of body.rows) {
    expect(row).toMatchObject({ trees: 18, size: 4, instances: 2, proven: 2, optimumUnproven: 0 });
    expect(row.meanRelativeError).toBeCloseTo(0, 8);
    expect(row.meanRootDualGap).toBeGreaterThan(-1e-9);
  }
  expect(body.notices.find(({ code }) => code === 'set-skipped').message).toContain('50:10');
});

test('compares proposals and orderings on the same draws', async () => {
  const proposals = (await json(`${SMALL} --compare proposals`)).body.rows;
  expect(proposals.map((row) => [row.dominance, row.costConstraint].map(Number).join(''))).toEqual([
    '00',
    '10',
    '01',
    '11',
  ]);
  expect(proposals[3].meanChoicePoints).toBeLessThan(proposals[0].meanChoicePoints);
  const { stdout, stderr } = await plustree(`${SMALL} --compare orderings --engines cp-default`);
  expect(stderr).toContain('12 runs: at most 14 minutes');
  expect(stdout.match(/ 2\/2 .* 0\.000% /g)).toHaveLength(6);
  expect(stdout).toMatch(new RegExp(`dom-wdeg .* ${Math.round(proposals[0].meanChoicePoints)} `));
});

test.skipIf(process.platform === 'win32')('Ctrl-C ends a study with what it has', async () => {
  const { body } = await builtJson('study sample --time-limit 1000', {
    onSpawn: (child) => child.stderr.on('data', (text) => text.includes('240 runs') && child.kill('SIGINT')),
  });
  expect(body.stopped).toBe(true);
});

test.each([
  ['', 'too small for 50:10'],
  [' --sets 10:10', 'Give pairs Z:N'],
  [' --compare orderings --engines mip', 'mip has no orderings'],
])('refuses study%s', async (flags, message) => {
  const { code, stderr } = await plustree(`study twenty.csv${flags}`);
  expect(code).toBe(2);
  expect(stderr).toContain(message);
});
