/** The built window as responses, the same under the desktop's scheme and on loopback. */
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

export interface FileResponse {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
}

/** The page loads its own files and talks to no other host, so the data cannot leave the machine. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  // Vue compiles long runs of static markup, style attributes included, into HTML strings.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export function respondWith(body: Uint8Array, type = 'application/octet-stream'): FileResponse {
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
  return { status: 200, headers, body };
}

export function refuse(status: number, reason: string): FileResponse {
  return { ...respondWith(new TextEncoder().encode(reason), 'text/plain; charset=utf-8'), status };
}

/** The file at a URL's path, never one from outside the window's folder. */
export async function windowFile(bundleDirectory: string, urlPath: string): Promise<FileResponse> {
  const folder = join(bundleDirectory, '..', 'renderer');
  try {
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!path.startsWith(folder + sep)) return refuse(404, 'Not found');
    return respondWith(await readFile(path), CONTENT_TYPES[extname(path)]);
  } catch {
    return refuse(404, 'Not found');
  }
}
