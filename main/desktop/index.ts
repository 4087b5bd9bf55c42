/** Electron's main process: one window, whose session runs in worker threads. */
import { app, type BrowserWindow } from 'electron';
import * as z from 'zod/mini';
import { hostFileDialogs } from './file-dialogs';
import { filesInArguments, hostFilesToOpen } from './files-to-open';
import { hostSessions } from './page-session';
import { registerScheme, serveScheme } from './scheme';
import { createWindow, denyPermissions } from './window';

const secondInstanceData = z.object({ files: z.array(z.string()) });

function main(): void {
  // Chromium rewrites the arguments that it hands to the first instance, so the files travel as data.
  const files = filesInArguments();
  if (!app.requestSingleInstanceLock({ files })) return app.quit();

  registerScheme();
  const sessions = hostSessions(__dirname);
  const dialogs = hostFileDialogs();
  const filesToOpen = hostFilesToOpen();
  let isServing = false;
  let window: BrowserWindow | undefined;

  function showWindow(): void {
    if (!isServing) return;
    window ??= createWindow(__dirname).on('closed', () => {
      window = undefined;
      sessions.end();
    });
    if (window.isMinimized()) window.restore();
    window.focus();
  }

  function open(files: readonly string[]): void {
    for (const file of files) {
      if (file !== 'sample') dialogs.startBeside(file);
      filesToOpen.add(file);
    }
    showWindow();
  }

  open(files);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    open(secondInstanceData.safeParse(data).data?.files ?? []);
  });
  app.on('activate', showWindow);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });

  void app.whenReady().then(() => {
    denyPermissions();
    serveScheme(__dirname);
    isServing = true;
    showWindow();
  });
}

main();
