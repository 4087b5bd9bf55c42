/** All that the sandboxed page can reach. It passes plain data, and never a path or an IPC event. */
import { contextBridge, ipcRenderer } from 'electron';
import type { WindowHost } from '../../app/protocol';
import { CHANNELS } from './channels';

ipcRenderer.send(CHANNELS.pageStarted);

contextBridge.exposeInMainWorld('plustree', {
  session: {
    send: (request) => ipcRenderer.send(CHANNELS.request, request),
    listen(listener): void {
      ipcRenderer.on(CHANNELS.reply, (_event, reply) => listener(reply));
    },
  },
  chooseFile: () => ipcRenderer.invoke(CHANNELS.chooseFile),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  onFileToOpen(listener): void {
    ipcRenderer.on(CHANNELS.fileToOpen, (_event, file) => listener(file));
    ipcRenderer.send(CHANNELS.readyForFiles);
  },
} satisfies WindowHost);
