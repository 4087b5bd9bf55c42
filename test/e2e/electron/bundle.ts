import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

export const packageRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs a built CommonJS file afresh, with a `require` and other globals of our choosing. */
export function runBundle(path, globals) {
  const module = { exports: {} };
  const scope = { module, exports: module.exports, __filename: path, __dirname: dirname(path), ...globals };
  compileFunction(readFileSync(path, 'utf8'), Object.keys(scope), { filename: path })(
    ...Object.values(scope),
  );
}
