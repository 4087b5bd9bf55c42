import { expect, test } from 'vitest';
import { scratchFolder } from './harness';

const { json, plustree, read, write } = scratchFolder();

// A and B are full sibs by reciprocal crosses; the other two are unrelated founders.
write('trees.csv', 'Individual,Female,Male,EBV\nA,P,Q,10\nB,Q,P,8\n<C>,,,6\nD,,,2\n');
write('orchard.csv', 'id,count\nA,30\nB,10\n<C>,20\nD,15\n');
const MAP = 'tolerance trees.csv --selection orchard.csv';
const LIMITS = '--keep-status-number 2.6 --keep-mean-ebv 6.6';

function meets(a, b, c) {
  const total = a + b + c + 15;
  const statusNumber = total ** 2 / (a * a + b * b + a * b + c * c + 225);
  return statusNumber >= 2.6 && (10 * a + 8 * b + 6 * c + 30) / total >= 6.6;
}

test.each([
  ['', [['A'], ['<C>']], (x, y) => meets(x, 10, y)],
  [' --family B --clone <C>', [['<C>'], ['A', 'B']], (x, y) => meets(0.75 * y, 0.25 * y, x)],
])('agrees with the formulas, with the groups "%s"', async (flags, clones, holds) => {
  const { code, body } = await json(`${MAP} ${LIMITS}${flags}`);
  expect(code).toBe(0);
  expect(body.groups.map((group) => group.clones)).toEqual(clones);
  const [first, second] = body.groups;
  const lost = (survives) => [...Array(99).keys()].find((k) => !survives(k)) - 1;
  expect(body.losable.first).toBe(lost((k) => k <= first.ramets && holds(first.ramets - k, second.ramets)));
  expect(body.losable.second).toBe(lost((k) => k <= second.ramets && holds(first.ramets, second.ramets - k)));
  const seen = new Set();
  for (let x = 0.37; x < first.most; x++) {
    for (let y = 0.61; y < second.most; y++) {
      const within = (boxes) =>
        boxes.some(([[x0, x1], [y0, y1]]) => x0 <= x && x <= x1 && y0 <= y && y <= y1);
      if (!within(body.undecided)) seen.add(`${within(body.guaranteed)} ${holds(x, y)}`);
    }
  }
  expect(seen).toEqual(new Set(['true true', 'false false']));
});

test('says when the plan itself fails, and writes ids as text', async () => {
  const { code, stdout } = await plustree(`${MAP} --keep-status-number 4 --out map.svg`);
  expect(code).toBe(0);
  expect(stdout).toContain('The plan itself fails');
  expect(read('map.svg')).toContain('Ramets of clone &lt;C&gt;');
});

test('plans an orchard and keeps its limit, or exits as select does', async () => {
  const { body } = await json('tolerance trees.csv --size 40 --status-number 2.5 --gap 5');
  expect(body.limits.statusNumber).toBeCloseTo(2.5, 12);
  expect(body.limits.meanEbv).toBeCloseTo(body.selection.meanEbv - body.selection.gain / 100, 9);
  expect(body.losable).not.toBeNull();
  const none = await json('tolerance trees.csv --size 40 --status-number 9');
  expect(none).toMatchObject({ code: 3, body: { plan: null, groups: [] } });
});

write('shares.csv', 'id,share\nA,0.5\nD,0.5\n');
test.each([
  [`${MAP} --clone A --family B`, 'share ramets'],
  [`${MAP} --clone P`, 'no clone "P"'],
  [`${MAP} --family D`, 'unknown parent'],
  [`${MAP} --out map.png`, '.svg'],
  ['tolerance trees.csv --selection shares.csv', 'whole number'],
])('refuses %s', async (line, message) => {
  expect(await plustree(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
