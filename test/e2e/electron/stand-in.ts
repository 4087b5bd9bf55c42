/**
 * The part of the `electron` module that the main process uses, with Electron's rules about what may be
 * called when. `system` is the other side: the user at the dialogs, and what the desktop would show.
 */
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { WebContents } from './web-contents';

function createApp(system) {
  const app = Object.assign(new EventEmitter(), {
    whenReady: () => new Promise((ready) => (system.isReady ? ready() : app.once('ready', ready))),
    getPath: () => system.folder,
    requestSingleInstanceLock(data) {
      system.firstInstance?.emit('second-instance', {}, [], system.folder, structuredClone(data));
      return !system.firstInstance;
    },
    quit: () => app.exit(0),
    exit(code) {
      system.exitCode ??= code;
      for (const window of [...system.windows]) window.destroy();
    },
  });
  return app;
}

function createDialog(system) {
  const ask = (options) => {
    system.dialogs.push(options);
    assert(system.answers.length > 0, 'A dialog opened that the test has no answer for');
    return system.answers.shift();
  };
  return {
    async showOpenDialog(_window, options) {
      const path = ask(options);
      return { canceled: path === null, filePaths: path === null ? [] : [path] };
    },
    async showSaveDialog(_window, options) {
      const path = ask(options);
      return { canceled: path === null, filePath: path ?? '' };
    },
    showMessageBox: async (_window, options) => ({ response: options.buttons.indexOf(ask(options)) }),
    showErrorBox: (title, content) => void system.errors.push(`${title}: ${content}`),
  };
}

function createProtocol(system) {
  const privileges = new Map();
  const handlers = new Map();
  system.fetch = (url) => handlers.get(new URL(url).protocol.slice(0, -1))(new Request(url));
  return {
    registerSchemesAsPrivileged(schemes) {
      assert(!system.isReady && privileges.size === 0, 'Schemes are registered once, before ready');
      for (const entry of schemes) privileges.set(entry.scheme, entry.privileges);
    },
    handle(scheme, handler) {
      assert(system.isReady, 'A protocol can only be handled after ready');
      assert(privileges.get(scheme)?.standard && privileges.get(scheme)?.secure, `${scheme}: has no origin`);
      handlers.set(scheme, handler);
    },
  };
}

function createIpcMain() {
  const handlers = new Map();
  return Object.assign(new EventEmitter(), {
    handlers,
    handle(channel, handler) {
      assert(!handlers.has(channel), `A second handler for ${channel}`);
      handlers.set(channel, handler);
    },
  });
}

function createWindowClass(system, app) {
  return class BrowserWindow extends EventEmitter {
    static fromWebContents = (contents) => system.windows.find((w) => w.webContents === contents) ?? null;

    constructor(options) {
      super();
      assert(system.isReady, 'A window can only be made after ready');
      this.webContents = new WebContents(system, options.webPreferences);
      system.windows.push(this);
    }

    minimized = false;
    loadURL = (url) => (this.loaded = this.webContents.loadURL(url));
    isDestroyed = () => this.webContents.destroyed;
    isMinimized = () => this.minimized;
    restore = () => (this.minimized = false);
    focus = () => (system.focused = this);

    destroy() {
      this.webContents.destroyed = true;
      system.windows.splice(system.windows.indexOf(this), 1);
      this.emit('closed');
      if (system.windows.length === 0) app.emit('window-all-closed');
    }
  };
}

export function createStandIn({ page, folder, firstInstance }) {
  const system = {
    page,
    folder,
    firstInstance,
    isReady: false,
    exitCode: undefined,
    windows: [],
    /** What the user will do at the next dialogs: a path, a button's label, or null to cancel. */
    answers: [],
    /** The options of the dialogs shown so far. */
    dialogs: [],
    errors: [],
    ipcMain: createIpcMain(),
  };
  const app = createApp(system);
  const defaultSession = {
    setPermissionRequestHandler: (handler) => (system.requestPermission = handler),
    setPermissionCheckHandler: (handler) => (system.checkPermission = handler),
  };
  const electron = {
    app,
    BrowserWindow: createWindowClass(system, app),
    dialog: createDialog(system),
    ipcMain: system.ipcMain,
    protocol: createProtocol(system),
    session: {
      get defaultSession() {
        assert(system.isReady, 'The session only exists after ready');
        return defaultSession;
      },
    },
  };
  return { electron, system };
}
