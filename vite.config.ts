import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig, type EnvironmentOptions, type Plugin } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** One self-contained CommonJS file: what a sandboxed preload and a worker beside an asar can load. */
function nodeBundle(entry: string, folder: string, name: string, banner?: string): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['electron'] },
    build: {
      target: 'node20',
      outDir: fromRoot(folder),
      emptyOutDir: false,
      copyPublicDir: false,
      rolldownOptions: {
        input: fromRoot(entry),
        output: { format: 'cjs', entryFileNames: name, codeSplitting: false, banner },
      },
    },
  };
}

const highsBesideWorker: Plugin = {
  name: 'highs-beside-worker',
  applyToEnvironment: (environment) => environment.name === 'worker',
  generateBundle() {
    const source = readFileSync(fromRoot('node_modules/highs/build/highs.wasm'));
    this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
  },
};

export default defineConfig({
  root: fromRoot('renderer'),
  base: './',
  cacheDir: fromRoot('node_modules/.vite'),
  plugins: [vue(), highsBesideWorker],
  // HiGHS imports node:module only when it finds itself on Node.
  worker: { format: 'es', rolldownOptions: { external: ['node:module'] } },
  builder: {
    // Vue's plugin adds an environment for server-side rendering, which has nothing to build.
    async buildApp(builder) {
      const wanted = Object.values(builder.environments).filter(({ name }) => name !== 'ssr');
      await Promise.all(wanted.map((environment) => builder.build(environment)));
    },
  },
  environments: {
    cli: nodeBundle('main/cli/index.ts', 'out/main', 'cli.cjs', '#!/usr/bin/env node'),
    worker: nodeBundle('main/threads/worker.ts', 'out/main', 'worker.cjs'),
    desktop: nodeBundle('main/desktop/index.ts', 'out/main', 'desktop.cjs'),
    preload: nodeBundle('main/desktop/preload.ts', 'out/preload', 'preload.cjs'),
    client: {
      build: {
        outDir: fromRoot('out/renderer'),
        emptyOutDir: true,
        reportCompressedSize: false,
        // The files come from the same machine, so their size costs no download.
        chunkSizeWarningLimit: 4000,
      },
    },
  },
});
