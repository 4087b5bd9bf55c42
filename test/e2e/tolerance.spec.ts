import { expect } from '@playwright/test';
import { expectAccessible } from './axe';
import { test } from './window-page';

const text = 'Individual,Female,Male,EBV\nA1,P,Q,10\nA2,P,Q,8\nB1,R,S,6\nB2,R,S,4\n';

test('maps the losses that a seed orchard can bear', async ({ app, page }) => {
  const tab = page.getByRole('tab', { name: 'Tolerance' });
  const words = page.getByRole('status', { name: 'Ramets that can be lost' });
  await app.choose({ name: 'trial.csv', text });
  await app.answered();
  await expect(tab).toHaveCount(0);
  await app.pick('Kind of selection', 'Seed orchard');
  await app.set('Ramets', 100);
  await app.set('Status number', 2.2);
  await app.answered();
  await expect(tab).toBeVisible();
  const tabs = page.getByRole('tablist', { name: 'Views' });
  expect(await tabs.evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);

  await tab.click();
  await expect(words).toContainText('Of clone A1 alone');
  await app.set('Least status number', 3);
  await expect(words).toContainText('The plan itself fails');
  await app.set('Least status number', 2);
  await app.set('Least mean EBV', 7.8);
  await expect(words).toContainText('Of both, in any mix: up to');
  await expect(app.button('Save the tolerance chart')).toBeEnabled();
  await expectAccessible(page);

  await page.getByLabel('First group').selectOption({ index: 5 });
  await expect(words).toContainText('Of family P × Q alone');
  await expect(words).toContainText('Of clone B1 alone');
  await app.pick('Kind of selection', 'Breeding population');
  await expect(tab).toHaveCount(0);
  await expect(page.getByRole('tab', { selected: true })).toContainText('Selected');
});
