/** Opening and saving. Paths come from the user through a dialog; the page only ever suggests a name. */
import { basename, dirname, extname, join } from 'node:path';
import { app, BrowserWindow, dialog, type FileFilter } from 'electron';
import * as z from 'zod/mini';
import type { FileData, Result } from '../../app/protocol';
import { readFileData } from '../files/read';
import { writeFileAtomically } from '../files/write';
import { CHANNELS } from './channels';
import { onQuestion } from './messages';

const fileData = z.object({ name: z.string().check(z.minLength(1)), bytes: z.instanceof(Uint8Array) });

const CANCELLED: Result<null> = { ok: true, value: null };
const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

/** With a filter, Windows and macOS put the extension back if the user types a bare name. */
function filtersFor(name: string): FileFilter[] {
  const extension = extname(name).slice(1);
  return extension ? [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }] : [ALL_FILES];
}

export function hostFileDialogs(): { startBeside(path: string): void } {
  let lastFolder: string | undefined;
  const folder = (): string => lastFolder ?? app.getPath('documents');

  function startBeside(path: string): void {
    lastFolder = dirname(path);
  }

  async function choose(window: BrowserWindow): Promise<Result<FileData | null>> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      title: 'Open a table of trees',
      defaultPath: folder(),
      properties: ['openFile'],
      filters: [{ name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'xlsx', 'tab', 'dat', 'ped'] }, ALL_FILES],
    });
    if (canceled) return CANCELLED;
    startBeside(filePaths[0]);
    return readFileData(filePaths[0]);
  }

  async function save(window: BrowserWindow, file: FileData): Promise<Result<string | null>> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(folder(), basename(file.name)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
      filters: filtersFor(file.name),
    });
    if (canceled || !filePath) return CANCELLED;
    startBeside(filePath);
    const written = await writeFileAtomically(filePath, file.bytes);
    return written.ok ? { ok: true, value: basename(filePath) } : written;
  }

  onQuestion(CHANNELS.chooseFile, z.undefined(), async (page) => {
    const window = BrowserWindow.fromWebContents(page);
    return window ? choose(window) : CANCELLED;
  });
  onQuestion(CHANNELS.saveFile, fileData, async (page, file) => {
    const window = BrowserWindow.fromWebContents(page);
    return window ? save(window, file) : CANCELLED;
  });
  return { startBeside };
}
