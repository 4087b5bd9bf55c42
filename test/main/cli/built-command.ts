/** Runs the built command in a scratch folder, as a script would. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const CLI = fileURLToPath(new URL('../../../out/main/cli.cjs', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'plustree-cli-'));
export const write = (name, text) => writeFileSync(join(folder, name), text);
export const read = (name) => readFileSync(join(folder, name), 'utf8');
afterAll(() => rmSync(folder, { recursive: true }));

export function plustree(line, { words = [], onSpawn = null } = {}) {
  const child = spawn(process.execPath, [CLI, ...line.split(' '), ...words], { cwd: folder });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  onSpawn?.(child);
  return new Promise((resolve) =>
    child.on('close', (code, signal) => resolve({ code: code ?? signal, ...output })),
  );
}

export async function json(line, options?) {
  const { code, stdout } = await plustree(`${line} --json`, options);
  return { code, body: JSON.parse(stdout) };
}
