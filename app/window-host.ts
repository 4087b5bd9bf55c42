import type { Channel, FileData, Reply, Request, Result } from './protocol';

/** What the window needs from the desktop or the browser. The preload exposes it as `window.plustree`. */
export interface WindowHost {
  readonly session: Channel<Request, Reply>;
  /** Asks the user for a file; null if they cancel. */
  chooseFile(): Promise<Result<FileData | null>>;
  /** Asks where to save, and gives the name saved under; null if they cancel. */
  saveFile(file: FileData): Promise<Result<string | null>>;
  /** Delivers files that the system or the command line asks to open, those already waiting first. */
  onFileToOpen(listener: (file: Result<FileData | 'sample'>) => void): void;
}
