import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './main/setup/browser.js';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: await findBrowser(),
      // As in main/threads/worker.ts: recompiling HiGHS would take longer than a test lasts.
      args: ['--js-flags=--wasm-tiering-budget=150000000'],
    },
  },
  webServer: {
    command: 'node out/main/cli.cjs open --browser',
    env: { BROWSER: 'none' },
    // Playwright turns the named group into the variable that baseURL defaults to.
    wait: { stdout: /(?<playwright_test_base_url>http:\/\/127\.0\.0\.1:\d+\/)/ },
  },
});
