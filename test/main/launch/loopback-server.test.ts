import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startLoopbackServer } from '../../../main/launch/loopback-server';

const NAME = 'tall & gran #1 å.csv';
let folder, server, url;

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'plustree-'));
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer', 'index.html'), 'the window');
  writeFileSync(join(folder, 'renderer', 'highs.wasm'), '');
  writeFileSync(join(folder, 'renderer-notes.txt'), 'not for the page');
  writeFileSync(join(folder, NAME), 'the candidates');
  server = await startLoopbackServer({ bundleDirectory: join(folder, 'main'), file: join(folder, NAME) });
  url = new URL(server.url);
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path and the Host header as given. */
function get(path, options = {}) {
  return new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });
}

test('serves the window on loopback, with its types and a policy that allows no other host', async () => {
  expect(url.hostname).toBe('127.0.0.1');
  const { body, headers } = await get('/?from=bookmark');
  expect(body).toBe('the window');
  expect(headers['content-type']).toContain('text/html');
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['content-security-policy']).toContain("connect-src 'self';");
  expect((await get('/highs.wasm')).headers['content-type']).toBe('application/wasm');
});

test('serves the named file as it now is, only at the path in the fragment', async () => {
  const fragment = new URLSearchParams(url.hash.slice(1));
  const path = `/${fragment.get('open')}`;
  expect(fragment.get('name')).toBe(NAME);
  expect((await get(path)).body).toBe('the candidates');
  expect((await get(`/${encodeURIComponent(NAME)}`)).status).toBe(404);
  expect((await get(path.slice(0, -1))).status).toBe(404);
  writeFileSync(join(folder, NAME), 'edited');
  expect((await get(path)).body).toBe('edited');
});

test.each(['/../renderer-notes.txt', '/..%2Frenderer-notes.txt', '/..%5Crenderer-notes.txt', '/%', '/%00'])(
  'finds nothing at %s',
  async (path) => expect(await get(path)).toMatchObject({ status: 404, body: 'Not found' }),
);

test('answers only to its own name, and only to reads', async () => {
  expect((await get('/', { headers: { host: `localhost:${url.port}` } })).status).toBe(200);
  expect((await get('/', { headers: { host: `localhost.example:${url.port}` } })).status).toBe(403);
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});
