import { describe, expect, it } from 'vitest';
import { ORCHARD } from '../../app/rules/trial';
import { scratchFolder } from './harness';

const { json, plustree, write } = scratchFolder();

/** Unrelated trees, whose group coancestry is half the sum of their squared shares. */
const wild = (ebvOf = (ebv) => ebv) =>
  `id,female,male,ebv,min,max\nA,0,0,${ebvOf(3)},0,3\nB,0,0,${ebvOf(0)},0,4\nC,0,0,${ebvOf(-3)},2,4\n`;
write('wild.csv', wild());

const column = ({ selected }, name) => selected.map((tree) => tree[name]);
const near = (values) => values.map((value) => expect.closeTo(value, 3));

it('plants ramets between Min and Max', async () => {
  const line = 'select wild.csv --mode ramets --size 6 --coancestry 0.2';
  const { stdout } = await plustree(line);
  expect(stdout).toMatch(/^Clone +Female +Male +Ramets +Share +EBV.*\nA +- +- +3 +50.000%/);
  expect(stdout).toContain('6 ramets of 3 clones, from 3 candidates');
  expect((await plustree(`${line} --out -`)).stdout).toMatch(/\nA,,,3,3,0.5,0\nB,,,0,1,.*\nC,,,-3,2,/);
});

it('gives shares, bounded by Min and Max only with a size', async () => {
  // Shares of 1/3 + d, 1/3 and 1/3 − d have coancestry 1/6 + d².
  const line = `select wild.csv --mode shares --coancestry ${1 / 6 + 1 / 16}`;
  const free = (await json(line)).body;
  expect(column(free, 'share')).toEqual(near([7 / 12, 4 / 12, 1 / 12]));
  expect([column(free, 'count'), free.notices[0].code]).toEqual([[null, null, null], 'min-unused']);
  const sized = (await json(`${line} --size 8`)).body;
  expect([column(sized, 'count'), sized.notices]).toEqual([near([3, 3, 2]), []]);
});

it('finds the most diverse selection that reaches a mean EBV', async () => {
  write(
    'low.csv',
    wild((ebv) => ebv - 10),
  );
  const line = 'select low.csv --mode ramets --size 6 --mean-ebv -9.6';
  const coancestry = expect.closeTo((9 + 1 + 4) / 72, 12);
  expect((await json(line)).body).toMatchObject({
    meanEbv: -9.5,
    coancestry,
    coancestryBound: coancestry,
    bound: null,
    gap: 0,
  });
  expect((await plustree(line)).stdout).toContain('Proven most diverse');
});

it('takes a rate of inbreeding over the candidates’ coancestry', async () => {
  expect((await json('check wild.csv')).body.coancestry).toBeCloseTo(1 / 6, 12);
  const { stdout, stderr } = await plustree('select wild.csv --mode shares --inbreeding-rate 4 --json');
  expect(JSON.parse(stdout).coancestry).toBeCloseTo(0.2, 6);
  expect(stderr).toMatch(/coancestry of 0.1667 gives the limit 0.2000/);
});

it.each([
  ['ramets --size 12', 'too-few-candidates', 'at most 11'],
  ['shares --size 1', 'minimums-over-size', 'at least 2'],
])('names the nearest size to %s', async (plan, code, words) => {
  expect(await json(`select wild.csv --mode ${plan} --coancestry 1`)).toMatchObject({
    code: 3,
    body: { notices: [{ code, message: expect.stringContaining(words) }] },
  });
});

