import { expect, test } from 'vitest';
import { ORCHARD } from '../../app/rules/trial';
import { scratchFolder } from './harness';

const { json, plustree, write } = scratchFolder();

write('orchard.csv', ORCHARD);
const SELECT = 'select orchard.csv --coancestry 1';

test('the terminal shows the means and the rules', async () => {
  const { stdout } = await plustree(`${SELECT} --size 4 --max-per-family 1 --floor Density=2`);
  expect(stdout).toMatch(/^Density +6\.0000 +4\.8571$/m);
  expect(stdout).toMatch(/^At most 1 tree per full-sib family +yes /m);
  expect(stdout).toMatch(/^Mean Density at least 2 +no /m);
});

test('every flag becomes its rule', async () => {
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

test('a conflict is named, with exit code 3', async () => {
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

test.each([
  ['--quota Region:..', 'COLUMN=VALUE:LEAST..MOST'],
  ['--floor Density=', 'Give COLUMN=VALUE'],
  ['--floor Height=1', 'no column "Height"'],
])('refuses %s', async (flag, message) => {
  expect(await plustree(`${SELECT} --size 4 ${flag}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
