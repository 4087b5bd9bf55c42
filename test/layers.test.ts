import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';

const eslint = new ESLint();

async function breaches(filePath, code) {
  const source = filePath.endsWith('.vue') ? `<script setup lang="ts">\n${code}\n</script>` : code;
  const [{ messages }] = await eslint.lintText(source, { filePath });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
  return messages.filter((message) => message.ruleId?.startsWith('no-restricted-'));
}

describe('the layer rules', () => {
  test.each([
    ['solver/a/b.ts', "import '../../app/protocol';"],
    ['solver/a/b.ts', "import type { Answer } from '../../app/protocol';"],
    ['solver/a/b.ts', "type Answer = import('../../app/protocol').Answer;"],
    ['solver/a/b.ts', "import 'node:fs';"],
    ['solver/a/b.ts', "import 'fs/promises';"],
    ['solver/a/b.ts', "await import('node:fs');"],
    ['solver/a/b.ts', "import 'papaparse';"],
    ['solver/a/b.ts', 'process.exit();'],
    ['app/a.ts', "export * from '../main/files/read';"],
    ['app/a.ts', "import '../renderer/main';"],
    ['app/a.ts', "import 'electron';"],
    ['app/a.ts', "import 'vue';"],
    ['app/a.ts', 'document.close();'],
    ['app/a.ts', 'globalThis.Buffer.alloc(1);'],
    ['main/cli/a.ts', "import '../../solver/random';"],
    ['main/cli/a.ts', "import 'electron';"],
    ['main/desktop/a.ts', "await import('../../solver/random');"],
    ['main/desktop/a.ts', "import '../../renderer/main';"],
    ['renderer/a.ts', "import '../main/files/read';"],
    ['renderer/a.ts', "import 'node:path';"],
    ['renderer/a/TreeTable.vue', "import '../../solver/random';"],
    ['renderer/a/TreeTable.vue', "import 'papaparse';"],
    ['renderer/a/TreeTable.vue', 'process.exit();'],
  ])('refuse in %s: %s', async (path, code) => {
    expect(await breaches(path, code)).toHaveLength(1);
  });

  test.each([
    ['solver/a/b.ts', "import '../random'; import 'highs'; performance.now();"],
    ['app/a.ts', "import '../solver/random'; import 'papaparse'; new TextDecoder();"],
    ['main/cli/a.ts', "import '../../app/client'; import 'node:fs'; process.exit();"],
    ['main/desktop/a.ts', "import 'electron';"],
    ['renderer/a/TreeTable.vue', "import '../../app/client'; import 'vue'; document.close();"],
  ])('allow in %s: %s', async (path, code) => {
    expect(await breaches(path, code)).toEqual([]);
  });
});
