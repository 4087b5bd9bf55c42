import { expect } from '@playwright/test';
import { expectAccessible } from './axe';
import { test } from './window-page';

/** Two sibs from each of 24 unrelated families, in four regions. */
const rows = Array.from({ length: 48 }, (_, k) => {
  const family = k >> 1;
  return [
    `T${k}`,
    `F${family}`,
    `M${family}`,
    100 - k,
    `R${family % 4}`,
    10 + k,
    400 + 20 * (k % 2) + family,
  ];
});
const text = ['Tree,Female,Male,EBV,Region,Height,Wood density', ...rows].join('\n');

test('adds rules, marks those that bind or conflict, and never leaves one unapplied', async ({
  app,
  page,
}) => {
  const row = (name: string) => page.getByRole('group', { name, exact: true });
  const add = async (name: string) => {
    await app.button('Add rule').click();
    await page.getByRole('menuitem', { name }).click();
    await expect(row(name).getByRole('textbox').first()).toBeFocused();
  };
  await app.choose({ name: 'trial.csv', text });
  await app.answered();
  await expect(app.button('Add rule')).toBeHidden();
  // The rules at fault are sought within a part of the time limit, which a busy machine must not use up.
  await app.set('Time limit', 600);
  await app.set('Trees', 20);
  await app.set('Status number', 8);
  await page.getByRole('heading', { name: 'Rules' }).click();
  await add('Most per full-sib family');
  await app.set('Most per full-sib family', 1);
  await add('Quota on Region');
  await add('Floor on Wood density');
  await expect(row('Most per full-sib family')).toContainText('Binds');
  await expect(page.getByRole('list', { name: 'Trait means' }).getByRole('listitem')).toHaveText([
    /Height -?[\d.]+ \(candidates -?[\d.]+\)/,
    /Wood density -?[\d.]+ \(candidates -?[\d.]+\)/,
  ]);
  await app.answered();

  // Four regions of four trees cannot make twenty.
  await app.set('Most', 4);
  await expect(row('Quota on Region')).toContainText('Conflicts');
  await expect(row('Floor on Wood density')).not.toContainText('Conflicts');
  await app.searchEnded();
  await app.button('Remove “At most 4 trees per Region”').click();
  await expect(row('Quota on Region')).toBeHidden();
  await app.button('Undo').click();
  await expect(app.field('Most')).toHaveValue('4');
  await app.set('Most', 10);
  await app.button('Keep this one').click();
  await app.button('Use this name').click();
  await expect(page.locator('.outdated')).toHaveCount(0);
  await expectAccessible(page);

  await app.pick('Kind of selection', 'Seed orchard');
  await add('Fewest clones');
  await app.pick('Kind of selection', 'Breeding population');
  await expect(row('Fewest clones')).toContainText('Cannot apply');
  await expect(app.button('Keep this one')).toBeDisabled();
  await app.button('Remove this rule').click();
  await app.button('Remove Quota on Region').click();
  await app.answered();
  await app.button('Compare').click();
  await expect(
    page
      .getByRole('dialog')
      .getByRole('row', { name: /^Rules/ })
      .getByRole('cell'),
  ).toHaveText([
    /^At most 1 tree per full-sib family\s+At most 10 trees per Region\s+Mean Wood density at least/,
    /^At most 1 tree per full-sib family\s+Mean Wood density at least/,
    '',
  ]);
});
