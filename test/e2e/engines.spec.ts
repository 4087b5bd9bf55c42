import { spawnSync } from 'node:child_process';
import { expect } from '@playwright/test';
import { test } from './window-page';

const rows = Array.from({ length: 16 }, (_, k) => `T${k},F${k % 4},M${k % 4},${100 - 9 * (k % 4) + k / 7}`);
const text = ['Individual,Female,Male,EBV', ...rows].join('\n');

test('cross-checks with an engine of the thesis, which a project keeps', async ({ app, page }, info) => {
  const engine = page.getByLabel('Engine', { exact: true });
  const choicePoints = page.locator('dt:text-is("Choice points") + dd');
  await app.choose({ name: 'trial.csv', text });
  await app.set('Trees', 5);
  await app.set('Status number', 3.4);
  await app.answered();
  await app.searchEnded();
  const meanEbv = await app.figure('Mean EBV').innerText();

  await page.getByText('Advanced').click();
  await engine.selectOption({ label: 'cp-default' });
  await page.getByLabel('Sibling dominance').check();
  // An answer recalled from the default engine would have no choice points.
  await expect(choicePoints).toHaveText(/^[1-9]/);
  await app.searchEnded();
  await expect(app.figure('Mean EBV')).toHaveText(meanEbv, { useInnerText: true });
  await choicePoints.scrollIntoViewIfNeeded();
  await page.screenshot({ path: info.outputPath('engine.png') });

  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  const project = info.outputPath('trial.plustree');
  await (await download).saveAs(project);
  const select = (...flags) =>
    spawnSync(process.execPath, ['out/main/cli.cjs', 'select', project, ...flags], { encoding: 'utf8' })
      .stdout;
  expect(select()).toContain('cp-default, ordering dom-wdeg, sibling dominance');
  expect(JSON.parse(select('--engine', 'auto', '--json')).statistics).toBeNull();

  await app.pick('Kind of selection', 'Seed orchard');
  await app.button('Use the default engine').click();
  await app.answered();
  await expect(engine.locator('option:checked')).toHaveText('auto (default)');
  await expect(choicePoints).toHaveCount(0);
});
