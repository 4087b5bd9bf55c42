import { spawn } from 'node:child_process';

export function hasDisplay(): boolean {
  const { platform, env } = process;
  return platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

function systemOpener(): string[] {
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Shows an address in the user's browser, unless there is no display or BROWSER is `none`. */
export function showInBrowser(url: string): void {
  if (!hasDisplay() || process.env.BROWSER === 'none') return;
  const [command, ...args] = systemOpener();
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser could be started. Paste the address into one.'))
    .unref();
}
