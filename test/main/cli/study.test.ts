import { expect, test } from 'vitest';
import { scratchFolder } from './harness';

const { builtJson, json, plustree, write } = scratchFolder();

// Four families of five full sibs, from eight unrelated parents that are not candidates.
const offspring = Array.from(
  { length: 20 },
  (_, k) => `T${k},F${k % 4},M${k % 4},${100 - 9 * (k % 4) + k / 7}`,
);
write('trees.csv', ['Individual,Female,Male,EBV', ...offspring].join('\n'));
const SMALL = 'study trees.csv --instances 2 --time-limit 60 --sets 18:4';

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

test.skipIf(process.platform === 'win32')('Ctrl-C ends it with what it has', async () => {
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
  const { code, stderr } = await plustree(`study trees.csv${flags}`);
  expect(code).toBe(2);
  expect(stderr).toContain(message);
});
