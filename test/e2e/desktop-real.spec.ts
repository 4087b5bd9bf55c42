import { _electron, expect, test } from '@playwright/test';
import { findElectron } from '../../main/launch/desktop-process';
import { hasDisplay } from '../../main/launch/screen';
import { packageRoot } from './electron/bundle';
import { WindowPage } from './window-page';

const executablePath = findElectron(packageRoot);

test('the real Electron selects from the sample (skipped without its binary or a display)', async () => {
  test.skip(!executablePath, 'Electron has not been downloaded: run npx install-electron.');
  test.skip(!hasDisplay(), 'There is no display.');
  // A profile of its own keeps it from handing over to a Plustree that is already open.
  const args = [`--user-data-dir=${test.info().outputPath('profile')}`, packageRoot, 'sample'];
  const env = { ...process.env };
  delete env.ELECTRON_RUN_AS_NODE;
  const electron = await _electron.launch({ executablePath, args, env });
  try {
    const page = await electron.firstWindow();
    await expect(new WindowPage(page).treeIds.first()).toBeVisible();
    expect(await page.evaluate(() => [typeof window.plustree, typeof require])).toEqual([
      'object',
      'undefined',
    ]);
  } finally {
    await electron.close();
  }
});
