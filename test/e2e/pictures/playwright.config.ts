/** `npx playwright test -c test/e2e/pictures` retakes docs/pictures from the last build. */
import { defineConfig } from '@playwright/test';
import windowTests from '../../../playwright.config';

export default defineConfig({
  ...windowTests,
  testDir: '.',
  testMatch: 'walk-through.ts',
  timeout: 600_000,
  expect: { timeout: 120_000 },
  webServer: { ...windowTests.webServer, cwd: '../../..' },
});
