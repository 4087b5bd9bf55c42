import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [vue()],
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // These only catch a hang; speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
