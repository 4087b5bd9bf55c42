import { expect, test } from 'vitest';
import { json, plustree, write } from './built-command';

write('traits.csv', 'Tree,Dam,Sire,Height,Rust\nA,0,0,9,8\nB,0,0,7,1\nC,0,0,3,0\n');
const INDEX = '--index height=1 --index Rust=-0.5';

test('an index is the objective, and is reported', async () => {
  const { body } = await json(`select traits.csv ${INDEX} --size 1 --coancestry 1`);
  expect(body.selected).toMatchObject([{ id: 'B', ebv: 6.5 }]);
  expect((await plustree(`check traits.csv ${INDEX}`)).stdout).toContain('1 × Height − 0.5 × Rust');
});

test.each([
  ['--index Height=0', 'a weight other than 0'],
  ['--index Height=1 --column ebv=Rust', 'Leave out --column ebv'],
])('refuses %s', async (flags, message) => {
  const ended = await plustree(`check traits.csv ${flags}`);
  expect(ended).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