describe.each(['equal --size 30', 'ramets --size 200', 'shares --size 200', 'shares'])('in %s', (plan) => {
  // Any selection will do, so neither search depends on the clock.
  const ask = (limit) => json(`select sample --mode ${plan} ${limit} --gap 100 --time-limit 100`);

  it('a new session reaches the lowest coancestry that was offered', async () => {
    const { code, body } = await ask('--coancestry 0.001');
    expect([code, body.notices[0].code, body.highestMeanEbv]).toEqual([3, 'limit-too-tight', null]);
    const met = await ask(`--coancestry ${body.lowestCoancestry}`);
    expect(met.code).toBe(0);
    expect(met.body.coancestry).toBeLessThanOrEqual(body.lowestCoancestry * (1 + 1e-9));
  });

  it('a new session reaches the highest mean EBV that was offered', async () => {
    const { code, body } = await ask('--mean-ebv 1000');
    expect([code, body.notices[0].code, body.lowestCoancestry]).toEqual([3, 'mean-ebv-too-high', null]);
    const [, printed] = /Mean EBV (\S+) can/.exec(body.notices[0].message);
    expect(Number(printed)).toBeLessThanOrEqual(body.highestMeanEbv);
    expect((await ask(`--mean-ebv ${body.highestMeanEbv}`)).code).toBe(0);
  });
});

it.each([
  [(ebv) => ebv * 1e-6, '0.0000005000', '+0.0000005000'],
  [(ebv) => ebv * 1e6, '500000', '+500000'],
  [(ebv) => ebv + 1e6, '1000000.5000', '+0.5000'],
])('prints the digits that tell selections apart, with %s', async (ebvOf, meanEbv, gain) => {
  write('moved.csv', wild(ebvOf));
  const { stdout } = await plustree('select moved.csv --mode ramets --size 6 --coancestry 0.2');
  expect(/Mean EBV +(\S+)\nGain +(\S+)/.exec(stdout).slice(1)).toEqual([meanEbv, gain]);
});

write('orchard.csv', ORCHARD);
const SELECT = 'select orchard.csv --coancestry 1';

it('the terminal shows the means and the rules', async () => {
  const { stdout } = await plustree(`${SELECT} --size 4 --max-per-family 1 --floor Density=2`);
  expect(stdout).toMatch(/^Density +6\.0000 +4\.8571$/m);
  expect(stdout).toMatch(/^At most 1 tree per full-sib family +yes /m);
  expect(stdout).toMatch(/^Mean Density at least 2 +no /m);
});

it('every flag becomes its rule', async () => {
  const { code, body } = await json(
    `${SELECT} --mode ramets --size 10 --max-per-family 4 --max-per-parent 6 --quota Region:2.. --quota Region=north:1..5 ` +
      '--floor Density=5 --ceiling Density=7 --min-ramets 2 --max-ramets 3 --min-clones 4 --max-clones 5 --max-pair-coancestry 0.125',
  );
  expect(code).toBe(0);
  expect(body.rules.map(({ text }) => text)).toEqual([
    'At most 4 ramets per full-sib family',
    'At most 6 ramets per parent',
    'At least 2 ramets per Region',
    '1 to 5 ramets with Region north',
    'Mean Density at least 5',
    'Mean Density at most 7',
    'At least 2 ramets of any clone used',
    'At most 3 ramets per clone',
    'At least 4 clones',
    'At most 5 clones',
    'No pair with a coancestry above 0.125',
  ]);
});

it('a conflict is named, with exit code 3', async () => {
  const rules = '--size 4 --include A1,A2 --max-per-family 1 --quota Region:..3';
  expect(await json(`${SELECT} ${rules}`)).toMatchObject({
    code: 3,
    body: { conflict: ['include', 'maxPerFamily'] },
  });
  expect(await plustree(`frontier orchard.csv ${rules}`)).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('2 pinned trees ("A1" and "A2"); At most 1 tree per full-sib family.'),
  });
});

it.each([
  ['--quota Region:..', 'COLUMN=VALUE:LEAST..MOST'],
  ['--floor Density=', 'Give COLUMN=VALUE'],
  ['--floor Height=1', 'no column "Height"'],
])('refuses %s', async (flag, message) => {
  expect(await plustree(`${SELECT} --size 4 ${flag}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
