import { expect, it } from 'vitest';
import { scratchFolder } from './harness';

const { built, json, plustree, read, write } = scratchFolder();

// Of two trees, C and D are full sibs (θ = 0.375), C and F half sibs (0.3125), and C and "E,1" unrelated (0.25).
write('trial.csv', 'id,female,male,ebv\nC,A,B,10\nD,A,B,9\n"E,1",0,0,4\nF,B,0,6\n');
const line = 'frontier trial.csv --size 2 --points 5 --time-limit 1000';
const idsOf = ({ selected }) => selected.map(({ id }) => id);

it('prints the frontier as JSON, a table, CSV and a chart', async () => {
  const { code, body } = await json(`${line} --out chart.svg`);
  expect(code).toBe(0);
  expect(body.points.map(({ limit }) => 0.5 / limit)).toEqual(
    [12, 11, 10, 9, 8].map((n) => expect.closeTo(n / 6)),
  );
  expect(body.points.map(({ meanEbv }) => meanEbv)).toEqual([7, 7, 7, 8, 9.5]);
  expect(idsOf(body.points[3])).toEqual(['C', 'F']);
  const selection = (await json('select trial.csv --size 2 --coancestry 1')).body;
  expect(Object.keys(body.points[0])).toEqual(['limit', ...Object.keys(selection)]);
  expect(read('chart.svg')).toMatch(/<svg .*Status number/s);

  expect((await plustree(`${line} --out points.csv`)).stdout).toMatch(
    /\n0\.333334 +1\.50 +1\.60 +8\.0+ .*proven\n/,
  );
  expect(read('points.csv').trim().split('\n')).toHaveLength(6);
  expect((await plustree(`${line} --out -`)).stdout).toBe(read('points.csv'));
});

it('pins and bars trees', async () => {
  const words = ['--include', '"E,1"', '--exclude', 'C', '--exclude', 'A,B'];
  expect(idsOf((await json('select trial.csv --size 2 --coancestry 1', { words })).body)).toEqual([
    'D',
    'E,1',
  ]);
  expect((await json(line, { words })).body.points.map(idsOf)).toEqual([['D', 'E,1']]);
});

it.each([
  ['--include Z', 2, 'unknown-id'],
  ['--points 1', 2, 'usage'],
  ['--out chart.png', 2, 'usage'],
])('refuses %s', async (flags, code, reason) => {
  expect(await json(`${line} ${flags}`)).toMatchObject({ code, body: { error: { code: reason } } });
});

it('has no points, and gives the cause, when the request is impossible', async () => {
  expect(await json(`${line} --include C,D,F`)).toMatchObject({
    code: 3,
    body: { points: [], notices: [{ code: 'parents-without-rows' }, { code: 'minimums-over-size' }] },
  });
});

it('gives the same frontier for the same seed', async () => {
  const request = 'frontier sample --size 12 --points 5 --gap 5 --time-limit 1000 --out -';
  // On real threads and on one, where the searches end in another order.
  const [first, second] = [await built(request), await plustree(request)];
  expect(first.stdout.trim().split('\n')).toHaveLength(6);
  expect(second.stdout).toBe(first.stdout);
});
