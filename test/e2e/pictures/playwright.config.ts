/** `npx playwright test -c test/e2e/pictures` retakes docs/pictures from the last build. */
import { defineConfig } from '@playwright/test';
import windowTests from '../../../playwright.config';

export default defineConfig({
  ...windowTests,
  testDir: '.',
  testMatch: 'walk-through.ts',
  timeout: 600_000,
  expect: { timeout: 120_000 },
  // A headless browser otherwise spaces letters unevenly.
  use: {
    ...windowTests.use,
    launchOptions: { ...windowTests.use?.launchOptions, args: ['--font-render-hinting=none'] },
  },
  webServer: { ...windowTests.webServer, cwd: '../../..' },
});
