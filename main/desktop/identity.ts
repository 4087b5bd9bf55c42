/** How the system names and shows the application. */
import { join } from 'node:path';
import { app } from 'electron';
import { version } from '../../package.json';

/** The `appId` of electron-builder.yml. */
const APP_ID = 'org.example.plustree';

export const iconFile = (bundleDirectory: string): string => join(bundleDirectory, 'icon.png');

export function declareIdentity(): void {
  // The installer's shortcuts carry this id. Under another, the window gets a second place on the taskbar.
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(APP_ID);
  // Linux has no defaults, and would show an empty panel.
  app.setAboutPanelOptions({
    applicationName: 'Plustree',
    applicationVersion: version,
    copyright: '© The Plustree developers, under the MIT licence',
  });
}
