/** The built main process and preload, started as an installed application is, with the test as their page. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { packageRoot, runBundle } from '../../e2e/electron/bundle';
import { createStandIn } from '../../e2e/electron/stand-in';

export async function launchWithoutPage({ root = packageRoot, args = [], platform = 'linux' } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'plustree-home-'));
  const folder = join(home, 'documents');
  mkdirSync(folder);
  const nothing = async () => {};
  const page = { route: nothing, goto: nothing, exposeFunction: nothing, addInitScript: nothing };
  const { electron, system } = createStandIn({ page, folder });
  const app = Object.assign(electron.app, { isPackaged: true });
  onTestFinished(() => {
    app.exit(0);
    rmSync(home, { recursive: true });
  });

  const main = join(root, 'out', 'main', 'desktop.cjs');
  runBundle(main, {
    require: (name) => (name === 'electron' ? electron : createRequire(main)(name)),
    process: Object.create(process, {
      argv: { value: ['plustree', ...args] },
      platform: { value: platform },
    }),
  });
  system.isReady = true;
  app.emit('ready');
  await setImmediate();
  const [window] = system.windows;
  await window.loaded;
  return { app, system, window, host: window.webContents.bridge.exposed.plustree };
}
