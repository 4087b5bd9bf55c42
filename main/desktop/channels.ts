/** The names of the messages between the preload and the main process. */
export const CHANNELS = {
  pageStarted: 'plustree:page-started',
  request: 'plustree:request',
  reply: 'plustree:reply',
  chooseFile: 'plustree:choose-file',
  saveFile: 'plustree:save-file',
  readyForFiles: 'plustree:ready-for-files',
  fileToOpen: 'plustree:file-to-open',
} as const;
